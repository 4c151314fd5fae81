import type { Indexable, Opaque } from "../../sets/unions.js";
import type { ScopeInside } from "./scope.js";
import type { ReferenceTarget } from "./target.js";

/**
 * The schemas, and all that `$ref`, `allOf`, `anyOf` and `oneOf` lead to from them. `null` stands
 * for those that are more than five references away, which is how a cycle shows.
 */
export type Reachable<Schemas, Scope extends Indexable> = Opaque<ReachFrom<Schemas, Scope, []>>;

type ReachFrom<Schemas, Scope extends Indexable, Hops extends unknown[]> =
  Schemas extends LeadsOnward ?
    unknown extends Schemas ?
      null
    : Schemas | ReachBy<keyof Schemas & LeadingKeyword, Schemas, ScopeInside<Schemas, Scope>, Hops>
  : Schemas;

type LeadingKeyword = "$ref" | "allOf" | "anyOf" | "oneOf";

type LeadsOnward = { $ref: unknown } | { allOf: unknown } | { anyOf: unknown } | { oneOf: unknown };

type ReachBy<Keyword, Schema extends Indexable, Scope extends Indexable, Hops extends unknown[]> =
  Keyword extends "$ref" ?
    Hops extends [0, 0, 0, 0, 0] ?
      null
    : ReachTarget<ReferenceTarget<Schema["$ref"], Scope>, [...Hops, 0]>
  : ReachFrom<Schema[Keyword & string][number], Scope, Hops>;

type ReachTarget<Found extends Indexable, Hops extends unknown[]> = ReachFrom<
  Found["schema"],
  Found["scope"],
  Hops
>;
