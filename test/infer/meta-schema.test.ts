import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { compile, literal, versions } from "../support/compiler.js";

const require = createRequire(import.meta.url);
const draft7 = literal(require("ajv/dist/refs/json-schema-draft-07.json"));
const draft2020 = literal(require("ajv/dist/refs/json-schema-2020-12/schema.json"));
const vocabularies = [
  "core",
  "applicator",
  "unevaluated",
  "validation",
  "meta-data",
  "format-annotation",
  "content",
].map((name) => literal(require(`ajv/dist/refs/json-schema-2020-12/meta/${name}.json`)));

const program = (metaSchema, references) => `
  import { expectTypeOf } from "expect-type";
  import type { FromSchema } from "typeof-schema";
  const metaSchema = ${metaSchema} as const;
  const references = [${references}] as const;
  type Schema = FromSchema<typeof metaSchema, { keepDefaultedPropertiesOptional: true; references: typeof references }>;

  export const itself: Schema = ${metaSchema};
  export const boolean: Schema = false;
  // @ts-expect-error a length is a number at every level
  export const wrong: Schema = { properties: { a: { not: { anyOf: [{ maxLength: "1" }] } } } };
  // @ts-expect-error no such type
  export const misspelt: Schema = { items: { type: "text" } };

  type Keywords = Exclude<Schema, boolean>;
  expectTypeOf<Keywords["required"]>().toEqualTypeOf<string[] | undefined>();
  expectTypeOf<Exclude<Keywords["not"], boolean | undefined>["title"]>().toEqualTypeOf<string | undefined>();`;

test.each(versions)("the meta-schemas infer recursive types on TypeScript %s", (version) => {
  const files = {
    "draft7.ts": program(draft7, []),
    "draft2020.ts": program(draft2020, vocabularies),
  };
  expect(compile(files, version).errors).toEqual([]);
});
