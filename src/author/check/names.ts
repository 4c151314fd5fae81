import type {
  DeclaredNames,
  ExactTemplate,
  FindSubschemas,
  Part,
  PatternsOf,
} from "../../infer/index.js";
import type { Indexable, Opaque, OrElse } from "../../sets/unions.js";
import type { InPlaceKeyword } from "../../schema/families.js";
import type { Fullest, FullestParts, FullestScope } from "./fullest.js";
import type { Mistake, QuotedValue, Unchecked, WithChoices } from "./mistake.js";
import type { SameValueParts, SubschemaPartsAt } from "./related-parts.js";

// The keywords that name properties: `required`, and the dependencies.

/** What a list of names has to be instead, if it has one that nothing declares. */
export type NamesObjection<List, Schema extends Indexable, At extends Indexable> =
  List extends readonly (keyof Schema["properties"])[] ? never
  : string[] extends List ? never
  : List extends readonly NamesKnownTo<At["head"], never>[] ? never
  : List extends readonly RequirableNames<At>[] ? never
  : { [Position in keyof List]: ExpectedName<List[Position], RequirableNames<At>> };

type ExpectedName<Name, Known> =
  [Name] extends [Known] ? Unchecked : WithChoices<NameMistake<Exclude<Name, Known>>, Known>;

type NameMistake<Name> = Mistake<`${QuotedValue<Name>} is not among the properties`> & unknown;

export type DependencyKeyword = "dependencies" | "dependentRequired" | "dependentSchemas";

/** Likewise for the keys of a dependency, and the names that it lists. */
export type DependenciesObjection<Rules, Schema extends Indexable, At extends Indexable> =
  [NamesObjection<NamesInRules<Rules, keyof Rules>[], Schema, At>] extends [never] ? never
  : {
      [Key in keyof Rules]: TriggerName<Rules, Key> extends RequirableNames<At> ?
        Rules[Key] extends readonly string[] ?
          OrElse<NamesObjection<Rules[Key], Schema, At>, Unchecked>
        : Unchecked
      : NameMistake<TriggerName<Rules, Key>>;
    };

type NamesInRules<Rules, Keys extends keyof Rules> =
  Keys extends unknown ?
    TriggerName<Rules, Keys> | Extract<Extract<Rules[Keys], readonly unknown[]>[number], string>
  : never;

/** The schema `false` forbids a key, which then needs no declaring. */
type TriggerName<Rules, Key extends keyof Rules> =
  [Rules[Key]] extends [false | undefined] ? never : `${Key & (string | number)}`;

/**
 * The names that may be given at a place: those that some schema for the same value
 * declares. That is any name if none close by has `properties`, or if one describes other keys too.
 */
type RequirableNames<At extends Indexable> = NamesKnownTo<
  FullestParts<At["head"]>,
  Opaque<RelativesAlongWay<At["kin"], []>>
>;

type NamesKnownTo<Head extends Indexable, Relatives extends Indexable> =
  "properties" extends SameValueParts<Head>["keywords"] ?
    NamesAllowedByParts<SameValueParts<Head | Relatives>>
  : string;

type NamesAllowedByParts<Parts extends Indexable> =
  "~unresolved" extends Parts["keywords"] ? string
  : | DeclaredNames<Parts["schema"]>
    | NamesMatchingPatterns<PatternsOf<Parts["schema"]>>
    | NamesOfOtherKeys<Parts["schema"]>;

type NamesMatchingPatterns<Patterns> =
  Patterns extends unknown ?
    [ExactTemplate<Patterns>] extends [never] ?
      string
    : ExactTemplate<Patterns>
  : never;

type NamesOfOtherKeys<Schemas> =
  Schemas extends { additionalProperties: object } | { unevaluatedProperties: object } ? string
  : never;

/** The way from a parent's place to a subschema, kept to find other schemas for the same value. */
export interface WayFromParent<in out Parent, in out Keyword, in out Key, in out Schema> {
  parent: Parent;
  keyword: Keyword;
  key: Key;
  schema: Schema;
}

/** Those other schemas. They are sought only when a name is in doubt, and through four parents. */
type RelativesAlongWay<Way extends Indexable, Climbed extends unknown[]> =
  Way extends unknown ?
    Way["keyword"] extends "$defs" | "definitions" ?
      PartsMixingIn<
        CompositeSchemasIn<FullestScope<Way["parent"]["scope"]>>,
        FullestScope<Way["parent"]["scope"]>,
        Fullest<Way["schema"]>
      >
    : Climbed["length"] extends 4 ? never
    : SubschemaPartsAt<
        SameValueParts<
          | FullestParts<Way["parent"]["head"]>
          | Opaque<RelativesAlongWay<Way["parent"]["kin"], [...Climbed, 0]>>
        >,
        Way["keyword"] extends "contains" ? "items" | "contains" : Way["keyword"],
        Way["key"]
      >
  : never;

type CompositeSchema =
  | { [Keyword in InPlaceKeyword]: Record<Keyword, unknown> }[InPlaceKeyword]
  | { $ref: string; properties: object };

type CompositeSchemasIn<Scope extends Indexable> =
  Scope["resource"] | FindSubschemas<Scope, CompositeSchema>;

/** The schemas that mix a definition in. */
type PartsMixingIn<Schemas, Scope, Definition> =
  Schemas extends unknown ? IfMixingIn<Part<Schemas, Scope, never>, Definition> : never;

type IfMixingIn<One extends Indexable, Definition> =
  true extends IsAmongSchemas<Definition, SameValueParts<One>["schema"]> ? One : never;

type IsAmongSchemas<Schema, Others> =
  Others extends Schema ?
    Schema extends Others ?
      true
    : false
  : false;
