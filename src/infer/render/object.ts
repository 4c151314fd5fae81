import type { CommonParameter, Indexable, IsUnion, MemberOf } from "../../sets/unions.js";
import type { Inherited } from "../keywords/names.js";
import type { ObjectExclusions } from "../solve/exclusion.js";
import type { IsOneSchema } from "../solve/part.js";
import type { DeclaredParts, IsOneOwner, ObjectRules, PropertyParts } from "../solve/properties.js";
import type { IsImpossible } from "../solve/viability.js";
import type { HiddenNames, MarkedNames, MaybeHiddenNames } from "./direction.js";
import type { PropertyTypes } from "./fast/members.js";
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
  /** The names that `direction` may leave out, and those that it surely does. */
  marked: this["settings"]["hidden"] extends never ? never : MarkedNames<Rules, this["named"]>;
  hidden: this["marked"] extends never ? never : HiddenNames<Rules, this["marked"]>;
  /** The required properties, and those that a validator fills in. */
  present: this["settings"]["fillsDefaults"] extends true ?
    SurelyShown<Rules["required"] | FillableNames<Rules, Rules["parts"]["defaulted"]>, this>
  : SurelyShown<Rules["required"], this>;
  /** The names that need no search for their schema, provided that only one part declares them. */
  direct: IsUnion<Rules["parts"]["scope"]> extends true ? never
  : Rules["spared"] & keyof Inherited extends never ? Rules["spared"]
  : never;
  layout: DeclaredKeys<Rules["parts"], Rules["hasSeveralOwners"]> & {
    [Name in Rules["listed"]]?: unknown;
  } & RequiredKeys<this["present"]> &
    SignatureKeys<Rules, this["named"] extends this["hidden"] ? false : true>;
}

type SurelyShown<Names, Plan extends Indexable> =
  Plan["marked"] extends never ? Names
  : Exclude<Names, MaybeHiddenNames<Plan["rules"], Plan["marked"], Plan["settings"]["hidden"]>>;

/** Each set of `properties` is blanked first, or `true` and `false` for one name would give `never`. */
type DeclaredKeys<Parts extends Indexable, Several> =
  Several extends true ? CommonParameter<Parts["keysTaker"]>
  : Parts["properties"] | 0 extends 0 ? unknown
  : OptionalKeys<Parts["properties"]>;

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
  -readonly [Key in keyof Layout]: Key extends Direct ? MemberOf<TypesDeclaredBy<Owners[Key]>, Key>
  : MemberType<Key, Plan>;
} & unknown;

type ShownMembers<Layout, Plan extends Indexable> = {
  -readonly [
    Key in keyof Layout as `${Key & (string | number)}` extends Plan["hidden"] ? never : Key
  ]: MemberType<Key, Plan>;
} & unknown;

/** Most properties have one schema, even in an object of many parts. Its alternatives share this call. */
type TypesDeclaredBy<Owners extends Indexable> =
  IsOneOwner<Owners> extends true ? PropertyTypes<Owners["properties"], Owners["scope"]>
  : { [Name in Owners["declared"]]: PartsType<DeclaredParts<Owners, Name>> };

type MemberType<Key, Plan extends Indexable> =
  string extends Key ? SignatureType<Key, Plan>
  : Key extends keyof Inherited ?
    // An object that lacks an optional `constructor` or `toString` inherits one, and the compiler checks it.
    | PartsType<PropertyParts<Plan["rules"], Key>>
    | (Key extends Plan["present"] ? never : Inherited[Key])
  : NamedOrSignatureType<`${Key & (string | number)}`, Key, Plan>;

type NamedOrSignatureType<Name extends string, Key, Plan extends Indexable> =
  Name extends Plan["named"] ? PartsType<PropertyParts<Plan["rules"], Name>>
  : SignatureType<Key, Plan>;

type SignatureType<Key, Plan extends Indexable> =
  Plan["rules"]["isOpen"] extends true ? unknown
  : | PartsType<SignatureParts<Plan["rules"], Key>>
    | MissingValue<Plan["rules"]["parts"]["schema"]>
    | TypeOfEachProperty<Plan["rules"], JoinedNames<Plan, Key>>;

type TypeOfEachProperty<Rules extends Indexable, Names> =
  Names extends string ? PartsType<PropertyParts<Rules, Names>> : never;
