/**
 * Any value. The arrays in it make the compiler infer mutable tuples, from TypeScript 5.3 on, so
 * that the result fits types that have plain arrays.
 */
export type AnyLiteralValue =
  AnyLiteralValue[] | { [key: string]: AnyLiteralValue } | NonNullable<unknown> | null | undefined;

/**
 * Returns its argument with literal types, as `as const` would, and checks nothing.
 *
 * @example
 * ```ts
 * import { asConst, type FromSchema } from "typeof-schema";
 *
 * const sizeSchema = asConst({ enum: ["S", "M", "L"] });
 * type Size = FromSchema<typeof sizeSchema>; // "S" | "M" | "L"
 * ```
 */
export function asConst<const Value extends AnyLiteralValue>(value: Value): Value {
  return value;
}
