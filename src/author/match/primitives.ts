import type { AsText, Primitive, Spellings } from "../../sets/literals.js";

/** A value with nothing inside it. A schema gives a `bigint` only through `deserialize`. */
export type ScalarValue = Primitive | bigint;

/** No schema can tell a brand or a template from its base type. */
export type UnbrandedPrimitive<Values> =
  Values extends string ?
    Values extends object ? string
    : Record<never, never> extends Record<Values, 0> ? string
    : Values
  : Values extends number ?
    Values extends object ?
      number
    : Values
  : Values;

/** The members of `Values` that `Others` lacks. */
export type UnmatchedPrimitives<Values, Others> =
  Values extends bigint ?
    [Extract<Others, bigint>] extends [never] ?
      Values
    : never
  : Values extends Spellings<UnbrandedPrimitive<Extract<Others, Primitive>>> ?
    // `number` is assignable to a numeric enum, and yet allows more.
    [AsText<Values>] extends [AsText<UnbrandedPrimitive<Extract<Others, Primitive>>>] ?
      never
    : Values
  : Values;
