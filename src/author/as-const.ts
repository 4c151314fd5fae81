import type { Inherited } from "../infer/index.js";

/**
 * Before TypeScript 5.3, a `const` type parameter always infers readonly arrays. That version is
 * also the one whose library gave `import()` its `with` option.
 */
type ByCompiler<Current, Older> = "with" extends keyof ImportCallOptions ? Current : Older;

/**
 * Any value but `null` and `undefined`. The arrays in it make the compiler infer mutable tuples, so
 * that the result fits types that have plain arrays. An older compiler needs to see a tuple too.
 */
export type AnyLiteralValue =
  | AnyValue[]
  | { [key: string]: AnyValue }
  | NonNullable<unknown>
  | ByCompiler<never, [] | UnderInheritedNames>;

/** An index signature is no context for `constructor` and its like, which every object has already. */
type UnderInheritedNames = { [Name in keyof Inherited]?: AnyValue };

/**
 * Any value. An older compiler keeps the literals of each kind that it sees here. They stand apart
 * because TypeScript 5.1 would drop a whole context that has both a primitive and `unknown`.
 */
type AnyValue = AnyLiteralValue | null | undefined | ByCompiler<never, "" | 0 | 0n | boolean>;

/**
 * What to infer a `const` type parameter through. An older compiler sees no `const` in an
 * intersection, and goes by {@link AnyLiteralValue}. It then leaves properties mutable too.
 */
export type WithPlainArrays<Value> = ByCompiler<Value, Value & UnknownOnceKnown<Value>>;

/** Keeps the intersection standing while `Value` is inferred. Any value fits both branches. */
type UnknownOnceKnown<Value> = keyof Value extends unknown ? unknown : unknown;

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
export function asConst<const Value extends AnyValue>(value: WithPlainArrays<Value>): Value {
  return value;
}
