import type { FindSubschemas, Locate } from "../../infer/index.js";
import type { IsLiteral } from "../../sets/literals.js";
import type { Indexable, NamesOf } from "../../sets/unions.js";
import type { FullestScope } from "./fullest.js";
import type { Mistake, QuotedValue, WithChoices } from "./mistake.js";

/** What a dead `$ref` has to be instead. The pointers stand beside the sentence so that the editor offers them. */
export type ReferenceObjection<Reference, Scope extends Indexable> =
  [Reference, IsLiteral<Reference>] extends ["" | `#${string}`, true] ?
    Reference extends "" ? WithChoices<Mistake<"the reference is empty">, OfferedPointers<Scope>>
    : // This passes, as it does in Ajv, but it is most likely still being typed.
    Reference extends "#/" ? OfferedPointers<Scope> | Reference
    : IsDeadReference<Reference, Scope> extends true ?
      WithChoices<Mistake<`${QuotedValue<Reference>} leads nowhere`>, OfferedPointers<Scope>>
    : never
  : never;

type IsDeadReference<Reference, Scope extends Indexable> =
  [Locate<Reference, Scope>] extends [never] ?
    [Locate<Reference, FullestScope<Scope>>] extends [never] ?
      Reference extends `#/${string}` ? true
      : Reference extends `#${PossibleAnchors<FullestScope<Scope>>}` ? false
      : true
    : false
  : false;

type PossibleAnchors<Scope extends Indexable> = Extract<
  Scope["resource"] | FindSubschemas<Scope, { $anchor: string }>,
  { $anchor: string }
>["$anchor"];

/** The local references that the editor offers: the root, definitions, and the root's properties. */
type OfferedPointers<Scope extends Indexable> =
  Scope extends unknown ?
    "#" | PointersIntoSections<Scope["resource"], "#", "$defs" | "definitions" | "properties">
  : never;

type PointersIntoSections<Schema, Path extends string, Sections extends string> =
  Sections extends keyof Schema ?
    PointersToEntries<
      Schema[Sections] & Indexable,
      `${Path}/${Sections}`,
      NamesOf<Schema[Sections]>
    >
  : never;

type PointersToEntries<Section extends Indexable, Path extends string, Names extends string> =
  Names extends unknown ?
    | `${Path}/${EscapedPointerToken<Names>}`
    | PointersToInnerDefinitions<Section[Names], `${Path}/${EscapedPointerToken<Names>}`>
  : never;

/** Definitions may hold definitions of their own. */
type PointersToInnerDefinitions<Schema, Path extends string> =
  Schema extends { $defs: object } | { definitions: object } ?
    PointersIntoSections<Schema, Path, "$defs" | "definitions">
  : never;

type EscapedPointerToken<Name extends string> = TextReplaced<
  TextReplaced<TextReplaced<TextReplaced<Name, "~", "~0">, "/", "~1">, "%", "%25">,
  " ",
  "%20"
>;

type TextReplaced<Text extends string, From extends string, To extends string> =
  Text extends `${infer Head}${From}${infer Rest}` ? `${Head}${To}${TextReplaced<Rest, From, To>}`
  : Text;
