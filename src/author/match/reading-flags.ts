import type { Opaque } from "../../sets/unions.js";
import type { OnlyRequires } from "./exclusive-branches.js";

/**
 * The ways in which a reading of a schema may depart from the plain one.
 *
 * - `thorough`: length bounds shape arrays, and the branches of a `oneOf` exclude each other.
 * - `filled`: the data is taken after its defaults are filled in.
 * - `unconditional`: `not` and `if` are left out. They mostly add rules that nobody writes as types.
 */
type ReadingFlag = "thorough" | "filled" | "unconditional";

/**
 * The flags that may change the type of these documents. This looks into every value, schema or
 * not, since a flag too many costs only time.
 */
export type RelevantFlags<Documents> = Opaque<FlagsInLevels<Documents, never, []>>;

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
