import type { Beside, Part } from "../core/part.js";
import type { Box, Fields } from "../../sets/unions.js";
import type { DynamicTarget, RecursiveTarget, Target } from "../references/target.js";
import type { Exactly } from "./enum.js";
import type { MapParts } from "./map.js";
import type { Negated } from "./not.js";

export type ConjunctKeyword = "allOf" | "not" | "~not" | "keys" | "values";

export type ReferenceKeyword = "$ref" | "$dynamicRef" | "$recursiveRef" | "~notRef";

/** The parts that apply whenever this one does, references aside. */
export type Conjuncts<Owner extends Fields> = Conjunct<
  Extract<Owner["keywords"], ConjunctKeyword>,
  Owner
>;

type Conjunct<Keyword extends string, Owner extends Fields> =
  Keyword extends "allOf" ? Members<Owner["schema"]["allOf"], Owner>
  : Keyword extends "keys" | "values" ? MapParts<Owner>
  : [Keyword, Owner["scope"]["options"]] extends ["not", { parseNotKeyword: false }] ? never
  : Negated<Owner["schema"][Keyword], Owner["scope"], Owner["exempt"]>;

/** A part for each member of a list. A member that is itself a union stays one part. */
type Members<List, Owner extends Fields> =
  List extends readonly unknown[] ?
    { [Position in keyof List]: Part<List[Position], Owner["scope"], Owner["exempt"]> }[number]
  : Beside<true, Owner>;

/** The part that one of the owner's reference keywords leads to. */
type Referenced<Keyword, Owner extends Fields> =
  Keyword extends "$ref" ?
    Exempted<Target<Owner["schema"]["$ref"], Owner["scope"]>, Owner["exempt"]>
  : Keyword extends "$dynamicRef" ?
    Exempted<DynamicTarget<Owner["schema"]["$dynamicRef"], Owner["scope"]>, Owner["exempt"]>
  : Keyword extends "$recursiveRef" ? Exempted<RecursiveTarget<Owner["scope"]>, Owner["exempt"]>
  : NegatedTarget<Target<Owner["schema"]["~notRef"], Owner["scope"]>, Owner["exempt"]>;

type Exempted<Found extends Fields, Exempt> = Part<Found["schema"], Found["scope"], Exempt> &
  unknown;

type NegatedTarget<Found extends Fields, Exempt> = Negated<Found["schema"], Found["scope"], Exempt>;

/** A reference: a name by which to know it again, and the part that it leads to. */
interface Link<in out Keyword extends string, in out Owner extends Fields> {
  name: `${Keyword} ${Owner["scope"]["base"]} ${Extract<Owner["schema"][Keyword], string>}`;
  target: Referenced<Keyword, Owner>;
}

export type Links<
  Owner extends Fields,
  Keyword extends string = Extract<Owner["keywords"], ReferenceKeyword>,
> = Keyword extends unknown ? Link<Keyword, Owner> : never;

/** The targets of the links that are not among `Seen`. */
export type Unseen<Each extends Fields, Seen> =
  Each extends unknown ?
    Each["name"] extends Seen ?
      never
    : Each["target"]
  : never;

/** A choice for each `anyOf`, `oneOf` and `union`. */
export type Unions<Owner extends Fields> = UnionAt<
  Extract<Owner["keywords"], "anyOf" | "oneOf" | "union">,
  Owner
>;

type UnionAt<Keyword extends string, Owner extends Fields> =
  Keyword extends unknown ?
    Owner["schema"][Keyword] extends readonly unknown[] ?
      Union<Keyword, Owner>
    : never
  : never;

interface Union<in out Keyword extends string, in out Owner extends Fields> {
  options: Options<Owner["schema"][Keyword][number], Owner>;
}

type Options<Schemas, Owner extends Fields> =
  unknown extends Schemas ? Box<Beside<true, Owner>>
  : [Schemas] extends [never] ? Box<Beside<false, Owner>>
  : Schemas extends string | number | null ? Box<Beside<Exactly<Schemas>, Owner>>
  : Box<Beside<Schemas, Owner>>;
