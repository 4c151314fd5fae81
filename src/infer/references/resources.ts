import type { ListKeyword, NamedKeyword, SingleKeyword } from "../../schema/families.js";
import type { SchemaObject } from "../../schema/json-schema.js";
import type { Fields, Opaque } from "../../sets/unions.js";
import type { Scope, StartsResource } from "./scope.js";

// Finding a schema by `$id` or by anchor means walking its document. That happens only for a
// reference that needs it, and the compiler caches the walk.

/** The scopes of the user's document and of those in the `references` option. */
export type Documents<Around extends Fields> =
  | Scope<Around["document"], Around>
  | (Around["options"] extends { references: readonly (infer Others)[] } ?
      ScopeOfEach<Others, Around>
    : never);

type ScopeOfEach<Resources, Outer extends Fields> =
  Resources extends unknown ? Scope<Resources, Outer> : never;

/** `Scopes`, and the scopes of all the resources that are embedded in them. */
export type WithEmbedded<Scopes extends Fields> = Opaque<Spread<Scopes, never>>;

type Spread<Scopes extends Fields, Found extends Fields> =
  [Scopes] extends [never] ? Found : Spread<Embedded<Scopes>, Found | Scopes>;

type Embedded<Scopes extends Fields> =
  Scopes extends unknown ?
    ScopeOfEach<Resources<Collect<Scopes, Landmark>, Scopes["draft"], true>, Scopes>
  : never;

/** The schemas of one resource that have an identifier or an anchor. */
export type Anchored<Within extends Fields> =
  Within["resource"] | Resources<Collect<Within, Landmark>, Within["draft"], false>;

type Resources<Schemas, Draft, Wanted> =
  Schemas extends unknown ?
    StartsResource<Schemas, Draft> extends Wanted ?
      Schemas
    : never
  : never;

type Landmark = { $id: string } | { id: string } | { $anchor: string } | { $dynamicAnchor: string };

/** The subschemas of a resource that are assignable to `Wanted`. */
export type Collect<Within extends Fields, Wanted> = Opaque<
  Walk<
    Subschemas<Within["resource"]> | Components<Within["resource"]>,
    Within["draft"],
    Wanted,
    never,
    []
  >
>;

type Components<Document> =
  Document extends { components: { schemas: infer Schemas } } ? Schemas[keyof Schemas] : never;

/** Goes level by level, and not into other resources. An interface may contain itself, hence the last level. */
type Walk<Level, Draft, Wanted, Found, Depth extends unknown[]> =
  [Level] extends [never] ? Found
  : Depth["length"] extends 200 ? Found
  : Walk<Below<Level, Draft>, Draft, Wanted, Found | Extract<Level, Wanted>, [...Depth, 0]>;

type Below<Schemas, Draft> =
  Schemas extends Landmark ?
    StartsResource<Schemas, Draft> extends true ?
      never
    : Subschemas<Schemas>
  : Subschemas<Schemas>;

type Subschemas<Schema> =
  keyof Schema & (SingleKeyword | ListKeyword | NamedKeyword) extends never ? never
  : SchemaObject extends Schema ? never
  : | Members<Schema[keyof Schema & (SingleKeyword | ListKeyword)]>
    | Entries<Schema[keyof Schema & NamedKeyword]>;

type Members<Value> =
  unknown extends Value ? never
  : Value extends readonly unknown[] ? Objects<Value[number]>
  : Objects<Value>;

type Entries<Value> = Value extends object ? Objects<Value[keyof Value]> : never;

type Objects<Value> = unknown extends Value ? never : Extract<Value, object>;
