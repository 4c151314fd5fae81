import type { Cached, CommonParameter, Indexable, IsUnion } from "../../sets/unions.js";
import type { Inherited } from "../keywords/names.js";
import type { ObjectExclusions } from "../solve/exclusion.js";
import type { IsOneSchema } from "../solve/part.js";
import type { DeclaredParts, ObjectRules, PropertyParts } from "../solve/properties.js";
import type { IsImpossible } from "../solve/viability.js";
import type { HiddenNames } from "./direction.js";
import type { SchemaType } from "./fast/schema.js";
import type { FastObjectType } from "./fast/object.js";
import type { OptionalKeys, RequiredKeys } from "./layout.js";
import type {
  ClosedIfRecord,
  IsClosed,
  JoinedNames,
  MissingValue,
  SignatureKeys,
  SignatureParts,
} from "./signatures.js";
import type { PartsType } from "./value.js";

/** The type of the objects that satisfy all the parts. */
export type ObjectType<Parts extends Indexable> =
  Parts["exists"] extends never ? { [x: string]: unknown }
  : "~except" extends Parts["keywords"] ? NarrowedObject<Parts, ObjectPlan<ObjectRules<Parts>>>
  : IsOneSchema<Parts> extends true ? FastObjectType<Parts["schema"], Parts["scope"]>
  : MergedObjectType<Parts>;

export type MergedObjectType<Parts extends Indexable> =
  Parts["exists"] extends never ? { [x: string]: unknown }
  : PlannedObject<ObjectPlan<ObjectRules<ClosedIfRecord<Parts>>>>;

type NarrowedObject<Parts extends Indexable, Plan extends Indexable> =
  IsClosed<Plan["rules"]> extends true ?
    WithExclusions<Parts, ObjectExclusions<Parts, Plan["rules"], Plan["named"]>>
  : PlannedObject<Plan>;

type WithExclusions<Parts extends Indexable, Extra> =
  "nothing left" extends Extra ? never
  : PlannedObject<ObjectPlan<ObjectRules<Parts | Extract<Extra, Indexable>>>>;

/** The keys of an object's type. */
interface ObjectPlan<in out Rules extends Indexable> {
  rules: Rules;
  settings: Rules["parts"]["scope"]["settings"];
  named: Rules["declared"] | Rules["required"] | Rules["listed"];
  hidden: this["settings"]["hidden"] extends never ? never : HiddenNames<Rules, this["named"]>;
  /** The required properties, and those that a validator fills in. */
  present: this["settings"]["fillsDefaults"] extends true ?
    Rules["required"] | FillableNames<Rules, Rules["parts"]["defaulted"]>
  : Rules["required"];
  /** The names that need no search for their schema, provided that only one part declares them. */
  direct: IsUnion<Rules["parts"]["scope"]> extends true ? never
  : Rules["spared"] & keyof Inherited extends never ? Rules["spared"]
  : never;
  layout: DeclaredKeys<Rules["parts"]["properties"]> & {
    [Name in Rules["listed"]]?: unknown;
  } & RequiredKeys<this["present"]> &
    SignatureKeys<Rules, this["named"] extends this["hidden"] ? false : true>;
}

/** Each set of `properties` is blanked first, or `true` and `false` for one name would give `never`. */
type DeclaredKeys<Each> =
  IsUnion<Each> extends true ?
    CommonParameter<Each extends unknown ? (keys: OptionalKeys<Each>) => void : never>
  : Each | 0 extends 0 ? unknown
  : OptionalKeys<Each>;

type FillableNames<Rules extends Indexable, Names extends string> =
  Names extends unknown ?
    IsImpossible<PropertyParts<Rules, Names>> extends true ?
      never
    : Names
  : never;

type PlannedObject<Plan extends Indexable> =
  Plan["hidden"] extends never ?
    AllMembers<Plan["layout"], Plan["direct"], Plan["rules"]["owners"], Plan>
  : ShownMembers<Plan["layout"], Plan>;

type AllMembers<Layout, Direct, Owners extends Indexable, Plan extends Indexable> = {
  -readonly [Key in keyof Layout]: Key extends Direct ? Cached<DeclaredType<Owners[Key], Key>, Plan>
  : MemberType<Key, Plan>;
} & unknown;

type ShownMembers<Layout, Plan extends Indexable> = {
  -readonly [
    Key in keyof Layout as `${Key & (string | number)}` extends Plan["hidden"] ? never : Key
  ]: MemberType<Key, Plan>;
} & unknown;

/** Most properties have one schema, even in an object of many parts. */
type DeclaredType<Owners extends Indexable, Name extends PropertyKey> =
  IsUnion<Owners["schema"]> extends true ? PartsType<DeclaredParts<Owners, Name & string>>
  : SchemaType<Owners["properties"][Name], Owners["scope"]>;

type MemberType<Key, Plan extends Indexable> =
  string extends Key ? SignatureType<Key, Plan>
  : Key extends keyof Inherited ?
    // An object that lacks an optional `constructor` or `toString` inherits one, and the compiler checks it.
    | PartsType<PropertyParts<Plan["rules"], Key>>
    | (Key extends Plan["present"] ? never : Inherited[Key])
  : `${Key & (string | number)}` extends Plan["named"] ?
    PartsType<PropertyParts<Plan["rules"], `${Key & (string | number)}`>>
  : SignatureType<Key, Plan>;

type SignatureType<Key, Plan extends Indexable> =
  Plan["rules"]["isOpen"] extends true ? unknown
  : | PartsType<SignatureParts<Plan["rules"], Key>>
    | MissingValue<Plan["rules"]["parts"]["schema"]>
    | TypeOfEachProperty<Plan["rules"], JoinedNames<Plan, Key>>;

type TypeOfEachProperty<Rules extends Indexable, Names> =
  Names extends string ? PartsType<PropertyParts<Rules, Names>> : never;
