import type { IsUnion, PositionsOf } from "./unions.js";

// JSON values as types.

export type Primitive = string | number | boolean | null;

/** A member of a TypeScript enum and the plain literal are two types for one value. */
export type Spellings<Values> =
  Values extends string ? Values | `${Values}`
  : Values extends number ?
    Values | (`${Values}` extends `${infer Plain extends number}` ? Plain : never)
  : Values extends object ? never
  : Values;

/** The members that stand for one value each, unlike `string` or `{ id: number }`. */
export type Literals<Values> =
  Values extends unknown ?
    IsLiteral<Values> extends true ?
      Values extends object ?
        Values
      : Spellings<Values>
    : never
  : never;

/** Whether a type is one JSON value, all the way down. */
export type IsLiteral<Value> =
  Value extends boolean | null ? true
  : Value extends string | number ?
    Record<never, never> extends Record<Value, 0> ?
      false
    : true
  : Value extends readonly unknown[] ?
    number extends Value["length"] ?
      false
    : AllLiteral<Value, PositionsOf<Value>>
  : Value extends object ?
    string extends keyof Value ?
      false
    : AllLiteral<Value, keyof Value>
  : false;

/** Whether each of these members is one JSON value. */
export type AllLiteral<Value, Keys extends keyof Value> =
  false extends (
    Keys extends unknown ?
      IsUnion<Value[Keys]> extends true ?
        false
      : IsLiteral<Value[Keys]>
    : never
  ) ?
    false
  : true;

/** A value's type without `readonly`. An empty object is not `{}`, which would allow anything. */
export type Mutable<Value> =
  Value extends Primitive | undefined ? Value
  : keyof Value extends never ? { [x: string]: never }
  : { -readonly [Key in keyof Value]: Mutable<Value[Key]> };

/** A primitive as text. TypeScript 7.1 can crash on a template whose placeholder may be a boolean. */
export type AsText<Values> =
  Values extends string | number ? `${Values}`
  : Values extends true ? "true"
  : Values extends false ? "false"
  : "null";
