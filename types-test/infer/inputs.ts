import { expectTypeOf } from "expect-type";
import type { FromSchema, JSONSchema, ObjectSchema } from "typeof-schema";
import type { AnyObject, Closed, Num, Text } from "../support.js";

// By spread, and embedded in each other.
const idSchema = { type: "integer" } as const;
const rowSchema = { type: "object", properties: { id: idSchema }, required: ["id"] } as const;
const linkSchema = {
  ...rowSchema,
  properties: { ...rowSchema.properties, to: rowSchema.properties.id },
  additionalProperties: false,
} as const;
expectTypeOf<FromSchema<typeof linkSchema>>().toEqualTypeOf<{ id: number; to?: number }>();

interface IdSchema {
  type: "integer";
}
interface RowSchema {
  type: "object";
  properties: { id: IdSchema };
  required: ["id"];
}
expectTypeOf<FromSchema<RowSchema>>().toEqualTypeOf<{ [x: string]: unknown; id: number }>();
expectTypeOf<FromSchema<Text | Num>>().toEqualTypeOf<string | number>();

// What is not known exactly makes the type wider, and never `any`.
expectTypeOf<FromSchema<JSONSchema>>().toEqualTypeOf<unknown>();
expectTypeOf<FromSchema<any>>().toEqualTypeOf<unknown>();
expectTypeOf<FromSchema<ObjectSchema>>().toEqualTypeOf<AnyObject | null>();
expectTypeOf<FromSchema<Closed<{ a: any; b: JSONSchema }>>>().toEqualTypeOf<{
  a?: unknown;
  b?: unknown;
}>();
expectTypeOf<FromSchema<{ type: any }>>().toEqualTypeOf<unknown>();
expectTypeOf<FromSchema<{ const: any }>>().toEqualTypeOf<unknown>();
expectTypeOf<FromSchema<{ type: "string"; enum: any[] }>>().toEqualTypeOf<string>();
expectTypeOf<FromSchema<{ enum: string[] }>>().toEqualTypeOf<string>();
expectTypeOf<FromSchema<{ type: "array"; items: any }>>().toEqualTypeOf<unknown[]>();
expectTypeOf<FromSchema<{ type: "array"; items: JSONSchema[] }>>().toEqualTypeOf<unknown[]>();
expectTypeOf<
  FromSchema<{ type: "string"; allOf: JSONSchema[]; anyOf: any; not: JSONSchema }>
>().toEqualTypeOf<string>();
expectTypeOf<FromSchema<Closed<{ a: Text }, string[]>>>().toEqualTypeOf<{ a?: string }>();
expectTypeOf<FromSchema<Closed<Record<string, Text>>>>().toEqualTypeOf<AnyObject>();
expectTypeOf<
  FromSchema<{ type: "object"; properties: { a: Text }; additionalProperties: boolean }>
>().toEqualTypeOf<{ [x: string]: unknown; a?: string }>();
expectTypeOf<
  FromSchema<{ type: "object"; properties?: { a: Text }; additionalProperties: false }>
>().toEqualTypeOf<AnyObject>();
expectTypeOf<
  FromSchema<{ type: "object"; allOf: [JSONSchema]; unevaluatedProperties: false }>
>().toEqualTypeOf<AnyObject>();

// Vendor keywords pass, and malformed standard ones do not.
expectTypeOf<FromSchema<Closed<{ a: { markdownDescription: "A" } }>>>().toEqualTypeOf<{
  a?: unknown;
}>();
// @ts-expect-error no such type
export type Misspelt = FromSchema<{ type: "array"; items: { type: "text" } }>;
const widenedSchema = { type: "string" };
// @ts-expect-error `as const` is missing
export type Widened = FromSchema<typeof widenedSchema>;
// @ts-expect-error an array is no schema
export type Listed = FromSchema<readonly [Text]>;
// @ts-expect-error nor is a string
export type Worded = FromSchema<"string">;

// An array that is no tuple may hold only some members of its item type, so it excludes nothing.
type Letter = "a" | "b";
expectTypeOf<FromSchema<{ enum: ["a", "b"]; not: { enum: Letter[] } }>>().toEqualTypeOf<Letter>();
expectTypeOf<
  FromSchema<{ enum: ["a", 1]; not: { type: ("string" | "number")[] } }>
>().toEqualTypeOf<"a" | 1>();
type Refusing<Values> = { if: { properties: { k: { enum: Values } } }; then: false };
expectTypeOf<
  FromSchema<
    Closed<{ k: { enum: ["a", "b", "c"] } }, ["k"]> & {
      allOf: [Refusing<Letter[]>, Refusing<["c"]>];
    }
  >
>().toEqualTypeOf<{ k: Letter }>();

// Nor does a bound that is one of two numbers.
expectTypeOf<
  FromSchema<{ type: "array"; items: Text; minItems: 1 | 2; maxItems: 2 }>
>().toEqualTypeOf<string[]>();

// A part typed by json-schema-to-ts's `JSONSchema`, whose `enum` is `unknown`.
expectTypeOf<FromSchema<Closed<{ a: { enum?: unknown }; b: Text }>>>().toEqualTypeOf<{
  a?: unknown;
  b?: string;
}>();

// What is known of a schema that is otherwise as wide as `JSONSchema`.
type SomeObjectSchema = Exclude<JSONSchema, boolean> & { type: "object" };
expectTypeOf<FromSchema<SomeObjectSchema>>().toEqualTypeOf<AnyObject | null>();
type Titled = FromSchema<SomeObjectSchema & { properties: { title: Text }; required: ["title"] }>;
expectTypeOf<NonNullable<Titled>["title"]>().toEqualTypeOf<string>();
expectTypeOf<
  FromSchema<{ type: "array"; items: any; minItems: 1 }, { arrayBounds: true }>
>().toEqualTypeOf<[unknown, ...unknown[]]>();

// Ajv's `$data` may stand for any value, so it constrains nothing, and excludes nothing under `not`.
type Data = { $data: "1/other" };
expectTypeOf<FromSchema<{ type: "string"; const: Data }>>().toEqualTypeOf<string>();
expectTypeOf<FromSchema<{ type: "string"; enum: Data; pattern: Data }>>().toEqualTypeOf<string>();
expectTypeOf<FromSchema<{ type: "object"; required: Data }>>().toEqualTypeOf<AnyObject>();
expectTypeOf<
  FromSchema<{ type: "array"; items: Text; minItems: Data; maxItems: Data }, { arrayBounds: true }>
>().toEqualTypeOf<string[]>();
expectTypeOf<
  FromSchema<{ type: "string"; not: { anyOf: [{ const: Data }, { enum: Data }] } }>
>().toEqualTypeOf<string>();
expectTypeOf<FromSchema<{ type: "object"; not: { required: Data } }>>().toEqualTypeOf<AnyObject>();
expectTypeOf<FromSchema<{ type: "array"; not: { minItems: Data } }>>().toEqualTypeOf<unknown[]>();
