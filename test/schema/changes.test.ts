import { wrapValidatorAsTypeGuard as theirGuard } from "json-schema-to-ts";
import { wrapValidatorAsTypeGuard as ourGuard } from "typeof-schema";
import { describe, expect, test } from "vitest";
import { compile, versions } from "../support/compiler.js";
import { changes } from "./changes.js";

describe("the code that docs/migrating.md says needs a change", () => {
  const errorsIn = (programs, version) =>
    compile(Object.fromEntries(programs.map((code, index) => [`${index}.ts`, code])), version)
      .errors;

  test.each(versions)(
    "fails where it says, and its remedy compiles, on TypeScript %s",
    (version) => {
      expect(errorsIn(Object.values(changes), version)).toEqual([]);
    },
  );

  test("under exactOptionalPropertyTypes, is `undefined` for three keywords", () => {
    const lines = [
      `export const a: JSONSchema = { $id: undefined };`,
      `export const b: JSONSchema = { $schema: undefined };`,
      `export const c: JSONSchema = { enum: undefined };`,
      `export const remedy = (id?: string): JSONSchema => ({ ...(id && { $id: id }) });`,
      `export const compiled = (schema: JSONSchema) => new Ajv().compile(schema);`,
    ];
    const refused = (from) => {
      const imports = `import { Ajv } from "ajv"; import type { JSONSchema } from "${from}";`;
      return compile({ "main.ts": imports + lines.join("\n") }, "7.1", {
        exactOptionalPropertyTypes: true,
      }).errors.map(({ line }) => line);
    };
    expect(refused("typeof-schema")).toEqual([1, 2, 3]);
    expect(refused("json-schema-to-ts")).toEqual([5]);
  });

  test("has the opposite verdict with json-schema-to-ts", () => {
    const before = Object.values(changes).map((code) =>
      code
        .slice(0, code.indexOf("// Instead"))
        .replaceAll('"typeof-schema', '"json-schema-to-ts')
        .replaceAll("@ts-expect-error", "")
        .replace("json-schema-to-ts refuses", "@ts-expect-error"),
    );
    expect(errorsIn(before, "7.1")).toEqual([]);
  });
});

test("both packages wrap a validator, and only ours refuses a promise from it", () => {
  const validator = async () => false;
  const [theirs, ours] = [theirGuard(validator), ourGuard(validator)];
  expect([theirs, ours]).not.toContain(validator);
  expect(theirs(true, 1)).toBeInstanceOf(Promise);
  expect(() => ours(true, 1)).toThrow(TypeError);
});
