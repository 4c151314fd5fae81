import { expectTypeOf } from "expect-type";
import type { FromSchema } from "typeof-schema";
import type { AnyObject, Closed, Num, Text } from "../../support.js";

expectTypeOf<FromSchema<{ not: {} }>>().toEqualTypeOf<never>();
expectTypeOf<FromSchema<{ not: false }>>().toEqualTypeOf<unknown>();
expectTypeOf<FromSchema<{ not: { type: ["array", "object"] } }>>().toEqualTypeOf<
  string | number | boolean | null
>();
expectTypeOf<FromSchema<{ not: { const: null } }>>().toEqualTypeOf<
  string | number | boolean | unknown[] | AnyObject
>();
expectTypeOf<FromSchema<{ type: "boolean"; not: { const: true } }>>().toEqualTypeOf<false>();
expectTypeOf<FromSchema<{ enum: [1, 2, 3]; not: { enum: [1, 3] } }>>().toEqualTypeOf<2>();
expectTypeOf<FromSchema<{ enum: [1, 1.5]; not: { type: "integer" } }>>().toEqualTypeOf<1.5>();
expectTypeOf<FromSchema<{ enum: [[1], [2]]; not: { const: [1] } }>>().toEqualTypeOf<[2]>();
expectTypeOf<FromSchema<{ not: { not: Text } }>>().toEqualTypeOf<string>();
expectTypeOf<
  FromSchema<{ enum: [1, "a", null]; not: { anyOf: [Text, Num] } }>
>().toEqualTypeOf<null>();
expectTypeOf<
  FromSchema<{ enum: [1, 2, 3]; not: { allOf: [{ enum: [1, 2] }, { enum: [2, 3] }] } }>
>().toEqualTypeOf<1 | 3>();
expectTypeOf<
  FromSchema<{ enum: [1, "a"]; not: { $ref: "#/$defs/a" }; $defs: { a: Text } }>
>().toEqualTypeOf<1>();
expectTypeOf<
  FromSchema<{ enum: [1, 2]; not: { const: 1 } }, { parseNotKeyword: false }>
>().toEqualTypeOf<1 | 2>();

expectTypeOf<FromSchema<{ enum: ["a", {}]; not: { const: {} } }>>().toEqualTypeOf<"a">();

// Only what surely matches is excluded.
expectTypeOf<FromSchema<{ type: "number"; not: { type: "integer" } }>>().toEqualTypeOf<number>();
expectTypeOf<FromSchema<{ type: "number"; not: { multipleOf: 2 } }>>().toEqualTypeOf<number>();
expectTypeOf<FromSchema<{ type: "number"; not: { homemade: true } }>>().toEqualTypeOf<number>();
expectTypeOf<FromSchema<{ type: "string"; not: { enum: ["root"] } }>>().toEqualTypeOf<string>();
expectTypeOf<FromSchema<{ enum: ["a", "b"]; not: { const: "a"; pattern: "z" } }>>().toEqualTypeOf<
  "a" | "b"
>();
expectTypeOf<FromSchema<{ enum: ["a", "b"]; not: { enum: string[] } }>>().toEqualTypeOf<
  "a" | "b"
>();
expectTypeOf<FromSchema<{ enum: ["a", "b"]; not: { $ref: "elsewhere.json" } }>>().toEqualTypeOf<
  "a" | "b"
>();

expectTypeOf<
  FromSchema<{ type: "object"; not: { properties: { a: { type: ["array", "object"] } } } }>
>().toEqualTypeOf<{ [x: string]: unknown; a: string | number | boolean | null }>();

type Lamp = Closed<{ state: { enum: ["on", "off", "broken"] }; note: Text }, ["state"]>;
expectTypeOf<
  FromSchema<Lamp & { not: { properties: { state: { const: "broken" } } } }>
>().toEqualTypeOf<{ state: "on" | "off"; note?: string }>();
expectTypeOf<FromSchema<Lamp & { not: { required: ["note"] } }>>().toEqualTypeOf<{
  state: "on" | "off" | "broken";
  note?: never;
}>();
expectTypeOf<FromSchema<Lamp & { not: { required: ["state"] } }>>().toEqualTypeOf<never>();

// One whole value can be left out if the others differ from it in a single member.
type Pair<First, Second> = Closed<{ a: First; b: Second }, ["a", "b"]> & {
  not: { const: { a: 1; b: 1 } };
};
type Bit = { enum: [0, 1] };
expectTypeOf<FromSchema<Pair<{ const: 1 }, Bit>>>().toEqualTypeOf<{ a: 1; b: 0 }>();
expectTypeOf<FromSchema<Pair<Bit, Bit>>>().toEqualTypeOf<{ a: 0 | 1; b: 0 | 1 }>();
expectTypeOf<FromSchema<Pair<{ const: 1 }, { const: 1 }>>>().toEqualTypeOf<never>();

type Steps = { type: "array"; items: [{ const: "a" }, Bit]; additionalItems: false };
expectTypeOf<FromSchema<Steps & { not: { const: ["a"] } }>>().toEqualTypeOf<[] | ["a", 0 | 1]>();
expectTypeOf<FromSchema<Steps & { not: { const: ["a", 1] } }>>().toEqualTypeOf<
  [] | ["a"] | ["a", 0]
>();
expectTypeOf<FromSchema<Steps & { not: { items: [true, { const: 0 }] } }>>().toEqualTypeOf<
  ["a", 1]
>();
expectTypeOf<FromSchema<Steps & { not: { maxItems: 1 } }>>().toEqualTypeOf<["a", 0 | 1]>();
expectTypeOf<FromSchema<Steps & { not: { minItems: 1 } }>>().toEqualTypeOf<[]>();
