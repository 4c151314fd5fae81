import type { JSONSchema } from "typeof-schema";
import type { ByName, Keywords } from "../schema/keywords.js";
import type { Indexable, OnceKnown } from "../sets/unions.js";
import type { Knowledge, NamesOfSchema } from "./derived.js";
import type { ValueIn } from "./entries.js";
import type { DeclaredIn, LoneStruct, PartsOf } from "./parts.js";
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
  Schema extends LoneStruct ? never : RefusalOf<PartsOf<Schema, Schema>, Schema>;

type UnlessRefused<Sentences> = SchemaByRefusal<Sentences>[[Sentences] extends [never] ? string
: "refused"];

interface SchemaByRefusal<in out Sentences> {
  refused: Refused<Sentences>;
  [otherwise: string]: object;
}

/** The constraint of any schema. The last member is for the editor, which completes its keywords. */
export type AnySchema = object | JSONSchema;

/** The name of a property of `Schema`. */
export type NameIn<Schema> = NameByKnowledge<Schema>[Knowledge<Schema>];

interface NameByKnowledge<in out Schema> {
  literal: NamesOfSchema<Schema> & string;
  [otherwise: string]: string;
}

/** A list of names, or none for all of them. */
export type SomeOrAll<Schema> = readonly [names?: readonly NameIn<Schema>[] | undefined];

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

/** The constraint of what `extend` adds to `Schema`. */
export type AdditionTo<Schema, More> = AdditionByKnowledge<Schema, More>[OnceKnown<
  keyof More["properties" & keyof More],
  Knowledge<More>
>];

interface AdditionByKnowledge<in out Schema, in out More> {
  literal: [StrayKeys<More>] extends [never] ?
    [ValueIn<More, "properties" | "required">] extends [never] ?
      Refused<"adds { properties, required }">
    : Addition<NameIn<Schema> | DeclaredIn<More>>
  : Refused<`adds { properties, required }, and not ${StrayKeys<More>}`>;
  /** The second member is for the editor, which infers nothing while it completes. */
  [otherwise: string]: object | Addition<NameIn<Schema>, ByName<JSONSchema>>;
}

/** A whole schema may be added, so its other keywords pass. */
type StrayKeys<More> = Exclude<keyof More & string, keyof Keywords<never> | `x-${string}`>;

/** `Names` are those that it may require. */
interface Addition<out Names, out Properties = object>
  extends Indexable, Partial<Record<(typeof UNMERGED_KEYWORDS)[number], never>> {
  readonly type?: "object";
  readonly properties?: Properties;
  /** The first member has the compiler infer tuples in `flag ? ["a"] : []`. */
  readonly required?: readonly [] | readonly Names[];
}
