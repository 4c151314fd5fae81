import fc from "fast-check";
import { expect, test } from "vitest";
import { schema } from "../support/arbitraries.js";
import { compile, literal } from "../support/compiler.js";

// `types-test/infer/fast.ts` compares the two paths shape by shape. This does so on generated
// schemas: an empty `deserialize` changes no type, and sends all but primitives the general way.
test("the fast path gives the identical type", () => {
  const schemas = fc.sample(schema("2020-12"), { seed: 1, numRuns: 600 }).map(literal);
  const source = [
    `import type { FromSchema } from "typeof-schema";
    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;`.replace(
      "\n",
      "",
    ),
    ...schemas.map(
      (one, index) =>
        `export const same${index}: Same<FromSchema<${one}>, FromSchema<${one}, { deserialize: [] }>> = true;`,
    ),
  ].join("\n");
  expect(
    compile({ "main.ts": source }).errors.map(({ line, code }) => `TS${code} ${schemas[line - 2]}`),
  ).toEqual([]);
});
