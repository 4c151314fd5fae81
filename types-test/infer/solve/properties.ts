import { expectTypeOf } from "expect-type";
import type { FromSchema } from "typeof-schema";
import type { AnyObject, Closed, Flag, NotObject, Num, Text } from "../../support.js";

type Open = { type: "object"; properties: { id: Num; name: Text }; required: ["id"] };
expectTypeOf<FromSchema<Open>>().toEqualTypeOf<{
  [x: string]: unknown;
  id: number;
  name?: string;
}>();
expectTypeOf<FromSchema<Open & { additionalProperties: false }>>().toEqualTypeOf<{
  id: number;
  name?: string;
}>();
expectTypeOf<FromSchema<Open & { additionalProperties: true }>>().toEqualTypeOf<{
  [x: string]: unknown;
  id: number;
  name?: string;
}>();
expectTypeOf<FromSchema<Open & { additionalProperties: Flag }>>().toEqualTypeOf<{
  [x: string]: unknown;
  id: number;
  name?: string;
}>();
expectTypeOf<FromSchema<{ type: "object"; additionalProperties: Flag }>>().toEqualTypeOf<{
  [x: string]: boolean;
}>();
expectTypeOf<FromSchema<Closed<{ gone: false; any: true }>>>().toEqualTypeOf<{
  gone?: never;
  any?: unknown;
}>();
expectTypeOf<FromSchema<Closed<{ 1: Text; "2": Num }, ["1", "2"]>>>().toEqualTypeOf<{
  1: string;
  "2": number;
}>();

// Required, but not declared.
expectTypeOf<
  FromSchema<{ type: "object"; properties: { id: Num }; required: ["tag"] }>
>().toEqualTypeOf<{ [x: string]: unknown; id?: number; tag: unknown }>();
expectTypeOf<
  FromSchema<{ type: "object"; additionalProperties: Flag; required: ["on"] }>
>().toEqualTypeOf<{ [x: string]: boolean; on: boolean }>();

// Contradictions.
expectTypeOf<FromSchema<Closed<{ id: Num }, ["tag"]>>>().toEqualTypeOf<never>();
expectTypeOf<FromSchema<Closed<{ id: false }, ["id"]>>>().toEqualTypeOf<never>();
expectTypeOf<
  FromSchema<{ type: "object"; allOf: [{ required: ["id"] }]; additionalProperties: false }>
>().toEqualTypeOf<never>();

// Closed, with no properties.
expectTypeOf<FromSchema<Closed<{}>>>().toEqualTypeOf<{ [x: string]: never }>();
expectTypeOf<FromSchema<{ type: "object"; additionalProperties: false }>>().toEqualTypeOf<{
  [x: string]: never;
}>();
expectTypeOf<FromSchema<{ type: "object"; maxProperties: 0 }>>().toEqualTypeOf<{
  [x: string]: never;
}>();

// With no `type`, other kinds of value pass.
expectTypeOf<FromSchema<{ properties: { id: Num } }>>().toEqualTypeOf<
  NotObject | { [x: string]: unknown; id?: number }
>();

// Defaults.
type Sized = Closed<{ size: { type: "number"; default: 1 } }>;
expectTypeOf<FromSchema<Sized>>().toEqualTypeOf<{ size: number }>();
expectTypeOf<FromSchema<Sized, { keepDefaultedPropertiesOptional: true }>>().toEqualTypeOf<{
  size?: number;
}>();
expectTypeOf<
  FromSchema<
    Closed<{ size: { $ref: "#/$defs/size" } }> & { $defs: { size: { type: "number"; default: 1 } } }
  >
>().toEqualTypeOf<{ size?: number }>();
expectTypeOf<FromSchema<Sized & { not: { required: ["size"] } }>>().toEqualTypeOf<{
  size?: never;
}>();

// Every object inherits a `constructor` and a `toString`.
type Inheriting = FromSchema<Closed<{ constructor: Text; toString: Num }>>;
export const inheriting: Inheriting[] = [{}, { constructor: "a", toString: 1 }];
// @ts-expect-error a constructor is text
export const wrongKind: Inheriting = { constructor: 1 };
expectTypeOf<FromSchema<Closed<{ constructor: Text }, ["constructor"]>>>().toEqualTypeOf<{
  constructor: string;
}>();

// `propertyNames`.
type Sides = { type: "object"; additionalProperties: Num };
expectTypeOf<FromSchema<Sides & { propertyNames: { enum: ["top", "left"] } }>>().toEqualTypeOf<{
  top?: number;
  left?: number;
}>();
expectTypeOf<
  FromSchema<Sides & { propertyNames: { const: "top" }; required: ["top"] }>
>().toEqualTypeOf<{ top: number }>();
expectTypeOf<
  FromSchema<
    Sides & {
      propertyNames: { $ref: "#/$defs/side" };
      $defs: { side: { anyOf: [{ const: "top" }, { const: "left" }] } };
    }
  >
>().toEqualTypeOf<{ top?: number; left?: number }>();
expectTypeOf<
  FromSchema<Sides & { propertyNames: { const: "top" }; required: ["left"] }>
>().toEqualTypeOf<never>();
expectTypeOf<
  FromSchema<{ type: "object"; propertyNames: { pattern: "^a" } }>
>().toEqualTypeOf<AnyObject>();
expectTypeOf<FromSchema<{ type: "object"; propertyNames: false }>>().toEqualTypeOf<{
  [x: string]: never;
}>();
