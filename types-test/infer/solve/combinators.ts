import { expectTypeOf } from "expect-type";
import type { FromSchema } from "typeof-schema";
import type { Closed, Flag, Num, Text } from "../../support.js";

expectTypeOf<FromSchema<{ anyOf: [Text, { type: "array"; items: Text }] }>>().toEqualTypeOf<
  string | string[]
>();
expectTypeOf<FromSchema<{ oneOf: [Text, Num] }>>().toEqualTypeOf<string | number>();
expectTypeOf<FromSchema<{ anyOf: [Text, true] }>>().toEqualTypeOf<unknown>();
expectTypeOf<FromSchema<{ anyOf: [Text, false] }>>().toEqualTypeOf<string>();
expectTypeOf<FromSchema<{ union: ["auto", 0, null, Flag] }>>().toEqualTypeOf<
  "auto" | 0 | null | boolean
>();
expectTypeOf<
  FromSchema<{ allOf: [{ type: ["string", "null"] }, { type: ["string", "number"] }] }>
>().toEqualTypeOf<string>();
expectTypeOf<FromSchema<{ allOf: [Num, { type: "integer" }] }>>().toEqualTypeOf<number>();
expectTypeOf<FromSchema<{ allOf: [Text, Num] }>>().toEqualTypeOf<never>();

// `allOf` gives one flat object, and combines the schemas of a shared property.
type Has<Properties, Required = []> = {
  type: "object";
  properties: Properties;
  required: Required;
};
expectTypeOf<FromSchema<{ allOf: [Has<{ a: Text }, ["a"]>, Has<{ b: Num }>] }>>().toEqualTypeOf<{
  [x: string]: unknown;
  a: string;
  b?: number;
}>();
expectTypeOf<
  FromSchema<{ allOf: [Has<{ a: { enum: [1, 2] } }>, Has<{ a: { enum: [2, 3] } }, ["a"]>] }>
>().toEqualTypeOf<{ [x: string]: unknown; a: 2 }>();
expectTypeOf<
  FromSchema<{ allOf: [Has<{ a: true; b: Text }>, Has<{ a: false }>] }>
>().toEqualTypeOf<{ [x: string]: unknown; a?: never; b?: string }>();
expectTypeOf<FromSchema<{ allOf: [Closed<{ a: Text }>, Has<{ b: Num }>] }>>().toEqualTypeOf<{
  a?: string;
  b?: never;
}>();
expectTypeOf<
  FromSchema<{ allOf: [Has<{ a: Text }, ["a"]>, Has<{ a: Num }>] }>
>().toEqualTypeOf<never>();

// A member whose own type is a union offers alternatives.
expectTypeOf<
  FromSchema<{ allOf: [Has<{ a: Text }, ["a"]> | Has<{ b: Num }, ["b"]>] }>
>().toEqualTypeOf<{ [x: string]: unknown; a: string } | { [x: string]: unknown; b: number }>();

// Keywords beside a union apply to each member.
expectTypeOf<
  FromSchema<{ type: "string"; anyOf: [{ const: "a" }, { const: 1 }] }>
>().toEqualTypeOf<"a">();
expectTypeOf<
  FromSchema<{ type: "string"; oneOf: [{ format: "email" }, { pattern: "^@" }] }>
>().toEqualTypeOf<string>();
expectTypeOf<
  FromSchema<Closed<{ a: Text; b: Num }> & { anyOf: [{ required: ["a"] }, { required: ["b"] }] }>
>().toEqualTypeOf<{ a: string; b?: number } | { a?: string; b: number }>();
expectTypeOf<FromSchema<{ anyOf: [Text, Num]; oneOf: [Num, Flag] }>>().toEqualTypeOf<number>();

const eventSchema = {
  type: "object",
  properties: { kind: { enum: ["key", "click"] } },
  required: ["kind"],
  oneOf: [
    { properties: { kind: { const: "key" }, code: { type: "string" } }, required: ["code"] },
    { properties: { kind: { const: "click" }, x: { type: "number" } }, required: ["x"] },
  ],
} as const;

export function describe(event: FromSchema<typeof eventSchema>) {
  switch (event.kind) {
    case "key":
      return expectTypeOf(event.code).toEqualTypeOf<string>();
    case "click":
      return expectTypeOf(event.x).toEqualTypeOf<number>();
    default:
      return expectTypeOf(event).toBeNever();
  }
}
