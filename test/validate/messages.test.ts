import { describe, expect, test } from "vitest";
import { compile, versions } from "../support/compiler.js";

const head = `import * as api from "typeof-schema"; declare const compiler: api.$Compiler, validator: api.$Validator;`;

const calls = (schema: string) => [
  `api.wrapValidatorAsTypeGuard(validator)(${schema}, 1);`,
  `api.wrapCompilerAsTypeGuard(compiler)(${schema});`,
  `api.wrapCompilerAsParser(compiler)(${schema});`,
  `api.toJSONSchema(${schema});`,
];

describe.each(versions)("on TypeScript %s, the first line of the error", (version) => {
  const firstLines = (lines: string[]) =>
    compile({ "main.ts": head + lines.join("\n") }, version).errors.map(({ text }) => text);

  test("gives advice that holds for a missing `as const` and for a misspelt type", () => {
    const lines = [
      `const plain = { type: "string" }, nested = { anyOf: [{ items: { type: "string" } }] };`,
      `const misspelt = { type: "strng" } as const;`,
      ...["plain", "nested", "misspelt"].flatMap((name) => [
        ...calls(name),
        `export type ${name}Data = api.FromSchema<typeof ${name}>;`,
      ]),
    ];
    expect(firstLines(lines)).toEqual(
      Array(15).fill(expect.stringContaining("well formed, and written `as const`")),
    );
  });

  test("names the fault in a schema that is written in the call", () => {
    expect(
      firstLines(calls(`{ errorMessage: "No", properties: { a: { type: "strng" } } }`)),
    ).toEqual(Array(4).fill(expect.stringContaining(`Type '"strng"' is not assignable`)));
  });
});
