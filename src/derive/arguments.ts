import type { Indexable } from "../sets/unions.js";
import type { Knowledge, NamesOfSchema } from "./derived.js";
import type { PartsOf } from "./parts.js";
import type { RefusalOf } from "./refusal.js";

// Each of these picks a member of an interface. For a type parameter the key is not known, and the
// compiler takes the index signature: generic code is checked when it runs.

/** Expected in place of an argument, so that the compiler's error shows the sentence. */
interface Refused<out Sentence> {
  readonly refused: Sentence;
}

/** The constraint of a schema that properties are derived from, written `Schema extends Derivable<Schema>`. */
export type Derivable<Schema> = SchemaByKnowledge<Schema>[Knowledge<Schema>];

interface SchemaByKnowledge<in out Schema> {
  literal: UnlessRefused<RefusalsOfEach<Schema>>;
  [otherwise: string]: object | boolean;
}

type RefusalsOfEach<Schema> =
  Schema extends unknown ? RefusalOf<PartsOf<Schema, Schema>, Schema> : never;

type UnlessRefused<Sentences> = [Sentences] extends [never] ? object : Refused<Sentences>;

/** The name of a property of `Schema`. */
export type NameIn<Schema> = NameByKnowledge<Schema>[Knowledge<Schema>];

interface NameByKnowledge<in out Schema> {
  literal: NamesOfSchema<Schema> & string;
  [otherwise: string]: string;
}

/** The keywords that would give the added properties a meaning that `extend` cannot keep. */
export const UNMERGED_KEYWORDS = [
  "$ref",
  "allOf",
  "anyOf",
  "oneOf",
  "union",
  "not",
  "if",
  "patternProperties",
  "dependencies",
  "dependentRequired",
  "dependentSchemas",
  "$defs",
  "definitions",
] as const;

/** What `extend` adds. `Names` are those that it may require. */
export interface Addition<out Names>
  extends Indexable, Partial<Record<(typeof UNMERGED_KEYWORDS)[number], never>> {
  readonly type?: "object";
  readonly properties?: object;
  readonly required?: readonly Names[];
}
