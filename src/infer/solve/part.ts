import type { Indexable, IsUnion } from "../../sets/unions.js";
import type { DefaultedNames } from "../keywords/default.js";
import type { ExcludedValues, ValueLists } from "../keywords/enum.js";
import type { DescribedPositions } from "../keywords/items.js";
import type {
  KeysTakers,
  KnownProperties,
  NamesIn,
  PatternsOf,
  RequiredNames,
  SparedProperties,
} from "../keywords/names.js";
import type { Role, Roles } from "../keywords/roles.js";
import type { KindSetOf } from "../keywords/type.js";
import type { Conjuncts, Links, UnionChoices } from "./combinators.js";
import type { OpenPart } from "./open.js";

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
  keywords: keyof Schema;
  roles: Roles[keyof Schema];
  /** `Parts["exists"] extends never` tests for no parts without instantiating each of them. */
  exists: true;
  /** The part in the form that the members below expect. */
  opened: "own" extends this["roles"] ? this : OpenPart<this>;

  conjuncts: "conjunct" extends this["roles"] ? Conjuncts<keyof Schema, this> : never;
  links: "link" extends this["roles"] ? Links<keyof Schema, this> : never;
  unions: "union" extends this["roles"] ? UnionChoices<keyof Schema, this> : never;

  kinds: KindSetOf<Schema, Exempt>;
  valueLists: "listing" extends this["roles"] ? ValueLists<Schema, Exempt> : never;
  excluded: ExcludedValues<Schema, Exempt>;

  properties: KnownProperties<Schema>;
  keysTaker: KeysTakers<this["properties"]>;
  declared: NamesIn<this["properties"]>;
  declaresNoFalse: this["properties"] extends NoneFalse ? true : false;
  required: RequiredNames<Schema>;
  defaulted: DefaultedNames<Schema>;
  patterns: PatternsOf<Schema>;
  spared: SparedProperties<Schema>;
  positions: DescribedPositions<Schema>;

  /** Each of these is the part itself if it shapes such a value or keys, and otherwise `never`. */
  ofObject: "object" extends this["roles"] ? this : never;
  ofArray: "array" extends this["roles"] ? this : never;
  ofOtherKeys: "sweeping" extends this["roles"] ? this : never;
}

interface NoneFalse {
  readonly [name: string]: true | object;
}

/**
 * A part for a subschema that describes another value: a property, an item or a key.
 * A schema that allows everything needs none.
 */
export type ChildPart<Schema, Scope> = true extends Schema ? never : Part<Schema, Scope, never>;

/** A part for a subschema that describes the same value as `Parent`. */
export type SameValuePart<Schema, Parent extends Indexable> = Part<
  Schema,
  Parent["scope"],
  Parent["exempt"]
> &
  unknown;

/** Distributes: a part for each member of the union `Schemas`. */
export type SameValuePartEach<Schemas, Parent extends Indexable> =
  Schemas extends unknown ? SameValuePart<Schemas, Parent> : never;

/** The parts that have a keyword with the role `Wanted`. */
export type WithRole<Parts extends Indexable, Wanted extends Role> =
  Parts extends unknown ?
    Wanted extends Parts["roles"] ?
      Parts
    : never
  : never;

/**
 * Whether the parts are one schema in one scope. Comparing the parts themselves is dearer.
 * Different keywords tell at once, where `IsUnion` looks at each member.
 */
export type IsOneSchema<Parts extends Indexable> =
  Parts["keywords"] extends keyof Parts["schema"] ?
    true extends IsUnion<Parts["schema"]> | IsUnion<Parts["scope"]> ?
      false
    : true
  : false;
