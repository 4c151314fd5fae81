import type { Indexable, Intersect, OrElse } from "../../sets/unions.js";
import type { DroppedKeywords } from "../keywords/definite.js";
import type { HasNoKeys } from "../keywords/presence.js";
import type { ImpliedKinds, Kind, KindOf, TypesByKind } from "../keywords/type.js";
import type { ArrayLength, ArrayLengths } from "../solve/items.js";
import type { IsOneSchema } from "../solve/part.js";
import type { ExclusiveParts } from "../solve/rivals.js";
import type { StringsOf } from "../solve/strings.js";
import type { UnevaluatedParts } from "../solve/unevaluated.js";
import type { IsListed, ListedValues } from "../solve/values.js";
import type { ViableKinds } from "../solve/viability.js";
import type { ArrayType } from "./array.js";
import type { ConvertedKinds, MatchingConversions, OutputTypes } from "./deserialize.js";
import type { SchemaType } from "./fast/schema.js";
import type { ObjectType } from "./object.js";
import type { GeneralType } from "./solved.js";

// Every type that yields a result builds it inside a conditional's branch. A union or an object
// that is the whole body of an alias would carry the alias's name into the user's hover.

/** The type of the values that satisfy all the parts. */
export type PartsType<Parts extends Indexable> =
  Parts["exists"] extends never ? unknown
  : IsOneSchema<Parts> extends true ? SchemaType<Parts["schema"], Parts["scope"]>
  : GeneralType<Parts>;

/** The path that knows every keyword. `Nesting` counts the long tuples directly around the value. */
export type AlternativeTypes<Each extends Indexable, Nesting> =
  Each extends unknown ?
    "late" extends Each["parts"]["roles"] ?
      GivenOrSettledType<WithExclusivity<Each["parts"] | UnevaluatedParts<Each["parts"]>>, Nesting>
    : SettledType<Each["parts"], Nesting>
  : never;

type WithExclusivity<Parts extends Indexable> =
  "~rivals" extends Parts["keywords"] ? Parts | ExclusiveParts<Parts> : Parts;

/** The types that schemas are tied to, with whatever shape the other parts add. */
type GivenOrSettledType<Parts extends Indexable, Nesting> =
  "~given" extends Parts["keywords"] ?
    (GivenType<Parts["schema"]> | TypesByKind[Parts["exempt"] & "null"]) &
      (Extract<Parts["roles"], "visible" | "listing"> extends never ? unknown
      : SettledType<Parts, Nesting>)
  : SettledType<Parts, Nesting>;

type GivenType<Schemas> =
  Intersect<Extract<Schemas, { "~given": unknown }>> extends { "~given": infer Type } ? Type
  : never;

/** The type for parts in which nothing is left to choose or to restate. */
type SettledType<Parts extends Indexable, Nesting> =
  Parts["scope"]["settings"]["keepsKinds"] extends true ?
    TypeOfKinds<Parts, ViableKinds<Parts, true>, Nesting>
  : ConvertedType<
      Parts,
      Extract<ViableKinds<Parts, true>, WantedKinds<Parts>>,
      MatchingConversions<Parts["scope"]["settings"]["conversions"], Parts["schema"]>,
      Nesting
    >;

/** The kinds that the `impliedTypes` option leaves. */
type WantedKinds<Parts extends Indexable> =
  Parts["scope"]["settings"]["impliesTypes"] extends false ? Kind
  : "type" extends Parts["keywords"] ? Kind
  : "type" extends DroppedKeywords<Parts["schema"]> ? Kind
  : | OrElse<ImpliedKinds<Parts["keywords"]>, Kind>
    | ImpliedKinds<DroppedKeywords<Parts["schema"]>>
    | Parts["exempt"];

type ConvertedType<Parts extends Indexable, Kinds, Entries extends Indexable, Nesting> =
  [Entries] extends [never] ? TypeOfKinds<Parts, Kinds, Nesting>
  : | OutputTypes<Entries, Kinds>
    | TypeOfKinds<
        Parts,
        Exclude<Kinds, ConvertedKinds<Entries> | UnaskedNull<Parts, Kinds>>,
        Nesting
      >;

/** A schema that allows every kind says nothing about `null`, so its output replaces that too. */
type UnaskedNull<Parts extends Indexable, Kinds> =
  Kind extends Kinds ? Exclude<"null", Parts["exempt"]> : never;

type TypeOfKinds<Parts extends Indexable, Kinds, Nesting> =
  IsListed<Parts> extends true ? WithoutAlias<ListedValues<Parts, Kinds>>
  : "~except" extends Parts["keywords"] ?
    UnlistedType<Parts, Exclude<Kinds, KindOf<Extract<Parts["excluded"], boolean | null>>>, Nesting>
  : UnlistedType<Parts, Kinds, Nesting>;

type WithoutAlias<Values> = Values extends unknown ? Values : never;

type UnlistedType<Parts extends Indexable, Kinds, Nesting> =
  Kind extends Kinds ?
    IsShapeless<Parts> extends true ?
      unknown
    : TypeOfEachKind<Parts, Kinds, Nesting>
  : TypeOfEachKind<Parts, Kinds, Nesting>;

type IsShapeless<Parts extends Indexable> =
  "visible" extends Parts["roles"] ? false
  : string extends StringsOf<Parts> ? IsUncounted<Parts>
  : false;

type IsUncounted<Parts extends Indexable> =
  0 extends MaximumProperties<Parts["schema"]> ? false
  : "counted" extends Parts["roles"] ?
    ArrayLengths<Parts["ofArray"]> extends ArrayLength<0, true> ?
      true
    : false
  : true;

type MaximumProperties<Schemas> = Schemas extends HasNoKeys ? 0 : never;

type TypeOfEachKind<Parts extends Indexable, Kinds, Nesting> =
  Kinds extends "string" ? StringsOf<Parts>
  : Kinds extends keyof TypesByKind ? TypesByKind[Kinds]
  : Kinds extends "object" ? ObjectType<Parts["ofObject"]>
  : ArrayType<Parts["ofArray"], Nesting>;

/** Whether an alternative's type is `unknown`, told without rendering it. */
export type IsUnknownType<Each extends Indexable> =
  Each extends unknown ?
    Kind extends ViableKinds<Each["parts"], true> ?
      IsShapeless<Each["parts"]>
    : false
  : never;
