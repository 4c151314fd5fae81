import { describe, expect, test } from "vitest";
import { times } from "../../bench/shapes.js";
import { compile, literal, versions } from "../support/compiler.js";

const head = `import { expectTypeOf } from "expect-type";\nimport type { FromSchema } from "typeof-schema";`;
const kinds = times(50, (index) => `kind${index}`);
const base = {
  type: "object",
  properties: { kind: { enum: [...kinds, "other"] } },
  required: ["kind"],
};
const when = (kind) => ({
  if: { properties: { kind: { const: kind } }, required: ["kind"] },
  then: { properties: { [`${kind}Size`]: { type: "number" } }, required: [`${kind}Size`] },
});

const narrowing = `
  export function check(data: FromSchema<typeof schema>) {
    if (data.kind === "kind0") expectTypeOf(data).toEqualTypeOf<{ [x: string]: unknown; kind: "kind0"; kind0Size: number }>();
    if (data.kind === "kind49") expectTypeOf(data.kind49Size).toEqualTypeOf<number>();
    if (data.kind === "other") expectTypeOf(data).toEqualTypeOf<{ [x: string]: unknown; kind: "other" }>();
  }`;

const cases = [
  ["fifty ifs on one property narrow", { ...base, allOf: kinds.map(when) }, narrowing, 200_000],
  [
    "fifty ifs in a chain of else narrow",
    { ...base, ...kinds.reduceRight((rest, kind) => ({ ...when(kind), else: rest }), {}) },
    narrowing,
    600_000,
  ],
  [
    "fifty unrelated ifs give the type without them",
    {
      ...base,
      allOf: kinds.map((kind) => ({
        if: { required: [kind] },
        then: { required: [`${kind}Size`] },
      })),
    },
    `expectTypeOf<FromSchema<typeof schema>>().toEqualTypeOf<FromSchema<${literal(base)}>>();`,
    60_000,
  ],
  [
    "fifty unions side by side give a type that still checks",
    {
      ...base,
      allOf: kinds.map((kind) => ({
        anyOf: [{ required: [kind] }, { required: [`${kind}Size`] }],
      })),
    },
    `export const valid: FromSchema<typeof schema> = ${literal({ kind: "other", ...Object.fromEntries(kinds.map((kind) => [kind, 1])) })};
    // @ts-expect-error no member of any union is met
    export const invalid: FromSchema<typeof schema> = { kind: "other" };`,
    300_000,
  ],
  [
    "an allOf of more than 500 members keeps its ifs on one property, and no other choice",
    {
      ...base,
      allOf: [
        ...kinds.map(when),
        { if: { required: ["a"] }, then: { required: ["b"] } },
        ...times(450, (index) => ({ anyOf: [{ required: [`a${index}`] }, { required: ["b"] }] })),
      ],
    },
    narrowing,
    320_000,
  ],
];

describe.each(versions)("TypeScript %s", (version) => {
  test.each(cases)("%s", (_, schema, assertions, budget) => {
    const { errors, instantiations } = compile(
      { "main.ts": `${head}\nconst schema = ${literal(schema)} as const;\n${assertions}` },
      version,
    );
    expect(errors).toEqual([]);
    expect(instantiations).toBeLessThan(budget);
  });
});
