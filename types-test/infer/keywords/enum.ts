import { expectTypeOf } from "expect-type";
import type { FromSchema } from "typeof-schema";
import type { Num } from "../../support.js";

expectTypeOf<FromSchema<{ const: "on" }>>().toEqualTypeOf<"on">();
expectTypeOf<FromSchema<{ const: null }>>().toEqualTypeOf<null>();
expectTypeOf<FromSchema<{ enum: ["on", 1, false, null] }>>().toEqualTypeOf<
  "on" | 1 | false | null
>();
expectTypeOf<FromSchema<{ enum: [] }>>().toEqualTypeOf<never>();
expectTypeOf<FromSchema<{ const: {} }>>().toEqualTypeOf<{ [x: string]: never }>();

// Objects and arrays lose `readonly`.
const nestedSchema = { enum: [{ at: [1, { up: true }] }, ["x"]] } as const;
expectTypeOf<FromSchema<typeof nestedSchema>>().toEqualTypeOf<{ at: [1, { up: true }] } | ["x"]>();

// The keywords beside the values narrow them.
expectTypeOf<FromSchema<{ type: "string"; enum: ["on", 1, null] }>>().toEqualTypeOf<"on">();
expectTypeOf<FromSchema<{ type: "integer"; enum: [1, 1.5, 1e21, 1e-7] }>>().toEqualTypeOf<
  1 | 1e21
>();
expectTypeOf<FromSchema<{ type: "string"; const: 1 }>>().toEqualTypeOf<never>();
expectTypeOf<FromSchema<{ enum: ["on", "off"]; const: "on" }>>().toEqualTypeOf<"on">();
expectTypeOf<
  FromSchema<{ allOf: [{ enum: [1, 2, [3], [4]] }, { enum: [2, 3, [3]] }] }>
>().toEqualTypeOf<2 | [3]>();
expectTypeOf<
  FromSchema<{ enum: [{ a: 1 }, { a: "x" }, { b: 1 }]; properties: { a: Num }; required: ["a"] }>
>().toEqualTypeOf<{ a: 1 }>();
expectTypeOf<FromSchema<{ enum: [[1], ["x"]]; items: Num }>>().toEqualTypeOf<[1]>();

enum Suit {
  Clubs = "clubs",
  Hearts = "hearts",
}
const suitSchema = { enum: Object.values(Suit) } as const;
expectTypeOf<FromSchema<typeof suitSchema>>().toEqualTypeOf<Suit>();
expectTypeOf<FromSchema<typeof suitSchema & { type: "string" }>>().toEqualTypeOf<Suit>();
// The compilers differ on whether the member stays beside the literal.
expectTypeOf<`${FromSchema<{ allOf: [typeof suitSchema, { const: "clubs" }] }>}`>().toEqualTypeOf<"clubs">();
expectTypeOf<
  FromSchema<{ allOf: [typeof suitSchema, { not: { const: "clubs" } }] }>
>().toEqualTypeOf<Suit.Hearts>();
