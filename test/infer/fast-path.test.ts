import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { schema } from "../support/arbitraries.js";
import { compile, literal, root } from "../support/compiler.js";

const source = (file) => literal(path.join(root, "src/infer", file));

const options = [
  "{}",
  "{ precise: true }",
  `{ extraProperties: "omit" }`,
  `{ extraProperties: "typed"; keepDefaultedPropertiesOptional: true }`,
  "{ impliedTypes: true; arrayBounds: true }",
  `{ deserialize: [{ pattern: { type: "string" }; output: Date }] }`,
];

// `types-test/infer/render/fast.ts` compares the two paths shape by shape, and this on generated schemas.
test("the fast path gives the identical type", () => {
  const pairs = fc
    .sample(schema("2020-12"), { seed: 1, numRuns: 600 })
    .map((one, index) => [literal(one), options[index % options.length]]);
  const head = [
    `import type { RootScope } from ${source("from-schema.js")};`,
    `import type { SchemaType } from ${source("render/fast/schema.js")};`,
    `import type { SolvedType } from ${source("render/solved.js")};`,
    "type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;",
  ];
  const claims = pairs.map(([one, chosen], index) => {
    const given = `S${index}, RootScope<S${index}, ${chosen}>`;
    return `type S${index} = ${one}; export const same${index}: Same<SchemaType<${given}>, SolvedType<${given}>> = true;`;
  });
  const { errors } = compile({ "main.ts": [...head, ...claims].join("\n") });
  expect(errors.map(({ line, code }) => `TS${code} ${pairs[line - head.length - 1]}`)).toEqual([]);
});
