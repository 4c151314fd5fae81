import { expectTypeOf } from "expect-type";
import type { FromSchema } from "typeof-schema";
import type { AnyObject, Flag, Num, Text } from "../../support.js";

type A = { properties: { a: Text }; required: ["a"] };
type B = { properties: { b: Num }; required: ["b"] };
type Sealed<Keywords> = { type: "object"; unevaluatedProperties: false } & Keywords;

expectTypeOf<FromSchema<Sealed<{}>>>().toEqualTypeOf<{ [x: string]: never }>();
expectTypeOf<FromSchema<Sealed<{ allOf: [A, B] }>>>().toEqualTypeOf<{ a: string; b: number }>();
expectTypeOf<FromSchema<Sealed<B & { $ref: "#/$defs/a"; $defs: { a: A } }>>>().toEqualTypeOf<{
  a: string;
  b: number;
}>();
expectTypeOf<FromSchema<Sealed<{ oneOf: [A, B] }>>>().toEqualTypeOf<
  { a: string } | { b: number }
>();
// Both members of an `anyOf` may match.
expectTypeOf<FromSchema<Sealed<{ anyOf: [A, B] }>>>().toEqualTypeOf<
  { a: string; b?: number } | { a?: string; b: number }
>();
expectTypeOf<
  FromSchema<
    Sealed<{
      properties: { on: Flag };
      required: ["on"];
      if: { properties: { on: { const: true } } };
      then: A;
      else: B;
    }>
  >
>().toEqualTypeOf<{ on: true; a: string } | { on: false; b: number }>();
type When<Value, Then> = { if: { properties: { n: { const: Value } } }; then: Then };
expectTypeOf<
  FromSchema<
    Sealed<{
      properties: { n: { enum: [1, 2] } };
      required: ["n"];
      allOf: [When<1, A>, When<2, B>];
    }>
  >
>().toEqualTypeOf<{ n: 1; a: string } | { n: 2; b: number }>();

// A subschema does not see what its siblings evaluate.
expectTypeOf<
  FromSchema<{ type: "object"; allOf: [A, { unevaluatedProperties: false }] }>
>().toEqualTypeOf<never>();

// Whatever may have evaluated every key leaves the object open.
expectTypeOf<
  FromSchema<Sealed<{ allOf: [{ additionalProperties: true }] }>>
>().toEqualTypeOf<AnyObject>();
expectTypeOf<FromSchema<Sealed<{ $ref: "elsewhere.json" }>>>().toEqualTypeOf<AnyObject>();

// On its own it types extra properties only on request.
expectTypeOf<
  FromSchema<{ type: "object"; unevaluatedProperties: Flag }>
>().toEqualTypeOf<AnyObject>();
expectTypeOf<
  FromSchema<{ type: "object"; unevaluatedProperties: Flag }, { extraProperties: "typed" }>
>().toEqualTypeOf<{ [x: string]: boolean }>();

expectTypeOf<FromSchema<{ type: "array"; unevaluatedItems: Num }>>().toEqualTypeOf<number[]>();
expectTypeOf<
  FromSchema<{ type: "array"; allOf: [{ prefixItems: [Text] }]; unevaluatedItems: false }>
>().toEqualTypeOf<[] | [string]>();
expectTypeOf<
  FromSchema<{ type: "array"; prefixItems: [Text]; minItems: 2; unevaluatedItems: Num }>
>().toEqualTypeOf<[string, ...number[]]>();
expectTypeOf<
  FromSchema<{ type: "array"; allOf: [{ items: Text }]; unevaluatedItems: false }>
>().toEqualTypeOf<string[]>();
expectTypeOf<
  FromSchema<{ type: "array"; contains: Text; unevaluatedItems: false }>
>().toEqualTypeOf<unknown[]>();
