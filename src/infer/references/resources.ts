import type { ListKeyword, NamedKeyword, SingleKeyword } from "../../schema/families.js";
import type { Keywords } from "../../schema/keywords.js";
import type { Indexable, Opaque } from "../../sets/unions.js";
import type { HasAddress, Identified, Scope, StartsResource } from "./scope.js";

// Finding a schema by `$id` or by anchor means walking its document. That happens only for a
// reference that needs it, and the compiler caches the walk.

/** The scopes of the user's document and of those in the `references` option. */
export type DocumentScopes<Around extends Indexable> =
  Scope<Around["document"], Around> | ScopeOfEach<Around["settings"]["documents"], Around>;

type ScopeOfEach<Resources, Outer extends Indexable> =
  Resources extends unknown ? Scope<Resources, Outer> : never;

/** `Scopes`, and the scopes of all the resources that are embedded in them. */
export type WithEmbedded<Scopes extends Indexable> = Opaque<AddEmbedded<Scopes, never>>;

type AddEmbedded<Scopes extends Indexable, Found extends Indexable> =
  [Scopes] extends [never] ? Found : AddEmbedded<EmbeddedScopes<Scopes>, Found | Scopes>;

type EmbeddedScopes<Scopes extends Indexable> =
  Scopes extends unknown ?
    ScopeOfEach<ThoseWithAddress<FindSubschemas<Scopes, Landmark>, Scopes["draft"]>, Scopes>
  : never;

type ThoseWithAddress<Schemas, Draft> =
  Schemas extends unknown ?
    HasAddress<Schemas, Draft> extends true ?
      Schemas
    : never
  : never;

/** The schemas of one resource that may have an anchor. */
export type AnchorCandidates<Within extends Indexable> =
  Within["resource"] | InSameResource<FindSubschemas<Within, Landmark>, Within["draft"]>;

type InSameResource<Schemas, Draft> =
  Schemas extends Identified ?
    StartsResource<Schemas, Draft> extends true ?
      never
    : Schemas
  : Schemas;

type Landmark = Identified | { $anchor: string } | { $dynamicAnchor: string };

/** The subschemas of a resource that are assignable to `Wanted`. */
export type FindSubschemas<Within extends Indexable, Wanted> = Opaque<
  WalkLevels<
    DirectSubschemas<Within["resource"]> | ComponentSchemas<Within["resource"]>,
    Within["draft"],
    Wanted,
    never,
    []
  >
>;

type ComponentSchemas<Document> =
  Document extends { components: { schemas: infer Schemas } } ? Schemas[keyof Schemas] : never;

/** Does not go into other resources. An interface may contain itself, hence the last level. */
type WalkLevels<Level, Draft, Wanted, Found, Depth extends unknown[]> =
  [Level] extends [never] ? Found
  : Depth["length"] extends 200 ? Found
  : WalkLevels<
      DirectSubschemas<InSameResource<Level, Draft>>,
      Draft,
      Wanted,
      Found | Extract<Level, Wanted>,
      [...Depth, 0]
    >;

/** A schema with every keyword is as wide as `JSONSchema`, and says nothing of its subschemas. */
type DirectSubschemas<Schemas> =
  Schemas extends unknown ?
    keyof Schemas & (SingleKeyword | ListKeyword | NamedKeyword) extends never ? never
    : keyof Keywords<never> extends keyof Schemas ? never
    : | SchemasListed<Schemas[keyof Schemas & (SingleKeyword | ListKeyword)]>
      | SchemasNamed<Schemas[keyof Schemas & NamedKeyword]>
  : never;

type SchemasListed<Value> =
  unknown extends Value ? never
  : Value extends readonly unknown[] ? KnownObjects<Value[number]>
  : KnownObjects<Value>;

type SchemasNamed<Value> = Value extends object ? KnownObjects<Value[keyof Value]> : never;

type KnownObjects<Value> = unknown extends Value ? never : Extract<Value, object>;
