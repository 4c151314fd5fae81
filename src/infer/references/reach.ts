import type { Fields, Opaque } from "../../sets/unions.js";
import type { Enter } from "./scope.js";
import type { Target } from "./target.js";

/**
 * The schemas, and all that `$ref`, `allOf`, `anyOf` and `oneOf` lead to from them. `null` stands
 * for those that are more than five references away, which is how a cycle shows.
 */
export type Reachable<Schemas, Scope extends Fields> = Opaque<ReachFrom<Schemas, Scope, []>>;

type ReachFrom<Schemas, Scope extends Fields, Hops extends unknown[]> =
  Schemas extends Leading ?
    unknown extends Schemas ?
      null
    : Schemas | ReachBy<keyof Schemas & LeadingKeyword, Schemas, Enter<Schemas, Scope>, Hops>
  : Schemas;

type LeadingKeyword = "$ref" | "allOf" | "anyOf" | "oneOf";

type Leading = { $ref: unknown } | { allOf: unknown } | { anyOf: unknown } | { oneOf: unknown };

type ReachBy<Keyword, Schema extends Fields, Scope extends Fields, Hops extends unknown[]> =
  Keyword extends "$ref" ?
    Hops extends [0, 0, 0, 0, 0] ?
      null
    : ReachTarget<Target<Schema["$ref"], Scope>, [...Hops, 0]>
  : ReachFrom<Schema[Keyword & string][number], Scope, Hops>;

type ReachTarget<Found extends Fields, Hops extends unknown[]> = ReachFrom<
  Found["schema"],
  Found["scope"],
  Hops
>;
