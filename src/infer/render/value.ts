import type { ArrayKeywords, ObjectKeywords } from "../../schema/keywords.js";
import type { Alternatives } from "../core/alternatives.js";
import type { Part } from "../core/part.js";
import type { Fields, IsUnion } from "../../sets/unions.js";
import type { ViableKinds } from "../core/viability.js";
import type { Fast } from "../fast.js";
import type { ListedValues, ListsValues } from "../keywords/enum.js";
import type { Shape, Shapes } from "../keywords/lengths.js";
import type { ObjectKeyword } from "../keywords/properties.js";
import type { Kind, KindOf, PrimitiveTypes } from "../keywords/type.js";
import type { Unevaluated, UnevaluatedKeyword } from "../keywords/unevaluated.js";
import type { Leaf } from "../plain.js";
import type { ArrayType } from "./array.js";
import type { Conversions, Converted, Matching, Outputs } from "./deserialize.js";
import type { ObjectType } from "./object.js";

// Every type that yields a result builds it inside a conditional's branch. A union or an object
// that is the whole body of an alias would carry the alias's name into the user's hover.

/** The type of the values that satisfy all the parts. */
export type Infer<Parts extends Fields> =
  Parts["exists"] extends never ? unknown
  : IsUnion<Parts> extends true ? General<Parts, []>
  : InferOne<Parts["schema"], Parts["scope"]>;

/** The type of the values that satisfy one schema. */
export type InferOne<Schema, Scope extends Fields> =
  Scope["plain"] extends true ? Fast<Schema, Scope>
  : [Schema, Matching<Conversions<Scope["options"]>, Schema>] extends [Leaf, never] ?
    Fast<Schema, Scope>
  : General<Part<Schema, Scope, never>, []>;

/** The path that knows every keyword. `Nesting` counts the long tuples directly around the value. */
export type General<Parts extends Fields, Nesting> = Render<Alternatives<Parts, true>, Nesting>;

type Render<Each extends Fields, Nesting> =
  Each extends unknown ?
    Extract<Each["parts"]["keywords"], UnevaluatedKeyword> extends never ?
      Convert<Each["parts"], Nesting>
    : Convert<Each["parts"] | Unevaluated<Each["parts"]>, Nesting>
  : never;

type Convert<Parts extends Fields, Nesting> =
  Parts["exists"] extends never ? unknown
  : Parts["scope"]["plain"] extends true ? OfKinds<Parts, ViableKinds<Parts, true>, Nesting>
  : Replace<
      Parts,
      Implied<Parts> & ViableKinds<Parts, true>,
      Matching<Conversions<Parts["scope"]["options"]>, Parts["schema"]>,
      Nesting
    >;

/** The kinds that the `impliedTypes` option leaves. */
type Implied<Parts extends Fields> =
  Parts["scope"]["options"] extends { impliedTypes: true } ?
    "type" extends Parts["keywords"] ? Kind
    : [Implication<Parts["keywords"]>] extends [never] ? Kind
    : Implication<Parts["keywords"]> | Parts["exempt"]
  : Kind;

type Implication<Keywords> =
  Keywords extends keyof ObjectKeywords<never> ? "object"
  : Keywords extends keyof ArrayKeywords<never> ? "array"
  : never;

type Replace<Parts extends Fields, Kinds, Entries extends Fields, Nesting> =
  [Entries] extends [never] ? OfKinds<Parts, Kinds, Nesting>
  : | Outputs<Entries, Kinds>
    | OfKinds<Parts, Exclude<Kinds, Converted<Entries> | UnaskedNull<Parts, Kinds>>, Nesting>;

/** A schema that allows every kind says nothing about `null`, so its output replaces that too. */
type UnaskedNull<Parts extends Fields, Kinds> =
  Kind extends Kinds ? Exclude<"null", Parts["exempt"]> : never;

type OfKinds<Parts extends Fields, Kinds, Nesting> =
  ListsValues<Parts> extends true ? Unnamed<ListedValues<Parts, Kinds>>
  : "~except" extends Parts["keywords"] ?
    OfAnyValue<Parts, Exclude<Kinds, KindOf<Extract<Parts["excluded"], boolean | null>>>, Nesting>
  : OfAnyValue<Parts, Kinds, Nesting>;

type Unnamed<Values> = Values extends unknown ? Values : never;

type OfAnyValue<Parts extends Fields, Kinds, Nesting> =
  Kind extends Kinds ?
    Shapeless<Parts> extends true ?
      unknown
    : OfEachKind<Parts, Kinds, Nesting>
  : OfEachKind<Parts, Kinds, Nesting>;

type Shapeless<Parts extends Fields> =
  Extract<
    Parts["keywords"],
    Exclude<ObjectKeyword, "maxProperties" | "~except"> | "items" | "prefixItems"
  > extends never ?
    [Shapes<Parts["ofArray"]>, Extract<Parts["schema"], { maxProperties: 0 }>] extends (
      [Shape<0, true>, never]
    ) ?
      true
    : false
  : false;

type OfEachKind<Parts extends Fields, Kinds, Nesting> =
  Kinds extends keyof PrimitiveTypes ? PrimitiveTypes[Kinds]
  : Kinds extends "object" ? ObjectType<Parts["ofObject"]>
  : ArrayType<Parts["ofArray"], Nesting>;

/** Whether an alternative's type is `unknown`, told without rendering it. */
export type IsUnknown<Each extends Fields> =
  Each extends unknown ?
    Kind extends ViableKinds<Each["parts"], true> ?
      Shapeless<Each["parts"]>
    : false
  : never;
