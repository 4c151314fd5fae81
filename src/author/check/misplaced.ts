import type { Mistake, Unchecked } from "./mistake.js";

/** The keywords that hold schemas by name, among which a keyword may stand unnoticed. */
export type SectionKeyword = "properties" | "patternProperties" | "$defs" | "definitions";

/** What a section has to be instead, if a keyword of its schema has slipped into it. */
export type MisplacedObjection<Section, Keyword extends string, Schema> =
  Section extends HoldsKeyword ? EntriesFlagged<Section, MisplacedIn<Section, Schema>, Keyword>
  : never;

type ClosingKeyword = "additionalProperties" | "unevaluatedProperties";

type HoldsKeyword =
  | { additionalProperties: false }
  | { unevaluatedProperties: false }
  | { required: readonly unknown[] };

/** A `false` may be meant where the schema has that keyword too, or describes other schemas. */
type MisplacedIn<Section, Schema> =
  | (Section extends { required: readonly unknown[] } ? "required" : never)
  | ("properties" extends keyof Section ? never
    : Exclude<FalseEntries<Section, ClosingKeyword>, keyof Schema>);

type FalseEntries<Section, Names extends string> =
  Names extends unknown ?
    Section extends Record<Names, false> ?
      Names
    : never
  : never;

type EntriesFlagged<Section, Names extends string, Keyword extends string> =
  [Names] extends [never] ? never
  : {
      [Name in keyof Section]: Name extends Names ?
        Mistake<`'${Name}' is one brace too deep: move it beside '${Keyword}'`>
      : Unchecked;
    };
