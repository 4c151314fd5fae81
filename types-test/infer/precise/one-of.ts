import { expectTypeOf } from "expect-type";
import type { FromSchema } from "typeof-schema";
import type { Closed, Num, Text } from "../../support.js";

type Precise = { precise: true };
type Base = { type: "object"; properties: { a: Text; b: Text; c: Text } };
type Needs<Name> = { required: [Name] };
type OneOfThree =
  | { a: string; b?: never; c?: never }
  | { a?: never; b: string; c?: never }
  | { a?: never; b?: never; c: string };

type Three = Base & { oneOf: [Needs<"a">, Needs<"b">, Needs<"c">] };
expectTypeOf<FromSchema<Three, Precise>>().toEqualTypeOf<OneOfThree>();
expectTypeOf<{ a: string; b: string }>().toExtend<FromSchema<Three>>();

// Through `$ref` and `allOf`, and where a member repeats the type that the key has anyway.
type Indirect = Base & {
  oneOf: [{ $ref: "#/$defs/a" }, { allOf: [Needs<"b">] }, { properties: { c: Text } } & Needs<"c">];
  $defs: { a: Needs<"a"> };
};
expectTypeOf<FromSchema<Indirect, Precise>>().toEqualTypeOf<OneOfThree>();

// `anyOf` is not exclusive.
expectTypeOf<{ a: string; b: string }>().toExtend<
  FromSchema<Base & { anyOf: [Needs<"a">, Needs<"b">] }, Precise>
>();

// A closed member names the keys of the others, unless a tag tells them apart.
expectTypeOf<
  FromSchema<{ oneOf: [Closed<{ a: Text }, ["a"]>, Closed<{ b: Num }, ["b"]>, Text] }, Precise>
>().toEqualTypeOf<{ a: string; b?: never } | { a?: never; b: number } | string>();
type Tagged<Tag, Name extends string> = Closed<
  { kind: { const: Tag } } & Record<Name, Num>,
  ["kind", Name]
>;
expectTypeOf<
  FromSchema<{ oneOf: [Tagged<1, "a">, Tagged<2, "b">, Tagged<2, "c">] }, Precise>
>().toEqualTypeOf<
  { kind: 1; a: number } | { kind: 2; b: number; c?: never } | { kind: 2; b?: never; c: number }
>();

// Where the other member may still fail with the key, or needs a second one, the key is allowed.
type Open<Name extends string> = { type: "object"; properties: Record<Name, Text> } & Needs<Name>;
expectTypeOf<FromSchema<{ oneOf: [Open<"a">, Open<"b">] }, Precise>>().toEqualTypeOf<
  { a: string } | { b: string }
>();
expectTypeOf<
  FromSchema<Base & { oneOf: [Needs<"a">, { required: ["b", "c"] }] }, Precise>
>().toEqualTypeOf<{ a: string; b?: string; c?: string } | { a?: never; b: string; c: string }>();
expectTypeOf<
  FromSchema<
    { type: "object"; oneOf: [Needs<"a">, { properties: { b: { minLength: 3 } } } & Needs<"b">] },
    Precise
  >
>().toEqualTypeOf<{ a: unknown; b?: unknown } | { a?: never; b: unknown }>();

// Any number of members.
type Twenty = [
  ...[Needs<"a">, Needs<"b">, Needs<"c">, Needs<"d">, Needs<"e">, Needs<"f">, Needs<"g">],
  ...[Needs<"h">, Needs<"i">, Needs<"j">, Needs<"k">, Needs<"l">, Needs<"m">, Needs<"n">],
  ...[Needs<"o">, Needs<"p">, Needs<"q">, Needs<"r">, Needs<"s">, Needs<"t">],
];
type OneOfTwenty = FromSchema<{ type: "object"; oneOf: Twenty }, Precise>;
expectTypeOf<{ t: 1 }>().toExtend<OneOfTwenty>();
expectTypeOf<{ a: 1; t: 1 }>().not.toExtend<OneOfTwenty>();

// A member may lead back to the union.
type Looping = { type: "object"; oneOf: [{ allOf: [{ $ref: "#" }] } & Needs<"a">, Needs<"b">] };
expectTypeOf<{ b: 1 }>().toExtend<FromSchema<Looping, Precise>>();
expectTypeOf<{ c: 1 }>().not.toExtend<FromSchema<Looping, Precise>>();
