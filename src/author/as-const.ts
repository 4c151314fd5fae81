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
export const asConst = <const Value>(value: Value): Value => value;
