import { expect, test } from "vitest";
import { compile, versions } from "../support/compiler.js";

// Two faults of the compiler itself, shown without our types. docs/accuracy.md gives them as limits.
const cases = {
  "inherited.ts": ["Record<string, 1> | string", "{ toString: 1 }"],
  "union.ts": ["{ [x: string]: unknown } | { a: 1 } | { a: 2; b?: string }", "{ a: 2, b: 0 }"],
};

test.each(versions)("TypeScript %s refuses these as literals only", (version) => {
  const files = Object.entries(cases).map(([name, [type, value]]) => [
    name,
    `export const literal: ${type} = ${value};\nexport const variable: ${type} = null! as ${value};`,
  ]);
  const refused = compile(Object.fromEntries(files), version).errors.map(
    ({ file, line }) => `${file}:${line}`,
  );
  expect(refused).toEqual(
    version === "5.0" ? ["inherited.ts:1", "union.ts:1"] : ["inherited.ts:1"],
  );
});
