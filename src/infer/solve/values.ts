import type { IsLiteral, Mutable, Primitive } from "../../sets/literals.js";
import type {
  Alike,
  CommonParameter,
  Indexable,
  IsUnion,
  NamesOf,
  PositionsOf,
} from "../../sets/unions.js";
import type { Exactly } from "../keywords/synthetic.js";
import type { KindOf, KindsAmong } from "../keywords/type.js";
import type { IsInhabited } from "./alternatives.js";
import type { ItemParts } from "./items.js";
import type { Part } from "./part.js";
import type { ObjectRules, PropertyParts } from "./properties.js";

/** Whether a `const` or an `enum` lists the values. */
export type IsListed<Parts extends Indexable> =
  "listing" extends Parts["roles"] ?
    true extends Parts["valueLists"]["exists"] ?
      true
    : false
  : false;

/** The values of `const` and `enum` that are of `Kinds`, and that all the parts allow. */
export type ListedValues<Parts extends Indexable, Kinds> =
  Parts["valueLists"]["content"] extends Primitive ?
    "~except" extends Parts["keywords"] ?
      AllowedPrimitives<CommonPrimitives<Parts["valueLists"]>, Kinds, Parts["excluded"]>
    : ValuesOfKinds<CommonPrimitives<Parts["valueLists"]>, Kinds>
  : | AllowedPrimitives<CommonPrimitives<Parts["valueLists"]>, Kinds, Parts["excluded"]>
    | AllowedObjects<ValuesOfKinds<Parts["valueLists"]["objects"], Kinds>, Parts>;

type CommonPrimitives<Lists extends Indexable> =
  IsUnion<Lists> extends false ? Lists["primitives"]
  : Lists["primitives"] & CommonParameter<Lists["accept"]>;

/** The objects among `Refused` are left out: every primitive is assignable to `{}`. */
type AllowedPrimitives<Values, Kinds, Refused> = ValuesOfKinds<
  Exclude<Values, Exclude<Refused, object>>,
  Kinds
>;

export type ValuesOfKinds<Values, Kinds> =
  KindsAmong<Values> extends Kinds ? Values : EachOfKinds<Values, Kinds>;

type EachOfKinds<Values, Kinds> =
  Values extends unknown ?
    KindOf<Values> & Kinds extends never ?
      never
    : Values
  : never;

/** The objects and arrays that are in every list, that `not` leaves, and that fit the other keywords. */
type AllowedObjects<Values, Parts extends Indexable> =
  Values extends unknown ?
    false extends IsInEachList<Values, Parts["valueLists"]> ? never
    : IsAmong<Values, Parts["excluded"]> extends true ? never
    : false extends MembersFit<Values, Parts> ? never
    : Mutable<Values>
  : never;

/** A type that stands for several values may share one with any other. */
type IsInEachList<Value, Lists extends Indexable> =
  Lists extends unknown ?
    IsAmong<Value, Lists["content"]> extends true ? true
    : Lists["objects"] extends never ? false
    : false extends IsLiteral<Value | Lists["objects"]> ? true
    : false
  : never;

type IsAmong<Value, Values> =
  true extends (Values extends object ? Alike<Mutable<Values>, Mutable<Value>> : never) ? true
  : false;

type MembersFit<Value, Parts extends Indexable> =
  Value extends readonly unknown[] ? ItemsFit<Value, PositionsOf<Value>, Parts["ofArray"]>
  : string extends keyof Value ? true
  : Parts["required"] extends NamesOf<Value> ?
    PropertiesFit<Value & Indexable, NamesOf<Value>, ObjectRules<Parts["ofObject"]>>
  : false;

type ItemsFit<Value extends Indexable, Positions extends PropertyKey, Parts extends Indexable> =
  Positions extends unknown ? ValueFits<Value[Positions], ItemParts<Parts, Positions>> : never;

type PropertiesFit<Value extends Indexable, Names extends string, Rules extends Indexable> =
  Names extends unknown ? ValueFits<Value[Names], PropertyParts<Rules, Names>> : never;

type ValueFits<Value, Parts extends Indexable> =
  Parts["exists"] extends never ? true
  : undefined extends Value ? true
  : IsInhabited<Parts | Part<Exactly<Value>, Parts["scope"], never>>;
