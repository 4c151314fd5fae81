import { expectTypeOf } from "expect-type";
import type { ExtendedJSONSchema, JSONSchema, StringSchema } from "typeof-schema";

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

export const ownFormat = { items: { format: "own", "x-a": 1 } } as const satisfies JSONSchema;
expectTypeOf<NonNullable<Exclude<JSONSchema, boolean>["format"]>>().toEqualTypeOf<string>();
expectTypeOf<StringSchema>().toExtend<Record<string, unknown>>();

// Programs read these as numbers, so Ajv's `$data` has no place here.
expectTypeOf<Exclude<JSONSchema, boolean>["minimum"]>().toEqualTypeOf<number | undefined>();

// A keyword of one's own replaces a newer one of its name, and leaves the others.
type Numbered = Exclude<ExtendedJSONSchema<{ id: number }>, boolean>;
expectTypeOf<Numbered["id"]>().toEqualTypeOf<number | undefined>();
expectTypeOf<Numbered["deprecated"]>().toEqualTypeOf<boolean | undefined>();
expectTypeOf<Exclude<ExtendedJSONSchema, boolean>["id"]>().toEqualTypeOf<string | undefined>();
export const anchorOf = <Own extends Record<string, unknown>>(
  schema: ExtendedJSONSchema<Own>,
): string | undefined => (typeof schema === "boolean" ? undefined : schema.$anchor);
