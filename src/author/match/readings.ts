import type { UncheckedFromSchema } from "../../infer/index.js";
import type { Opaque } from "../../sets/unions.js";
import type { Mistake } from "../check/index.js";
import type { DifferenceSentences, TypesDiffer } from "./difference.js";
import type { WithExclusiveBranches } from "./exclusive-branches.js";
import type { RelevantFlags } from "./reading-flags.js";

/**
 * The mistake in a schema that does not describe `Type`, or `never`. A schema has several fair
 * readings as a type, and one that matches is enough.
 */
export type SchemaMismatch<Type, Schema, Options> =
  unknown extends Schema ? never
  : TypesDiffer<Type, TypeInReading<Schema, Options, never>, false> extends true ?
    MismatchInOtherReadings<
      Type,
      Schema,
      Options,
      RelevantFlags<Type, Schema | Options["references" & keyof Options]>
    >
  : never;

type MismatchInOtherReadings<Type, Schema, Options, Relevant> =
  Opaque<MatchesSomeReading<Type, Schema, Options, Relevant, OtherReadings>> extends true ? never
  : Mistake<
      Extract<
        DifferenceSentences<
          Type,
          TypeInReading<Schema, Options, Extract<Relevant, "thorough">>,
          IsThorough<Relevant>
        >,
        string
      >
    >;

/** Each set of flags, the likeliest first. */
type OtherReadings = [
  "thorough",
  "filled",
  "unconditional",
  "thorough" | "filled",
  "thorough" | "unconditional",
  "filled" | "unconditional",
  "thorough" | "filled" | "unconditional",
];

type MatchesSomeReading<Type, Schema, Options, Relevant, Readings> =
  Readings extends [infer Flags, ...infer Later] ?
    (
      [Flags] extends [Relevant] ?
        TypesDiffer<Type, TypeInReading<Schema, Options, Flags>, IsThorough<Flags>>
      : true
    ) extends true ?
      MatchesSomeReading<Type, Schema, Options, Relevant, Later>
    : true
  : false;

type IsThorough<Flags> = "thorough" extends Flags ? true : false;

type TypeInReading<Schema, Options, Flags> =
  "thorough" extends Flags ?
    UncheckedFromSchema<
      WithExclusiveBranches<Schema>,
      OptionsInReading<Omit<Options, "arrayBounds"> & { arrayBounds: true }, Flags>
    >
  : UncheckedFromSchema<Schema, OptionsInReading<Options, Flags>>;

type OptionsInReading<Options, Flags> = Omit<Options, keyof OptionsFromFlags<never>> &
  OptionsFromFlags<Flags>;

interface OptionsFromFlags<in out Flags> {
  precise: false;
  extraProperties: "thorough" extends Flags ? "typed" : "omit";
  keepDefaultedPropertiesOptional: "filled" extends Flags ? false : true;
  parseNotKeyword: "unconditional" extends Flags ? false : true;
  parseIfThenElseKeywords: "unconditional" extends Flags ? false : true;
}
