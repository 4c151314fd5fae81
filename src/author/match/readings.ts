import type { Unchecked } from "../../infer/index.js";
import type { Opaque } from "../../sets/unions.js";
import type { Mistake } from "../check/index.js";
import type { DifferenceSentences, TypesDiffer } from "./difference.js";
import type { WithExclusiveBranches } from "./exclusive-branches.js";

/**
 * The mistake in a schema that does not describe `Type`, or `never`. A schema has several fair
 * readings as a type, and one that matches is enough.
 */
export type SchemaMismatch<Type, Schema, Options> =
  unknown extends Schema ? never
  : Opaque<MatchesSomeReading<Type, Schema, Options, SchemaReadings>> extends true ? never
  : Mistake<Extract<DifferenceSentences<Type, TypeInReading<Schema, Options, "thorough">>, string>>;

/**
 * A reading is a set of these flags. The cheapest and likeliest come first.
 *
 * - `thorough`: length bounds shape arrays, and the branches of a `oneOf` exclude each other.
 * - `filled`: the data is taken after its defaults are filled in.
 * - `unconditional`: `not` and `if` are left out. They mostly add rules that nobody writes as types.
 */
type SchemaReadings = [
  never,
  "thorough",
  "filled",
  "unconditional",
  "filled" | "unconditional",
  "thorough" | "filled",
  "thorough" | "unconditional",
  "thorough" | "filled" | "unconditional",
];

type MatchesSomeReading<Type, Schema, Options, Readings> =
  Readings extends [infer Flags, ...infer Later] ?
    TypesDiffer<Type, TypeInReading<Schema, Options, Flags>> extends true ?
      MatchesSomeReading<Type, Schema, Options, Later>
    : true
  : false;

type TypeInReading<Schema, Options, Flags> =
  "thorough" extends Flags ?
    Unchecked<
      WithExclusiveBranches<Schema>,
      OptionsInReading<Omit<Options, "arrayBounds"> & { arrayBounds: true }, Flags>
    >
  : Unchecked<Schema, OptionsInReading<Options, Flags>>;

type OptionsInReading<Options, Flags> = Omit<Options, keyof OptionsFromFlags<never>> &
  OptionsFromFlags<Flags>;

interface OptionsFromFlags<in out Flags> {
  extraProperties: "omit";
  keepDefaultedPropertiesOptional: "filled" extends Flags ? false : true;
  parseNotKeyword: "unconditional" extends Flags ? false : true;
  parseIfThenElseKeywords: "unconditional" extends Flags ? false : true;
}
