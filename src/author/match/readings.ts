import type { RootScope, SchemaType, UncheckedFromSchema } from "../../infer/index.js";
import type { Indexable, NotNullish, Opaque } from "../../sets/unions.js";
import type { Mistake } from "../check/index.js";
import type { DifferenceSentences, Manner, TypesDiffer } from "./difference.js";
import type { WithExclusiveBranches } from "./exclusive-branches.js";
import type { IsSameType } from "./identity.js";
import type { RelevantFlags } from "./reading-flags.js";
import type { HasLongChains, HasManyDefinitions, SharedDocument } from "./references.js";

/**
 * The mistake in a schema that does not describe `Type`, or `never`. A schema has several fair
 * readings as a type, and one that matches is enough.
 */
export type SchemaMismatch<Type, Schema, Options> =
  unknown extends Schema ? never
  : Opaque<HasManyDefinitions<Schema & NotNullish, Options>> extends true ?
    MismatchInReadings<
      Type,
      LargeSubject<Schema, Opaque<SharedDocument<Schema & NotNullish>>, Options>
    >
  : MismatchInReadings<Type, Subject<Schema, Schema, Options, false>>;

type LargeSubject<Schema, Document extends Indexable, Options> = Subject<
  Schema,
  Document,
  Options,
  Opaque<HasLongChains<Document, Options>>
>;

/** A schema, with what all its readings have in common. */
interface Subject<in out Schema, in out Document, in out Options, in out IsDeep> {
  schema: Schema;
  /** Where its references lead. */
  document: Document;
  options: Options;
  isDeep: IsDeep;
}

type MismatchInReadings<Type, Read extends Indexable> =
  DiffersInReading<Type, Read, never> extends true ?
    MismatchInOtherReadings<
      Type,
      Read,
      RelevantFlags<
        Type,
        Read["schema"] | Read["options"]["references" & keyof Read["options"]],
        Read["isDeep"]
      >
    >
  : never;

type MismatchInOtherReadings<Type, Read extends Indexable, Relevant> =
  Opaque<MatchesSomeReading<Type, Read, Relevant, OtherReadings>> extends true ? never
  : Mistake<
      Extract<
        DifferenceSentences<
          Type,
          TypeInReading<Read, Extract<Relevant, "thorough">>,
          MannerInReading<Read, Relevant>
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

type MatchesSomeReading<Type, Read extends Indexable, Relevant, Readings> =
  Readings extends [infer Flags, ...infer Later] ?
    ([Flags] extends [Relevant] ? DiffersInReading<Type, Read, Flags> : true) extends true ?
      MatchesSomeReading<Type, Read, Relevant, Later>
    : true
  : false;

type DiffersInReading<Type, Read extends Indexable, Flags> = TypesDiffer<
  Type,
  TypeInReading<Read, Flags>,
  MannerInReading<Read, Flags>
>;

type MannerInReading<Read extends Indexable, Flags> = Manner<
  "thorough" extends Flags ? true : false,
  Read["isDeep"]
> &
  unknown;

type TypeInReading<Read extends Indexable, Flags> =
  "thorough" extends Flags ?
    TypeInDocument<
      WithExclusiveBranches<Read["schema"]>,
      WithExclusiveBranches<Read["document"]>,
      OptionsInReading<Omit<Read["options"], "arrayBounds"> & { arrayBounds: true }, Flags>
    >
  : TypeInDocument<Read["schema"], Read["document"], OptionsInReading<Read["options"], Flags>>;

type TypeInDocument<Schema extends Indexable, Document, Options> =
  IsSameType<Schema, Document> extends true ? UncheckedFromSchema<Schema, Options>
  : Opaque<SchemaType<Schema, RootScope<Document, Options>>>;

type OptionsInReading<Options, Flags> = Omit<Options, keyof OptionsFromFlags<never>> &
  OptionsFromFlags<Flags>;

interface OptionsFromFlags<in out Flags> {
  precise: false;
  extraProperties: "thorough" extends Flags ? "typed" : "omit";
  keepDefaultedPropertiesOptional: "filled" extends Flags ? false : true;
  parseNotKeyword: "unconditional" extends Flags ? false : true;
  parseIfThenElseKeywords: "unconditional" extends Flags ? false : true;
}
