import type { KnownFormat, TypeName } from "../../schema/keywords.js";
import type { Box, CommonParameter, Indexable, Intersect } from "../../sets/unions.js";
import type { DeclaredTypes, Kind, KindsOfType, TypeNames, TypesByKind } from "../keywords/type.js";
import type { PrimitiveShape } from "./fast/shapes.js";

// `Entries` are those of the `deserialize` option.

/**
 * The schemas that an entry may apply to, alone or with the other schemas for the same value.
 * So are the lists of such primitives. All others keep to the fast path.
 */
export type ConvertibleBy<Entries> =
  MayFitEntry<Entries> | { items: MayFitEntry<Entries> & PrimitiveShape };

type MayFitEntry<Entries> =
  Entries extends { pattern: infer Patterns } ? MayFitPattern<Patterns> : never;

type MayFitPattern<Patterns> =
  Patterns extends { type: infer Name extends string } ?
    keyof Patterns extends "type" ?
      { type: Name | readonly unknown[] }
    : Omit<Patterns, "type"> & Indexable & { type?: Name | readonly unknown[] }
  : Patterns;

/** The schemas that surely fit no pattern, nor do their items, as far as a glance can tell. */
export type InconvertibleBy<Entries> =
  [Entries] extends [never] ? unknown
  : true | (Unfitting<Entries> & { items?: Unfitting<Entries> });

type Unfitting<Entries> = Indexable &
  CommonParameter<Entries extends { pattern: infer Patterns } ? UnfittingEach<Patterns> : never>;

/** A schema misses a pattern by lacking a keyword of it, or by having another `format` or `type`. */
type UnfittingEach<Patterns> =
  Patterns extends unknown ? (schema: SchemaMissing<Patterns, RequiredKeysOf<Patterns>>) => void
  : never;

type SchemaMissing<Pattern, Keyword> =
  Keyword extends keyof Pattern ?
    Keyword extends "type" ? { type: OtherTypes<Exclude<TypeName, Pattern[Keyword]>> }
    : Keyword extends "format" ? Indexable & { format?: Exclude<KnownFormat, Pattern[Keyword]> }
    : Indexable & { [Name in Keyword]?: never }
  : never;

type OtherTypes<Names> = Names | readonly Names[];

export type ConvertingKeywords<Entries> =
  Entries extends { pattern: infer Patterns } ? KeywordsOfEach<Patterns> : never;

type KeywordsOfEach<Patterns> = Patterns extends unknown ? Exclude<keyof Patterns, "type"> : never;

type RequiredKeysOf<Pattern> = keyof {
  [Key in keyof Pattern as undefined extends Pattern[Key] ? never : Key]: 0;
};

/** The entries whose pattern the schema fits, provided that a list of types has the pattern's. */
export type NearConversions<Entries extends Indexable, Schema> =
  Entries extends unknown ?
    Schema extends MayFitEntry<Entries> ?
      Entries
    : never
  : never;

/** The type of a primitive with these near conversions. Many schemas share one such call. */
export type ConvertedLeaf<Near extends Indexable, Type> =
  Type extends unknown ? ConvertedOrKept<OfDeclaredType<Near, TypeNames<Type>>, KindsOfType<Type>>
  : never;

type OfDeclaredType<Entries extends Indexable, Names> =
  Entries extends { pattern: { type: infer Name extends string } } ?
    Name extends Names ?
      Entries
    : never
  : Entries;

type ConvertedOrKept<Entries extends Indexable, Kinds> =
  Kinds extends ConvertedKinds<Entries> ? OutputTypes<Entries, Kinds>
  : TypesByKind[Kinds & keyof TypesByKind];

/** The entries whose pattern one of the schemas fits. A pattern's `type` may be met by any of them. */
export type MatchingConversions<Entries, Schemas> =
  Entries extends Indexable ?
    true extends FitsPattern<Entries["pattern"], Schemas> ?
      Entries
    : never
  : never;

type FitsPattern<Patterns, Schemas> =
  Patterns extends { type: string } ?
    Patterns["type"] extends DeclaredTypes<Schemas> ?
      IsEachAssignable<Schemas, Omit<Patterns, "type"> & object>
    : false
  : IsEachAssignable<Schemas, Patterns>;

type IsEachAssignable<Schemas, Pattern> = Schemas extends Pattern ? true : false;

/** The kinds of value that the entries replace. `null` stays, unless a pattern is for it. */
export type ConvertedKinds<Entries extends Indexable> =
  Entries extends unknown ?
    Entries["pattern"] extends { type: infer Name extends string } ?
      KindsOfType<Name>
    : Exclude<Kind, "null">
  : never;

/** For each kind, the intersection of the outputs that apply to it. */
export type OutputTypes<Entries extends Indexable, Kinds> =
  Kinds extends ConvertedKinds<Entries> ?
    Intersect<BoxedOutputs<Entries, Kinds>> extends { content: infer Output } ?
      Output
    : never
  : never;

type BoxedOutputs<Entries extends Indexable, One> =
  Entries extends unknown ?
    One extends ConvertedKinds<Entries> ?
      Box<Entries["output"]>
    : never
  : never;
