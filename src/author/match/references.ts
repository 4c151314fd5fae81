import type { FindSubschemas, Locate, RootScope, Settings } from "../../infer/index.js";
import type { Indexable, NamesOf, ToTuple } from "../../sets/unions.js";
import type { HasSeveralMembers } from "./identity.js";

// What the references of a large schema say about the way to compare it.

/** Whether a schema has more than 16 definitions, counting the documents in `references`. */
export type HasManyDefinitions<Schema extends Indexable, Options> = AreMany<
  | keyof Schema["definitions"]
  | keyof Schema["$defs"]
  | Extract<Settings<Options>["documents"], { $id: string }>["$id"]
>;

type AreMany<Names> = ToTuple<Names, 17>["length"] extends 17 ? true : false;

/**
 * Whether a chain of references may pass more than 24 definitions, which at four levels each is all
 * that the compiler can follow. After its first eight, a chain stays among the references that eight
 * steps lead to. This only picks the way to compare, so it need not be exact.
 */
export type HasLongChains<Document extends Indexable, Options> = AreMany<
  ReferencesAfterSteps<
    ReferencesUnder<PiecesOf<Document> | Settings<Options>["documents"]>,
    RootScope<Document, Options>,
    []
  >
>;

/** The last step leaves out the members of a named union: a chain passes it once, and takes only one. */
type ReferencesAfterSteps<References, Root extends Indexable, Steps extends unknown[]> =
  Steps["length"] extends 7 ?
    NextReferences<References, Root, { anyOf: unknown } | { oneOf: unknown }>
  : ReferencesAfterSteps<NextReferences<References, Root, never>, Root, [...Steps, 0]>;

type NextReferences<References, Root extends Indexable, Skipped> =
  References extends unknown ?
    Exclude<ReferencesUnder<Exclude<Locate<References, Root>["schema"], Skipped>>, References>
  : never;

/**
 * A document of only the schema's `definitions`, if it needs no more, and otherwise the schema itself.
 * Schemas that have the very same object there then share their types, and the work of comparing them.
 */
export type SharedDocument<Schema extends Indexable> =
  HasSeveralMembers<Schema> extends true ? Schema
  : ReferencesUnder<PiecesOf<Schema>> extends `#/definitions/${NamesOf<Schema["definitions"]>}` ?
    DefinitionsOnly<Schema["definitions"]>
  : Schema;

interface DefinitionsOnly<in out Definitions> {
  definitions: Definitions;
}

/** Each definition is walked on its own, so that other schemas which have it find that cached. */
type PiecesOf<Schema extends Indexable> =
  Omit<Schema, "definitions"> | Schema["definitions"][keyof Schema["definitions"]];

/** The `$ref`s at any depth, and `null` for any other keyword that involves the document. */
type ReferencesUnder<Schemas> =
  Schemas extends object ?
    OwnReference<Schemas | FindSubschemas<{ resource: Schemas; draft: 2020 }, unknown>>
  : never;

type OwnReference<Schemas> =
  Schemas extends unknown ?
    Schemas["$ref" & keyof Schemas] | (keyof Schemas & ScopeKeyword extends never ? never : null)
  : never;

type ScopeKeyword = "$schema" | "$id" | "id" | "$dynamicRef" | "$recursiveRef";
