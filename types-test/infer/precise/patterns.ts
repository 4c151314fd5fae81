import { expectTypeOf } from "expect-type";
import type { FromSchema } from "typeof-schema";
import type { AnyObject, Num, Text } from "../../support.js";

type Precise = { precise: true };
type Typed = { precise: true; extraProperties: "typed" };
type Matching<Pattern> = FromSchema<{ type: "string"; pattern: Pattern }, Precise>;

expectTypeOf<FromSchema<{ type: "string"; pattern: "^(a|b)$" }>>().toEqualTypeOf<string>();

// Lists of literals.
expectTypeOf<Matching<"^(in|out)$">>().toEqualTypeOf<"in" | "out">();
expectTypeOf<Matching<"^(?:1\\.0|)$">>().toEqualTypeOf<"1.0" | "">();
expectTypeOf<Matching<"^in$|^out$">>().toEqualTypeOf<"in" | "out">();
expectTypeOf<Matching<"^one$">>().toEqualTypeOf<"one">();

// A prefix, a suffix, or both.
expectTypeOf<Matching<"^ord_[0-9]+$">>().toEqualTypeOf<`ord_${string}`>();
expectTypeOf<Matching<"^colou?r">>().toEqualTypeOf<`colo${string}`>();
expectTypeOf<Matching<"\\.ya?ml$">>().toEqualTypeOf<`${string}ml`>();
expectTypeOf<Matching<"^\\$\\{(a|[)|])\\}$">>().toEqualTypeOf<`\${${string}}`>();

// Anything else.
expectTypeOf<Matching<"^a|b$">>().toEqualTypeOf<string>();
expectTypeOf<Matching<"^(a)|(b)$">>().toEqualTypeOf<string>();
expectTypeOf<Matching<"\\x41$">>().toEqualTypeOf<string>();
expectTypeOf<Matching<"^(?i)a$">>().toEqualTypeOf<string>();
expectTypeOf<Matching<"inside">>().toEqualTypeOf<string>();
expectTypeOf<Matching<string>>().toEqualTypeOf<string>();

// Beside other keywords.
expectTypeOf<FromSchema<{ type: ["string", "null"]; pattern: "^a" }, Precise>>().toEqualTypeOf<
  `a${string}` | null
>();
expectTypeOf<
  FromSchema<{ type: "string"; pattern: "^(a|b)$"; allOf: [{ pattern: "^(b|c)$" }] }, Precise>
>().toEqualTypeOf<"b">();
expectTypeOf<Extract<FromSchema<{ pattern: "^a$" }, Precise>, string | null>>().toEqualTypeOf<
  "a" | null
>();

// Keys.
type Keyed<Pattern extends string> = { type: "object"; patternProperties: Record<Pattern, Num> };
type NoOthers = { additionalProperties: false };
expectTypeOf<
  FromSchema<{ type: "object"; propertyNames: { pattern: "^x-\\w+$" } }, Precise>
>().toEqualTypeOf<{ [x: `x-${string}`]: unknown }>();
expectTypeOf<FromSchema<Keyed<"^(a|b)$">, Typed>>().toEqualTypeOf<{
  [x: string]: unknown;
  a?: number;
  b?: number;
}>();
expectTypeOf<
  FromSchema<Keyed<"^n\\d+$"> & NoOthers & { properties: { id: Text } }, Typed>
>().toEqualTypeOf<{ [x: `n${string}`]: number; id?: string }>();
// A signature also binds a name, and the keys of another pattern, that fit its template.
expectTypeOf<
  FromSchema<Keyed<"^n\\d+$"> & NoOthers & { properties: { name: Text } }, Typed>["n1"]
>().toEqualTypeOf<number | string>();
expectTypeOf<
  FromSchema<Keyed<"^n\\d+$"> & NoOthers & { patternProperties: { "^no\\d$": Text } }, Typed>[`n1`]
>().toEqualTypeOf<number | string>();

// Pattern records.
type Counts = { [x: string]: number };
expectTypeOf<FromSchema<Keyed<"^.*$">, Precise>>().toEqualTypeOf<Counts>();
expectTypeOf<FromSchema<Keyed<"^[a-z]+$">, Precise>>().toEqualTypeOf<Counts>();
expectTypeOf<FromSchema<Keyed<"^x-">, Precise>>().toEqualTypeOf<{ [x: `x-${string}`]: number }>();
expectTypeOf<FromSchema<Keyed<"^[a-z]+$">, Typed>>().toEqualTypeOf<AnyObject>();
expectTypeOf<
  FromSchema<Keyed<"^[a-z]+$">, { extraProperties: "omit" }>
>().toEqualTypeOf<AnyObject>();
expectTypeOf<
  FromSchema<Keyed<"^a$"> & { propertyNames: { enum: ["a", "b"] } }, Precise>
>().toEqualTypeOf<{ a?: number; b?: unknown }>();
