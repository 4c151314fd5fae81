/** As in json-schema-to-ts, the result fits where a mutable array is asked for. */
type Writable<Value> =
  Value extends Literal ? { -readonly [Key in keyof Value]: Writable<Value[Key]> } : Value;

type Literal = readonly unknown[] | Record<string, unknown>;

/**
 * Returns its argument with literal types, like `as const` without `readonly`, and checks nothing.
 *
 * @example
 * ```ts
 * import { asConst, type FromSchema } from "typeof-schema";
 *
 * const sizeSchema = asConst({ enum: ["S", "M", "L"] });
 * type Size = FromSchema<typeof sizeSchema>; // "S" | "M" | "L"
 * ```
 */
export const asConst = <const Value>(value: Value): Writable<Value> => value as Writable<Value>;
