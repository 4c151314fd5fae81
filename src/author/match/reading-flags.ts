import type { Opaque } from "../../sets/unions.js";
import type { OnlyRequires } from "./exclusive-branches.js";
import type { ForbidsKeys } from "./forbidden-keys.js";

/**
 * The ways in which a reading of a schema may depart from the plain one.
 *
 * - `thorough`: length bounds shape arrays, the branches of a `oneOf` exclude each other, and a
 *   closed object differs from an open one.
 * - `filled`: the data is taken after its defaults are filled in.
 * - `unconditional`: `not` and `if` are left out. They mostly add rules that nobody writes as types.
 */
type ReadingFlag = "thorough" | "filled" | "unconditional";

/**
 * The flags that may change how these documents compare with `Type`. This looks into every value, schema or
 * not, since a flag too many costs only time. For that reason too, a deep type is not searched.
 */
export type RelevantFlags<Type, Documents, IsDeep> = Opaque<
  FlagsInLevels<Documents, IsDeep extends true ? "thorough" : FlagsForType<Type>, []>
>;

type FlagsForType<Type> = ForbidsKeys<Type> extends true ? "thorough" : never;

type FlagsInLevels<Level, Found, Depth extends unknown[]> =
  unknown extends Level ? ReadingFlag
  : [Level] extends [never] ? Found
  : // A type as wide as `JSONSchema` contains itself.
  Depth["length"] extends 50 ? ReadingFlag
  : FlagsInLevels<ValuesInside<Level>, Found | FlagsCalledFor<Level>, [...Depth, 0]>;

type ValuesInside<Values> =
  Values extends readonly unknown[] ? Values[number]
  : Values extends object ? Values[keyof Values]
  : never;

type FlagsCalledFor<Values> =
  Values extends object ?
    | FlagByKeyword[keyof Values & keyof FlagByKeyword]
    | (Values extends { oneOf: readonly (infer Branches)[] } ?
        true extends OnlyRequires<Branches> ?
          // The exclusions are written with `not`.
          "thorough" | "unconditional"
        : never
      : never)
  : never;

interface FlagByKeyword {
  minItems: "thorough";
  maxItems: "thorough";
  contains: "thorough";
  default: "filled";
  not: "unconditional";
  if: "unconditional";
}
