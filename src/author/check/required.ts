import type {
  DeclaredNames,
  ExactTemplate,
  FindSubschemas,
  Part,
  PatternsOf,
} from "../../infer/index.js";
import type { Indexable, Opaque } from "../../sets/unions.js";
import type { InPlaceKeyword } from "../../schema/families.js";
import type { Fullest, FullestParts, FullestScope } from "./fullest.js";
import type { Mistake, QuotedValue } from "./mistake.js";
import type { SameValueParts, SubschemaPartsAt } from "./related-parts.js";

/** What `required` has to be instead, if it lists a name that nothing declares. */
export type RequiredObjection<List, Schema extends Indexable, At extends Indexable> =
  List extends readonly (keyof Schema["properties"])[] ? never
  : string[] extends List ? never
  : List extends readonly NamesKnownTo<At["head"], never>[] ? never
  : List extends readonly RequirableNames<At>[] ? never
  : {
      [Position in keyof List]: List[Position] extends RequirableNames<At> ? unknown
      : RequirableNames<At> | Mistake<`${QuotedValue<List[Position]>} is not among the properties`>;
    };

/**
 * The names that `required` may list at a place: those that some schema for the same value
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
