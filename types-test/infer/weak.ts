import { expectTypeOf } from "expect-type";
import type { FromSchema, FromSchemaOptions } from "typeof-schema";
import type { Inferable } from "../../src/schema/inferable.js";
import type { AnyObject, Closed, Flag, Num, Text } from "../support.js";

// Keywords that code has weakened. Each type takes in those of all the schemas that its own may be.

type Precise = { precise: true };
type Typed = { precise: true; extraProperties: "typed" };
type Null = { type: "null" };
type Pair<Required> = {
  type: "object";
  properties: { a: Text; b: Num };
  required: Required;
  additionalProperties: false;
};

/** The type by the fast path, provided that the solver gives the same. */
type BothWays<Schema extends Inferable, Options extends FromSchemaOptions = {}> = Agreed<
  FromSchema<Schema, Options>,
  FromSchema<{ allOf: [Schema, true] }, Options>
>;
type Agreed<Fast, Solved> = [Fast, Solved] extends [Solved, Fast] ? Fast : { differs: Solved };

// `required`: only the names that the list surely holds.
type OnlyA = { a: string; b?: number };
type Neither = { a?: string; b?: number };
expectTypeOf<BothWays<Pair<["a"] | ["a", "b"]>>>().toEqualTypeOf<OnlyA>();
expectTypeOf<BothWays<Pair<["a", "b"] | ["a", ...never[]]>>>().toEqualTypeOf<OnlyA>();
expectTypeOf<BothWays<Pair<["a", "b"?]>>>().toEqualTypeOf<OnlyA>();
expectTypeOf<BothWays<Pair<["a", ..."b"[]]>>>().toEqualTypeOf<OnlyA>();
expectTypeOf<BothWays<Pair<[..."b"[], "a"]>>>().toEqualTypeOf<OnlyA>();
expectTypeOf<BothWays<Pair<["a", string]>>>().toEqualTypeOf<OnlyA>();
expectTypeOf<BothWays<Pair<["a", "a" | "b"]>>>().toEqualTypeOf<OnlyA>();
expectTypeOf<BothWays<Pair<["a" | "b", "a" | "b"]>>>().toEqualTypeOf<Neither>();
expectTypeOf<BothWays<Pair<["a"] | ["b"]>>>().toEqualTypeOf<Neither>();
expectTypeOf<BothWays<Pair<["a"] | never[]>>>().toEqualTypeOf<Neither>();
expectTypeOf<BothWays<Pair<["a"] | undefined>>>().toEqualTypeOf<Neither>();
expectTypeOf<BothWays<Pair<["a"] & ["b"]>>>().toEqualTypeOf<Neither>();
expectTypeOf<BothWays<Pair<("a" | "b")[]>>>().toEqualTypeOf<{ a: string; b: number }>();
type Five = ["a", "a", "a", "a", "a"];
expectTypeOf<BothWays<Pair<[...Five, "a" | "b"]>>>().toEqualTypeOf<OnlyA>();
expectTypeOf<BothWays<Pair<[...Five, "a", "a" | "b"]>>>().toEqualTypeOf<OnlyA>();
expectTypeOf<
  BothWays<Pair<[...Five, ...Five, ...Five, ...Five, "a" | "b"]>>
>().toEqualTypeOf<OnlyA>();
expectTypeOf<BothWays<Pair<[...Five, ...Five, "b"?]>>>().toEqualTypeOf<OnlyA>();

// `properties`: where a schema is absent, the rule for other keys applies.
expectTypeOf<BothWays<Closed<{ a: Text; b?: Num }, ["a"]>>>().toEqualTypeOf<OnlyA>();
expectTypeOf<BothWays<Closed<{ a?: Text }, ["a"]>>>().toEqualTypeOf<{ a: string }>();
expectTypeOf<BothWays<{ type: "object"; properties: { a?: Text } }, Precise>>().toEqualTypeOf<{
  a?: unknown;
}>();
expectTypeOf<
  FromSchema<{ type: "object"; properties: { a?: Text }; additionalProperties: Num }>["a"]
>().toEqualTypeOf<string | number | undefined>();
expectTypeOf<
  FromSchema<{ type: "object"; properties: { a?: Text }; unevaluatedProperties: false }>
>().toEqualTypeOf<{ a?: string }>();
expectTypeOf<BothWays<Closed<{ a: Text } | { a: Text; b: Num }, ["a"]>>>().toEqualTypeOf<
  { a: string } | { a: string; b?: number }
>();
expectTypeOf<FromSchema<Closed<{ a: Text; b?: undefined }, ["a", "b"]>>>().toEqualTypeOf<never>();
type MayDeclare = { type: "object"; properties?: { a: Text }; additionalProperties: false };
expectTypeOf<FromSchema<MayDeclare, Precise>>().toEqualTypeOf<
  { a?: string } | { [x: string]: never }
>();

// `default` fills a property only if it is surely there.
expectTypeOf<
  BothWays<
    Closed<{
      a: Text & { default: string | undefined };
      b: Num & { default?: 1 };
      c: Null & { default: null };
      d?: Flag & { default: true };
    }>
  >
>().toEqualTypeOf<{ a?: string; b?: number; c: null; d?: boolean }>();

// `never` is what a generic spread leaves where it overrides.
type Clash = Text & Num;
expectTypeOf<FromSchema<Clash>>().toEqualTypeOf<unknown>();
expectTypeOf<BothWays<Closed<{ a: Clash; b: Num }, ["a"]>>>().toEqualTypeOf<{
  a: unknown;
  b?: number;
}>();
expectTypeOf<BothWays<{ type: "array"; items: Clash }>>().toEqualTypeOf<unknown[]>();
expectTypeOf<
  BothWays<{ type: "object"; additionalProperties: Clash }>
>().toEqualTypeOf<AnyObject>();
expectTypeOf<BothWays<Closed<never>>>().toEqualTypeOf<AnyObject>();
expectTypeOf<BothWays<{ anyOf: [Text, Clash] }>>().toEqualTypeOf<unknown>();
expectTypeOf<BothWays<{ type: "string"; not: Clash; allOf: [Clash] }>>().toEqualTypeOf<string>();
expectTypeOf<BothWays<{ type: "string"; enum: ["a"] & ["b"] }>>().toEqualTypeOf<string>();
expectTypeOf<FromSchema<Closed<{ a: { enum: ["a"] & ["b"] } }>>>().toEqualTypeOf<{ a?: unknown }>();
expectTypeOf<BothWays<{ type: ["string"] & ["number"] }>>().toEqualTypeOf<unknown>();
expectTypeOf<
  BothWays<{ type: ["string"] & ["number"]; nullable: true }>
>().toEqualTypeOf<unknown>();
expectTypeOf<BothWays<{ type: ["string"] & ["number"]; enum: [1] }>>().toEqualTypeOf<1>();
expectTypeOf<
  BothWays<{ type: "array"; prefixItems: [Num] & [Num, Num]; items: Text }>
>().toEqualTypeOf<unknown[]>();
expectTypeOf<BothWays<Closed<{ a: Text }, ["a"]> & { patternProperties: never }>>().toEqualTypeOf<{
  [x: string]: unknown;
  a: string;
}>();

// A name that a list overrides is either.
expectTypeOf<BothWays<Text & { type: ["string", "null"] }>>().toEqualTypeOf<string | null>();
expectTypeOf<BothWays<Closed<{ a: Text }, ["a"]> & { type: ["object", "null"] }>>().toEqualTypeOf<{
  a: string;
} | null>();
expectTypeOf<
  FromSchema<Closed<{ a: { type: "array"; items: Text } & { type: ["array", "null"] } }, ["a"]>>
>().toEqualTypeOf<{ a: string[] | null }>();
expectTypeOf<BothWays<{ type: ["number", "null"] } & Text>>().toEqualTypeOf<
  string | number | null
>();

// Kinds and values.
expectTypeOf<BothWays<{ type: ["string", "null"?] }>>().toEqualTypeOf<string | null>();
expectTypeOf<BothWays<{ type: "string" | ["number", "null"] }>>().toEqualTypeOf<
  string | number | null
>();
expectTypeOf<BothWays<{ type?: "string" }>>().toEqualTypeOf<unknown>();
expectTypeOf<BothWays<{ type: "string"; nullable: boolean }>>().toEqualTypeOf<string | null>();
expectTypeOf<BothWays<{ enum: ["a", "b"?] | [1] }>>().toEqualTypeOf<"a" | "b" | 1>();
expectTypeOf<BothWays<{ type: "string"; const?: "a" }>>().toEqualTypeOf<string>();
expectTypeOf<FromSchema<{ const: { a: 1 | 2 }; enum: [{ a: 1 }] }>>().toEqualTypeOf<
  { a: 1 | 2 } | { a: 1 }
>();

// A property's schema may be a union, of which `keyof` shows only the common keywords.
expectTypeOf<FromSchema<Closed<{ a: Text | (Text & { nullable: true }) }, ["a"]>>>().toEqualTypeOf<{
  a: string | null;
}>();
expectTypeOf<FromSchema<Closed<{ a: Null | (Text & { enum: ["a"] }) }, ["a"]>>>().toEqualTypeOf<{
  a: "a" | null;
}>();
expectTypeOf<
  FromSchema<Closed<{ a: (Text & { enum: ["a"] }) | (Text & { const: "b" }) }, ["a"]>>
>().toEqualTypeOf<{ a: "a" | "b" }>();

// Tuples and their bounds.
type Tuple<Prefix> = { type: "array"; prefixItems: Prefix; items: false; minItems: 1 };
expectTypeOf<BothWays<Tuple<[Text, Num?]>>>().toEqualTypeOf<[string] | [string, number]>();
expectTypeOf<BothWays<Tuple<[Text] | [Null, Num]>>>().toEqualTypeOf<
  [string] | [null] | [null, number]
>();
expectTypeOf<BothWays<Tuple<[Text, ...Num[]]>>>().toEqualTypeOf<[string] | [string, ...number[]]>();
expectTypeOf<
  FromSchema<{ type: "array"; items: Text; minItems: 1 | 2; maxItems: 1 | 2 }, Precise>
>().toEqualTypeOf<[string] | [string, string]>();
expectTypeOf<
  FromSchema<{ type: "array"; contains: Text; minContains?: 0 }, Precise>
>().toEqualTypeOf<unknown[]>();

// Combinators.
type HasA = { type: "object"; properties: { a: Text }; required: ["a"] };
type HasB = { type: "object"; properties: { b: Num }; required: ["b"] };
expectTypeOf<BothWays<{ allOf: [HasA, HasB?] }, Precise>>().toEqualTypeOf<{ a: string }>();
expectTypeOf<BothWays<{ allOf: [HasA, ...HasB[]] }, Precise>>().toEqualTypeOf<{ a: string }>();
expectTypeOf<BothWays<{ allOf: [HasA] | [HasB] }, Precise>>().toEqualTypeOf<
  { a: string } | { b: number }
>();
expectTypeOf<BothWays<{ anyOf: [Text, Num?]; oneOf?: undefined }>>().toEqualTypeOf<
  string | number
>();
expectTypeOf<BothWays<{ oneOf: [HasA | HasB] }, Precise>>().toEqualTypeOf<
  { a: string } | { b: number }
>();
export const noRival: FromSchema<
  { oneOf: [{ required: ["a"] }, { required: ["b"] } | Null] },
  Typed
> = { a: 1, b: 1 };
export const bothKeys: FromSchema<
  { oneOf: [{ required: ["a"] }, { required: ["b", "c"?] }] },
  Typed
> = { a: 1, b: 1 };

// Under `not`, a value may fail any variant.
type Letters<Not> = FromSchema<{ enum: ["a", "b", "c"]; not: Not }>;
expectTypeOf<Letters<{ enum: ["a"] | ["a", "b"] }>>().toEqualTypeOf<"b" | "c">();
expectTypeOf<Letters<{ enum: ["a", "b" | "c"] }>>().toEqualTypeOf<"b" | "c">();
expectTypeOf<Letters<{ const: "a"; title?: string }>>().toEqualTypeOf<"b" | "c">();
expectTypeOf<Letters<{ const: "a" } | undefined>>().toEqualTypeOf<"a" | "b" | "c">();

// What may be absent may have evaluated a property, but an annotation has not.
expectTypeOf<
  FromSchema<{
    type: "object";
    allOf: [{ properties?: { a: Text } }];
    unevaluatedProperties: false;
  }>
>().toEqualTypeOf<AnyObject>();
expectTypeOf<FromSchema<HasA & { title?: string; unevaluatedProperties: false }>>().toEqualTypeOf<{
  a: string;
}>();

// References and drafts.
type Defined<Reference> = { $ref: Reference; $defs: { a: Text; b: Num } };
type Draft7 = "http://json-schema.org/draft-07/schema#";
expectTypeOf<FromSchema<Defined<"#/$defs/a" | "#/$defs/b">>>().toEqualTypeOf<string | number>();
expectTypeOf<
  FromSchema<Closed<{ p: { $ref: "#/$defs/a" | "#/gone" } }> & { $defs: { a: Text } }>
>().toEqualTypeOf<{ p?: unknown }>();
expectTypeOf<
  FromSchema<Defined<"#/$defs/a" | "#/gone"> & { not: false }>
>().toEqualTypeOf<unknown>();
expectTypeOf<
  FromSchema<Defined<"#/$defs/a" | undefined> & Num & { $schema: Draft7 }>
>().toEqualTypeOf<string | number>();
expectTypeOf<
  FromSchema<Defined<"#/$defs/a"> & Num & { $schema?: Draft7 }>
>().toEqualTypeOf<string>();

// Maps require only the keys that are surely listed.
type MapOf<Keys> = { type: "map"; keys: Keys; values: Num };
expectTypeOf<FromSchema<MapOf<{ enum: ["a", "b"?] }>>>().toEqualTypeOf<{ a: number; b?: number }>();
expectTypeOf<FromSchema<MapOf<{ const: "a" | "b" }>>>().toEqualTypeOf<{ a?: number; b?: number }>();
expectTypeOf<FromSchema<MapOf<{ const: "a" }> & { partial?: true }>>().toEqualTypeOf<{
  a?: number;
}>();

// An option applies to some of the variants.
type Dates = { deserialize: [{ pattern: { type: "string"; format: "date" }; output: Date }] };
type MayBeDate = { type: "string"; format: "date" | "email" };
expectTypeOf<BothWays<MayBeDate, Dates>>().toEqualTypeOf<Date | string>();
expectTypeOf<BothWays<{ type: "string"; format?: "date" }, Dates>>().toEqualTypeOf<Date | string>();
expectTypeOf<
  FromSchema<Closed<{ a: MayBeDate; b: { type: "array"; items: MayBeDate } }, ["a", "b"]>, Dates>
>().toEqualTypeOf<{ a: Date | string; b: (Date | string)[] }>();
expectTypeOf<
  BothWays<{ type: "string" | "null"; format: "date" }, Dates>
>().toEqualTypeOf<Date | null>();
expectTypeOf<
  BothWays<
    Closed<{ a: Text & { readOnly: boolean }; b: Num | (Num & { readOnly: true }) }, ["a", "b"]>,
    { direction: "request" }
  >
>().toEqualTypeOf<Neither>();
expectTypeOf<
  BothWays<{ properties?: { a: Text } }, { impliedTypes: true }>
>().toEqualTypeOf<unknown>();

// The compiler adds `keyword?: undefined` to the literals of a union that lack the keyword.
type OwnType<Schema extends object> = FromSchema<Closed<{ a: Schema }, ["a"]>>["a"];
expectTypeOf<OwnType<{ type: "string"; const?: undefined }>>().toEqualTypeOf<string>();
expectTypeOf<OwnType<{ type: "string"; enum?: undefined }>>().toEqualTypeOf<string>();
expectTypeOf<OwnType<{ const: "a" } | { type: "number"; const?: undefined }>>().toEqualTypeOf<
  "a" | number
>();
expectTypeOf<OwnType<{ enum: ["a"] } | { type: "number"; enum?: undefined }>>().toEqualTypeOf<
  "a" | number
>();

// Of several least lengths the lowest counts, though it is zero.
expectTypeOf<FromSchema<{ type: "array"; minItems: 0 | 1; maxItems: 0 }>>().toEqualTypeOf<[]>();

// A count past the small ones has no neighbour to stand for its negation.
expectTypeOf<
  FromSchema<{ type: "array"; not: { minItems: 20 } }, { precise: true }>
>().toEqualTypeOf<unknown[]>();
