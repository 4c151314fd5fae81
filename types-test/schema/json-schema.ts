import { expectTypeOf } from "expect-type";
import type { ExtendedJSONSchema, JSONSchema } from "typeof-schema";

export const everyDraft = [
  true,
  {
    id: "old",
    minimum: 0,
    exclusiveMinimum: true,
    dependencies: { a: ["b"], b: { required: ["a"] } },
    items: [{}],
    additionalItems: false,
  },
  {
    $id: "#a",
    $comment: "",
    if: true,
    then: {},
    else: false,
    contains: {},
    propertyNames: {},
    contentEncoding: "base64",
    examples: [1],
  },
  {
    $recursiveAnchor: true,
    $recursiveRef: "#",
    $defs: { a: {} },
    $vocabulary: { core: true },
    minContains: 1,
    contentSchema: {},
  },
  {
    $dynamicAnchor: "a",
    $dynamicRef: "#a",
    prefixItems: [{}],
    unevaluatedItems: false,
    dependentRequired: { a: ["b"] },
  },
  {
    nullable: true,
    discriminator: { propertyName: "kind" },
    xml: { name: "a" },
    example: 1,
    externalDocs: { url: "" },
    format: "own",
  },
  { properties: { a: { "x-order": 1 } }, "x-tags": ["a"] },
] as const satisfies readonly JSONSchema[];

interface Declared {
  type: "string";
}
expectTypeOf<Declared>().toExtend<JSONSchema>();
expectTypeOf<Declared>().toExtend<ExtendedJSONSchema<{ unit: "kg" }>>();

// @ts-expect-error no such keyword
export const misspelt = { items: { minLenght: 1 } } as const satisfies JSONSchema;
// @ts-expect-error definitions hold schemas
export const malformed = { $defs: { a: { type: "text" } } } as const satisfies JSONSchema;
expectTypeOf<string>().not.toExtend<JSONSchema>();
expectTypeOf<[]>().not.toExtend<JSONSchema>();

type Weighed = ExtendedJSONSchema<{ unit: "kg" }>;
export const extended = { items: { unit: "kg", "x-a": 1 } } as const satisfies Weighed;
// @ts-expect-error not the declared value
export const wrongUnit = { items: { unit: "lb" } } as const satisfies Weighed;
// @ts-expect-error not declared
export const undeclared = { items: { unit: "kg" } } as const satisfies JSONSchema;
