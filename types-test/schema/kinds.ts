import { expectTypeOf } from "expect-type";
import type {
  ArraySchema,
  BooleanSchema,
  EnumSchema,
  JSONSchema,
  MapSchema,
  NullSchema,
  NumberSchema,
  ObjectSchema,
  StringSchema,
  UnionSchema,
} from "typeof-schema";

export const accepted = [
  { type: "string", minLength: 1, format: "uuid", "x-a": 1 } as const satisfies StringSchema,
  { type: "integer", minimum: 0, default: 1 } as const satisfies NumberSchema,
  { type: "boolean", description: "On or off" } as const satisfies BooleanSchema,
  { type: "null" } as const satisfies NullSchema,
  { type: "string", enum: ["a"] } as const satisfies EnumSchema,
  { type: "array", items: { type: "string" }, uniqueItems: true } as const satisfies ArraySchema,
  { type: "object", properties: { a: true }, required: ["a"] } as const satisfies ObjectSchema,
  {
    type: "map",
    keys: { type: "string" },
    values: true,
    partial: true,
  } as const satisfies MapSchema,
  { union: ["auto", 1, null, { type: "boolean" }] } as const satisfies UnionSchema,
];

export const refused = [
  // @ts-expect-error a keyword of numbers
  { type: "string", minimum: 1 } as const satisfies StringSchema,
  // @ts-expect-error another type
  { type: "string" } as const satisfies NumberSchema,
  // @ts-expect-error `type` is missing
  { title: "On or off" } as const satisfies BooleanSchema,
  // @ts-expect-error another type
  { type: "boolean" } as const satisfies NullSchema,
  // @ts-expect-error the values are missing
  { type: "string" } as const satisfies EnumSchema,
  // @ts-expect-error a keyword of objects
  { type: "array", required: [] } as const satisfies ArraySchema,
  // @ts-expect-error a property holds a schema
  { type: "object", properties: { a: "string" } } as const satisfies ObjectSchema,
  // @ts-expect-error the values are missing
  { type: "map", keys: { type: "string" } } as const satisfies MapSchema,
  // @ts-expect-error no members
  { anyOf: [true] } as const satisfies UnionSchema,
];

expectTypeOf<
  | StringSchema
  | NumberSchema
  | BooleanSchema
  | NullSchema
  | EnumSchema
  | ArraySchema
  | ObjectSchema
  | MapSchema
  | UnionSchema
>().toExtend<JSONSchema>();
