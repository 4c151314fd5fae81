import { expectTypeOf } from "expect-type";
import type { FromSchema } from "typeof-schema";
import type { AnyObject, Text } from "../../support.js";

expectTypeOf<FromSchema<true>>().toEqualTypeOf<unknown>();
expectTypeOf<FromSchema<false>>().toEqualTypeOf<never>();
expectTypeOf<FromSchema<{}>>().toEqualTypeOf<unknown>();
expectTypeOf<FromSchema<{ title: "Note"; minLength: 1 }>>().toEqualTypeOf<unknown>();

expectTypeOf<FromSchema<Text>>().toEqualTypeOf<string>();
expectTypeOf<FromSchema<{ type: "number" }>>().toEqualTypeOf<number>();
expectTypeOf<FromSchema<{ type: "integer" }>>().toEqualTypeOf<number>();
expectTypeOf<FromSchema<{ type: "boolean" }>>().toEqualTypeOf<boolean>();
expectTypeOf<FromSchema<{ type: "null" }>>().toEqualTypeOf<null>();
expectTypeOf<FromSchema<{ type: "array" }>>().toEqualTypeOf<unknown[]>();
expectTypeOf<FromSchema<{ type: "object" }>>().toEqualTypeOf<AnyObject>();
expectTypeOf<FromSchema<{ type: ["string", "null"] }>>().toEqualTypeOf<string | null>();
expectTypeOf<
  FromSchema<{ type: ["array", "object"]; items: Text; required: ["id"] }>
>().toEqualTypeOf<string[] | { [x: string]: unknown; id: unknown }>();

// `nullable` adds `null` beside anything.
expectTypeOf<FromSchema<{ type: "string"; nullable: true }>>().toEqualTypeOf<string | null>();
expectTypeOf<FromSchema<{ type: "string"; nullable: false }>>().toEqualTypeOf<string>();
expectTypeOf<FromSchema<{ type: "string"; nullable: boolean }>>().toEqualTypeOf<string | null>();
expectTypeOf<FromSchema<{ type: "array"; items: Text; nullable: true }>>().toEqualTypeOf<
  string[] | null
>();
expectTypeOf<FromSchema<{ type: "string"; enum: ["on"]; nullable: true }>>().toEqualTypeOf<
  "on" | null
>();
expectTypeOf<FromSchema<{ oneOf: [Text, { const: 1 }]; nullable: true }>>().toEqualTypeOf<
  string | 1 | null
>();
expectTypeOf<FromSchema<{ allOf: [Text]; nullable: true }>>().toEqualTypeOf<string | null>();
expectTypeOf<FromSchema<{ $ref: "#/$defs/a"; nullable: true; $defs: { a: Text } }>>().toEqualTypeOf<
  string | null
>();
expectTypeOf<
  FromSchema<{ allOf: [{ type: "string"; nullable: true }, Text] }>
>().toEqualTypeOf<string>();
expectTypeOf<FromSchema<{ not: true; nullable: true }>>().toEqualTypeOf<null>();

// Only the OpenAPI entry reads `x-nullable`.
expectTypeOf<FromSchema<{ type: "string"; "x-nullable": true }>>().toEqualTypeOf<string>();
