import type { Choice } from "../core/alternatives.js";
import type { Beside, Part } from "../core/part.js";
import type { Box, Fields } from "../core/sets.js";
import type { DynamicTarget, RecursiveTarget, Target } from "../references/target.js";
import type { Exactly } from "./enum.js";
import type { MapParts } from "./map.js";
import type { Negated } from "./not.js";

/** The parts that apply whenever these do. References among `Seen` are not followed again. */
export type Conjuncts<Parts extends Fields, Seen> =
  Parts extends unknown ? Conjunct<Extract<Parts["keywords"], ConjunctKeyword>, Parts, Seen>
  : never;

export type ConjunctKeyword = "allOf" | "not" | "~not" | "keys" | "values" | ReferenceKeyword;

type ReferenceKeyword = "$ref" | "$dynamicRef" | "$recursiveRef" | "~notRef";

type Conjunct<Keyword extends string, Owner extends Fields, Seen> =
  Keyword extends "allOf" ? Members<Owner["schema"]["allOf"], Owner>
  : Keyword extends ReferenceKeyword ?
    ReferenceKey<Keyword, Owner> extends Seen ?
      never
    : Referenced<Keyword, Owner>
  : Keyword extends "keys" | "values" ? MapParts<Owner>
  : [Keyword, Owner["scope"]["options"]] extends ["not", { parseNotKeyword: false }] ? never
  : Negated<Owner["schema"][Keyword], Owner["scope"], Owner["exempt"]>;

/** A part for each member of a list. A member that is itself a union stays one part. */
type Members<List, Owner extends Fields> =
  List extends readonly unknown[] ?
    { [Position in keyof List]: Part<List[Position], Owner["scope"], Owner["exempt"]> }[number]
  : Beside<true, Owner>;

/** The part that one of the owner's reference keywords leads to. */
export type Referenced<Keyword, Owner extends Fields> =
  Keyword extends "$ref" ?
    Exempted<Target<Owner["schema"]["$ref"], Owner["scope"]>, Owner["exempt"]>
  : Keyword extends "$dynamicRef" ?
    Exempted<DynamicTarget<Owner["schema"]["$dynamicRef"], Owner["scope"]>, Owner["exempt"]>
  : Keyword extends "$recursiveRef" ? Exempted<RecursiveTarget<Owner["scope"]>, Owner["exempt"]>
  : NegatedTarget<Target<Owner["schema"]["~notRef"], Owner["scope"]>, Owner["exempt"]>;

type Exempted<Found extends Fields, Exempt> = Part<Found["schema"], Found["scope"], Exempt> &
  unknown;

type NegatedTarget<Found extends Fields, Exempt> = Negated<Found["schema"], Found["scope"], Exempt>;

/** A name for each reference among the parts. */
export type ReferenceKeys<Parts extends Fields> =
  Parts extends unknown ? ReferenceKey<Extract<Parts["keywords"], ReferenceKeyword>, Parts> : never;

export type ReferenceKey<Keyword extends string, Owner extends Fields> =
  Keyword extends unknown ?
    `${Keyword} ${Owner["scope"]["base"]} ${Extract<Owner["schema"][Keyword], string>}`
  : never;

/** A choice for each `anyOf`, `oneOf` and `union` among the parts. */
export type Unions<Parts extends Fields> =
  Parts extends unknown ? UnionAt<Extract<Parts["keywords"], "anyOf" | "oneOf" | "union">, Parts>
  : never;

type UnionAt<Keyword extends string, Owner extends Fields> =
  Keyword extends unknown ?
    Owner["schema"][Keyword] extends readonly unknown[] ?
      Choice<Options<Owner["schema"][Keyword][number], Owner>>
    : never
  : never;

type Options<Schemas, Owner extends Fields> =
  unknown extends Schemas ? Box<Beside<true, Owner>>
  : [Schemas] extends [never] ? Box<Beside<false, Owner>>
  : Schemas extends string | number | null ? Box<Beside<Exactly<Schemas>, Owner>>
  : Box<Beside<Schemas, Owner>>;
