import type { Conjuncts, Links, Unions } from "../keywords/combinators.js";
import type { Defaults } from "../keywords/default.js";
import type { Excluded, ValueLists } from "../keywords/enum.js";
import type { ArrayKeyword } from "../keywords/items.js";
import type { DeclaredNames, RequiredNames } from "../keywords/names.js";
import type { ObjectKeyword } from "../keywords/properties.js";
import type { Refused } from "../keywords/type.js";
import type { Mergeable } from "./direct.js";
import type { Opened } from "./open.js";
import type { Fields } from "../../sets/unions.js";

/**
 * One schema that applies to a value, with the scope that its references resolve in.
 * A union of parts means that all of them apply.
 *
 * The members are the facts that the engine asks for. The compiler works each out when it is first
 * read and keeps it, and reading one from a union of parts costs nothing more.
 *
 * `Exempt` is `"null"` inside a `nullable` schema, where no keyword can refuse `null`.
 * The variance is stated so that the compiler does not spend instantiations on finding it.
 */
export interface Part<in out Schema, in out Scope, in out Exempt> {
  schema: Schema;
  scope: Scope;
  exempt: Exempt;
  /**
   * Pick from these with `Extract`. An intersection can be reduced to `never` too early, from
   * what the compiler assumes about a part that is not yet known.
   */
  keywords: keyof Schema;
  /** `Parts["exists"] extends never` tests for no parts without instantiating each of them. */
  exists: true;
  /** The part in the form that the members below expect. */
  opened: Opened<this>;

  conjuncts: Conjuncts<this>;
  links: Links<this>;
  unions: Unions<this>;

  refusedKinds: Refused<Schema, Exempt>;
  valueLists: ValueLists<Schema, Exempt>;
  excluded: Excluded<Schema, Exempt>;
  required: RequiredNames<Schema>;
  declared: DeclaredNames<Schema>;
  defaulted: Defaults<Schema>;
  properties: Mergeable<Schema>;

  /** Each of these is the part itself if it has such a keyword, and otherwise `never`. */
  ofObject: Having<this, ObjectKeyword>;
  ofArray: Having<this, ArrayKeyword>;
  ofValue: Having<this, ObjectKeyword | ArrayKeyword | "type" | "~kinds" | "const" | "enum">;
}

/**
 * A part for a subschema that describes another value: a property, an item or a key.
 * A schema that allows everything needs none.
 */
export type Child<Schema, Scope> = true extends Schema ? never : Part<Schema, Scope, never>;

/** A part for a subschema that describes the same value as `Parent`. */
export type Beside<Schema, Parent extends Fields> = Part<
  Schema,
  Parent["scope"],
  Parent["exempt"]
> &
  unknown;

/** The parts that have one of `Keywords`. */
export type Having<Parts extends Fields, Keywords> =
  Parts extends unknown ?
    Extract<Parts["keywords"], Keywords> extends never ?
      never
    : Parts
  : never;

// The engine writes schemas of its own, with keywords that start with `~`.

/** Allows only values of these kinds. */
export interface Only<in out Kinds> {
  "~kinds": Kinds;
}

/** Allows what any member of the union `Schemas` allows. */
export interface Either<in out Schemas> {
  anyOf: Schemas[];
}
