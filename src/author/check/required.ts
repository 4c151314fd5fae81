import type {
  Child,
  Collect,
  DeclaredNames,
  Evaluators,
  Part,
  PatternsOf,
  Template,
} from "../../infer/index.js";
import type { Fields, Opaque } from "../../sets/unions.js";
import type { InPlaceKeyword } from "../../schema/families.js";

/**
 * The names that `required` may list at a place: those that some schema for the same value
 * declares. That is any name if none close by has `properties`, or if one describes other keys too.
 */
export type RequirableNames<At extends Fields> =
  "properties" extends Family<At["head"]>["keywords"] ?
    Names<Family<At["head"] | Opaque<Relatives<At["kin"], []>>>>
  : string;

/** The parts, and their subschemas for the same value. */
type Family<Parts extends Fields> = Parts["opened"] | Evaluators<Parts["opened"], never>;

type Names<Parts extends Fields> =
  "~unresolved" extends Parts["keywords"] ? string
  : | DeclaredNames<Parts["schema"]>
    | Matched<PatternsOf<Parts["schema"]>>
    | Described<Parts["schema"]>;

type Matched<Patterns> =
  Patterns extends unknown ?
    [Template<Patterns>] extends [never] ?
      string
    : Template<Patterns>
  : never;

type Described<Schemas> =
  Schemas extends { additionalProperties: object } | { unevaluatedProperties: object } ? string
  : never;

/** The way from a parent's place to a subschema, kept to find other schemas for the same value. */
export interface Kin<in out Parent, in out Keyword, in out Key, in out Schema> {
  parent: Parent;
  keyword: Keyword;
  key: Key;
  schema: Schema;
}

/** Those other schemas. They are sought only when a name is in doubt, and through four parents. */
type Relatives<Way extends Fields, Climbed extends unknown[]> =
  Way extends unknown ?
    Way["keyword"] extends "$defs" | "definitions" ?
      Including<Composites<Way["parent"]["scope"]>, Way["parent"]["scope"], Way["schema"]>
    : Climbed["length"] extends 4 ? never
    : Cousins<
        Family<Way["parent"]["head"] | Opaque<Relatives<Way["parent"]["kin"], [...Climbed, 0]>>>,
        Way["keyword"] extends "contains" ? "items" | "contains" : Way["keyword"],
        Way["key"]
      >
  : never;

/** The subschemas at the same keyword and key of other schemas for the parent. */
type Cousins<Parts extends Fields, Keyword, Key> =
  Parts extends unknown ?
    Keyword extends Parts["keywords"] ?
      [Key] extends [never] ? Child<Parts["schema"][Keyword], Parts["scope"]>
      : Key extends keyof Parts["schema"][Keyword] ?
        Child<Parts["schema"][Keyword][Key], Parts["scope"]>
      : never
    : never
  : never;

type Composite =
  | { [Keyword in InPlaceKeyword]: Record<Keyword, unknown> }[InPlaceKeyword]
  | { $ref: string; properties: object };

type Composites<Scope extends Fields> = Scope["resource"] | Collect<Scope, Composite>;

/** The schemas that mix a definition in. */
type Including<Schemas, Scope, Definition> =
  Schemas extends unknown ?
    true extends Among<Definition, Family<Part<Schemas, Scope, never>>["schema"]> ?
      Part<Schemas, Scope, never>
    : never
  : never;

type Among<Schema, Others> =
  Others extends Schema ?
    Schema extends Others ?
      true
    : false
  : false;
