import { expectTypeOf } from "expect-type";
import type { FromSchema } from "typeof-schema";
import type { Closed, Flag, Num, Text } from "../../support.js";

type Is<Value> = { properties: { by: { const: Value } } };
type Parcel = Closed<{ by: { enum: ["air", "sea"] }; flight: Text; ship: Text }, ["by"]>;
type Routed = Parcel & {
  if: Is<"air">;
  then: { required: ["flight"]; not: { required: ["ship"] } };
  else: { required: ["ship"] };
};
expectTypeOf<FromSchema<Routed>>().toEqualTypeOf<
  { by: "air"; flight: string; ship?: never } | { by: "sea"; flight?: string; ship: string }
>();
expectTypeOf<FromSchema<Routed, { parseNotKeyword: false }>>().toEqualTypeOf<
  { by: "air"; flight: string; ship?: string } | { by: "sea"; flight?: string; ship: string }
>();
expectTypeOf<FromSchema<Routed, { parseIfThenElseKeywords: false }>>().toEqualTypeOf<
  FromSchema<Parcel>
>();

expectTypeOf<FromSchema<{ if: Text; then: { const: "a" }; else: Num }>>().toEqualTypeOf<
  "a" | number
>();
expectTypeOf<FromSchema<{ if: true; then: Text; else: Num }>>().toEqualTypeOf<string>();
expectTypeOf<FromSchema<{ if: false; then: Text; else: Num }>>().toEqualTypeOf<number>();
expectTypeOf<FromSchema<{ type: "string"; if: Num }>>().toEqualTypeOf<string>();
expectTypeOf<FromSchema<{ type: "string"; then: false }>>().toEqualTypeOf<string>();
// A pattern may fail for any string, so `else` stays open to all of them.
expectTypeOf<FromSchema<{ enum: ["a", "b"]; if: { pattern: "a" }; then: false }>>().toEqualTypeOf<
  "a" | "b"
>();

// Several conditions on one property split on its value.
type Tagged<Tag, Required extends string[]> = Closed<{ by: Tag; x: Num; y: Num }, Required> & {
  allOf: [
    { if: Is<1>; then: { required: ["x"] } },
    { if: Is<2> & { required: ["by"] }; then: { required: ["y"] } },
  ];
};
expectTypeOf<FromSchema<Tagged<{ enum: [1, 2, 3] }, ["by"]>>>().toEqualTypeOf<
  | { by: 1; x: number; y?: number }
  | { by: 2; x?: number; y: number }
  | { by: 3; x?: number; y?: number }
>();
// With the property absent, a condition that does not require it holds.
expectTypeOf<FromSchema<Tagged<{ const: 2 }, []>>>().toEqualTypeOf<
  { by: 2; x?: number; y: number } | { by?: never; x: number; y?: number }
>();

// Dependencies, in all three spellings.
type Card = Closed<{ card: Text; cvc: Num }>;
type Dependent = { card?: never; cvc?: number } | { card: string; cvc: number };
expectTypeOf<
  FromSchema<Card & { dependentRequired: { card: ["cvc"] } }>
>().toEqualTypeOf<Dependent>();
expectTypeOf<
  FromSchema<Card & { dependentSchemas: { card: { required: ["cvc"] } } }>
>().toEqualTypeOf<Dependent>();
expectTypeOf<FromSchema<Card & { dependencies: { card: ["cvc"] } }>>().toEqualTypeOf<Dependent>();
expectTypeOf<
  FromSchema<Card & { dependencies: { card: { required: ["cvc"] } } }>
>().toEqualTypeOf<Dependent>();
expectTypeOf<FromSchema<Card & { dependencies: { card: false } }>>().toEqualTypeOf<{
  card?: never;
  cvc?: number;
}>();
expectTypeOf<
  FromSchema<{ type: "boolean"; dependencies: { card: Flag } }>
>().toEqualTypeOf<boolean>();
