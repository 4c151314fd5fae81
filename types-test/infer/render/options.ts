import { expectTypeOf } from "expect-type";
import type {
  Creatable,
  FromExtendedSchema,
  FromSchema,
  FromSchemaAt,
  SchemaInstanceType,
} from "typeof-schema";
import type { AnyObject, Closed, Flag, Num, Text } from "../../support.js";

// `extraProperties` and the presets.
type Open = {
  type: "object";
  properties: { id: Num; size: { type: "number"; default: 1 } };
  required: ["id"];
};
type Mixed = {
  type: "object";
  properties: { id: Num };
  required: ["id"];
  additionalProperties: Text;
};
expectTypeOf<FromSchema<Mixed, { extraProperties: "unknown" }>>().toEqualTypeOf<{
  [x: string]: unknown;
  id: number;
}>();
expectTypeOf<FromSchema<Mixed, { extraProperties: "typed" }>>().toEqualTypeOf<{
  [x: string]: string | number;
  id: number;
}>();
expectTypeOf<FromSchema<Mixed, { extraProperties: "omit" }>>().toEqualTypeOf<{
  [x: string]: string | number;
  id: number;
}>();
expectTypeOf<FromSchema<Open, { extraProperties: "typed" }>>().toEqualTypeOf<{
  [x: string]: unknown;
  id: number;
  size: number;
}>();
expectTypeOf<
  FromSchema<Open & { additionalProperties: { title: "any" } }, { extraProperties: "omit" }>
>().toEqualTypeOf<{ id: number; size: number }>();
expectTypeOf<
  FromSchema<{ type: "object" }, { extraProperties: "omit" }>
>().toEqualTypeOf<AnyObject>();
expectTypeOf<SchemaInstanceType<{ type: "array"; items: Open }>>().toEqualTypeOf<
  { id: number; size: number }[]
>();
expectTypeOf<Creatable<Open>>().toEqualTypeOf<{ id: number; size?: number }>();

// `impliedTypes`.
type Implied = { impliedTypes: true };
expectTypeOf<FromSchema<{ properties: { id: Num } }, Implied>>().toEqualTypeOf<{
  [x: string]: unknown;
  id?: number;
}>();
expectTypeOf<FromSchema<{ items: { required: ["id"] } }, Implied>>().toEqualTypeOf<
  { [x: string]: unknown; id: unknown }[]
>();
expectTypeOf<FromSchema<{ minItems: 1; nullable: true }, Implied>>().toEqualTypeOf<
  unknown[] | null
>();
expectTypeOf<
  FromSchema<{ type: "string"; allOf: [{ required: ["id"] }] }, Implied>
>().toEqualTypeOf<string>();
expectTypeOf<FromSchema<{ title: "any" }, Implied>>().toEqualTypeOf<unknown>();

// `direction`, and schemas inside a document.
type Api = {
  openapi: "3.1.0";
  paths: {
    "/users": { post: { schema: { type: "array"; items: { $ref: "#/components/schemas/User" } } } };
  };
  components: {
    schemas: {
      Id: { $anchor: "id"; type: "integer"; readOnly: true };
      User: Closed<
        {
          id: { allOf: [{ $ref: "#id" }] };
          secret: { type: "string"; writeOnly: true };
          admin: Flag;
        },
        ["id", "secret"]
      >;
      Receipt: Closed<{ id: { $ref: "#/components/schemas/Id" } }, ["id"]>;
    };
  };
};
expectTypeOf<FromSchemaAt<Api, "#/components/schemas/User">>().toEqualTypeOf<{
  id: number;
  secret: string;
  admin?: boolean;
}>();
expectTypeOf<
  FromSchemaAt<Api, "#/components/schemas/User", { direction: "response" }>
>().toEqualTypeOf<{ id: number; admin?: boolean }>();
expectTypeOf<
  FromSchemaAt<Api, "#/paths/~1users/post/schema", { direction: "request" }>
>().toEqualTypeOf<{ secret: string; admin?: boolean }[]>();
expectTypeOf<
  FromSchemaAt<Api, "#/components/schemas/Receipt", { direction: "request" }>
>().toEqualTypeOf<{ [x: string]: never }>();
expectTypeOf<FromSchemaAt<Api, "#/components/schemas/Missing">>().toEqualTypeOf<unknown>();

// `deserialize`.
type Stamp = { type: "string"; format: "date-time" };
type Dates = { deserialize: [{ pattern: Stamp; output: Date }] };
expectTypeOf<FromSchema<Closed<{ at: Stamp; note: Text }>, Dates>>().toEqualTypeOf<{
  at?: Date;
  note?: string;
}>();
expectTypeOf<
  FromSchema<{ type: "array"; items: { $ref: "#/$defs/at" }; $defs: { at: Stamp } }, Dates>
>().toEqualTypeOf<Date[]>();
expectTypeOf<FromSchema<Stamp & { nullable: true }, Dates>>().toEqualTypeOf<Date | null>();
expectTypeOf<
  FromSchema<{ type: ["string", "number", "null"]; format: "date-time" }, Dates>
>().toEqualTypeOf<Date | number | null>();
expectTypeOf<
  FromSchema<{ anyOf: [Stamp, { type: "null" }] }, Dates>
>().toEqualTypeOf<Date | null>();
expectTypeOf<
  FromSchema<{ type: "string"; oneOf: [{ format: "date-time" }, { const: "now" }] }, Dates>
>().toEqualTypeOf<Date | "now">();
expectTypeOf<
  FromSchema<Num, { deserialize: [{ pattern: { type: "integer" }; output: bigint }] }>
>().toEqualTypeOf<number>();
expectTypeOf<
  FromSchema<{ title: "Id" }, { deserialize: [{ pattern: { title: "Id" }; output: symbol }] }>
>().toEqualTypeOf<symbol>();
expectTypeOf<
  FromSchema<
    Stamp,
    { deserialize: [{ pattern: Text; output: { a: 1 } }, { pattern: Stamp; output: { b: 2 } }] }
  >
>().toEqualTypeOf<{ a: 1 } & { b: 2 }>();

type Widths = { bits: 32 | 64 };
type Wide = { deserialize: [{ pattern: { bits: 64 }; output: bigint }] };
expectTypeOf<
  FromExtendedSchema<
    Widths,
    Closed<{ a: { type: "integer"; bits: 64 }; b: { type: "integer"; bits: 32 } }>,
    Wide
  >
>().toEqualTypeOf<{ a?: bigint; b?: number }>();
// @ts-expect-error 16 is not among the declared values
export type Narrow = FromExtendedSchema<Widths, { type: "integer"; bits: 16 }>;
expectTypeOf<FromExtendedSchema<Widths, Num, {}, Text>>().toEqualTypeOf<string>();
