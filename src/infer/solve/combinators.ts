import type { Box, Indexable, IsUnion, Opaque } from "../../sets/unions.js";
import type { BareConstShape } from "../keywords/constants.js";
import type { IsDiscriminated } from "../keywords/discriminator.js";
import type { MapSchemas } from "../keywords/map.js";
import type { Failures } from "../keywords/not.js";
import type { Either, Exactly } from "../keywords/synthetic.js";
import type { ScopeInside } from "../references/scope.js";
import type { DynamicTarget, RecursiveTarget, ReferenceTarget } from "../references/target.js";
import type { Part, SameValuePart, SameValuePartEach } from "./part.js";
import type { IsContested, RivalsPart } from "./rivals.js";
import type { OwnTagParts, TagPart } from "./tags.js";

/** Opened parts with all that surely applies too, and the references that were followed to find it. */
export type Conjunction<Parts extends Indexable, Seen = never> = Opaque<
  GatherConjuncts<Parts, never, Seen>
>;

type GatherConjuncts<Frontier extends Indexable, Found, Seen> =
  // The compiler tries this with `any` when it checks the declarations, and that would never end.
  unknown extends Frontier["exists"] ? never
  : "gathers" extends Frontier["roles"] ?
    GatherConjuncts<
      (Frontier["conjuncts"] | UnseenTargets<Frontier["links"], Seen>)["opened"],
      Found | Frontier,
      Seen | Frontier["links"]["name"]
    >
  : GatheredParts<Found | Frontier, Seen>;

interface GatheredParts<in out Parts, in out Seen> {
  parts: Parts;
  seen: Seen;
}

// The types that take `Keyword` distribute over the keywords of the part `Owner`.

/** The parts that apply whenever this one does, references aside. */
export type Conjuncts<Keyword, Owner extends Indexable> =
  Keyword extends "allOf" | "not" | "~not" | "keys" | "values" ?
    Keyword extends "allOf" ? MemberParts<Owner["schema"]["allOf"], Owner>
    : Keyword extends "keys" | "values" ? SameValuePartEach<MapSchemas<Owner["schema"]>, Owner>
    : Keyword | Owner["scope"]["settings"]["appliesNot"] extends "not" | false ? never
    : NegatedPart<Owner["schema"][Keyword], Owner["scope"], Owner["exempt"]>
  : never;

/** A part for each member of a list. A member that is itself a union stays one part. */
type MemberParts<List, Owner extends Indexable> =
  List extends readonly unknown[] ?
    { [Position in keyof List]: Part<List[Position], Owner["scope"], Owner["exempt"]> }[number]
  : SameValuePart<true, Owner>;

/** A part that allows at least every value that `Schema` refuses. */
export type NegatedPart<Schema, Scope extends Indexable, Exempt> = FailingPart<
  Failures<Schema>,
  ScopeInside<Schema, Scope>,
  Exempt
>;

type FailingPart<Ways, Scope, Exempt> =
  true extends Ways ? never
  : Ways | 0 extends 0 ? Part<false, Scope, Exempt>
  : IsUnion<Ways> extends true ? Part<Either<Ways>, Scope, Exempt>
  : Part<Ways, Scope, Exempt>;

export type Links<Keyword, Owner extends Indexable> =
  Keyword extends "$ref" | "$dynamicRef" | "$recursiveRef" | "~notRef" ? Link<Keyword, Owner>
  : never;

/** A reference: a name by which to know it again, and the part that it leads to. */
interface Link<in out Keyword extends string, in out Owner extends Indexable> {
  name: `${Keyword} ${Owner["scope"]["base"]} ${Owner["schema"][Keyword] & string}`;
  target: Keyword extends "$ref" ?
    PartAt<ReferenceTarget<Owner["schema"]["$ref"], Owner["scope"]>, Owner>
  : Keyword extends "$dynamicRef" ?
    PartAt<DynamicTarget<Owner["schema"]["$dynamicRef"], Owner["scope"]>, Owner>
  : Keyword extends "$recursiveRef" ? PartAt<RecursiveTarget<Owner["scope"]>, Owner>
  : NegatedPartAt<ReferenceTarget<Owner["schema"]["~notRef"], Owner["scope"]>, Owner>;
}

type PartAt<Found extends Indexable, Owner extends Indexable> =
  Found["exists"] extends never ? never : Part<Found["schema"], Found["scope"], Owner["exempt"]>;

type NegatedPartAt<Found extends Indexable, Owner extends Indexable> =
  Found["exists"] extends never ? never
  : NegatedPart<Found["schema"], Found["scope"], Owner["exempt"]>;

/** The targets of the links that are not among `Seen`. */
export type UnseenTargets<Each extends Indexable, Seen> =
  Each extends unknown ?
    Each["name"] extends Seen ?
      never
    : Each["target"]
  : never;

/** A choice for each `anyOf`, `oneOf` and `union`. */
export type UnionChoices<Keyword, Owner extends Indexable> =
  Keyword extends "anyOf" | "oneOf" | "union" ?
    Owner["schema"][Keyword] extends readonly unknown[] ?
      UnionChoice<Keyword, Owner["schema"][Keyword], Owner>
    : never
  : never;

/**
 * A union of constants is an `enum` with a comment on each value, and makes a single option, unless
 * a conversion might match a constant by its comment.
 */
interface UnionChoice<
  in out Keyword,
  in out List extends Indexable,
  in out Owner extends Indexable,
> {
  options: unknown extends List[number] ? Box<SameValuePart<true, Owner>>
  : List[number] extends never ? Box<SameValuePart<false, Owner>>
  : List[number] | (Owner["scope"]["converts"] & true) extends BareConstShape ?
    Box<SameValuePart<Exactly<List[number]["const"]>, Owner>>
  : IsDiscriminated<Owner["schema"], Owner["scope"]> extends true ?
    TaggedOptions<List[number], Owner>
  : Keyword | Owner["scope"]["settings"]["precise"] extends "oneOf" | true ?
    IsContested<List[number], Owner["scope"]> extends true ?
      ExclusiveOptions<List[number], List, Owner>
    : MemberOptions<List[number], Owner>
  : MemberOptions<List[number], Owner>;
}

type MemberOptions<Schemas, Owner extends Indexable> =
  Owner["scope"]["hasModels"] extends false ? PlainOptions<Schemas, Owner>
  : OptionsWithOwnTags<Schemas, Owner>;

type OptionsWithOwnTags<Schemas, Owner extends Indexable> =
  Schemas extends { $ref: string } ?
    Box<SameValuePart<Schemas, Owner> | OwnTagParts<Schemas, Owner["scope"]>>
  : PlainOptions<Schemas, Owner>;

type PlainOptions<Schemas, Owner extends Indexable> =
  Schemas extends string | number | null ? Box<SameValuePart<Exactly<Schemas>, Owner>>
  : Box<SameValuePart<Schemas, Owner>>;

type ExclusiveOptions<Schemas, List extends Indexable, Owner extends Indexable> =
  Schemas extends unknown ?
    Box<
      | SameValuePart<Schemas, Owner>
      | RivalsPart<Schemas, List, Owner["scope"]>
      | OwnTagParts<Schemas, Owner["scope"]>
    >
  : never;

type TaggedOptions<Schemas, Owner extends Indexable> =
  Schemas extends unknown ?
    Box<
      | SameValuePart<Schemas, Owner>
      | TagPart<Schemas, Owner["schema"]["discriminator"], Owner["scope"]>
    >
  : never;
