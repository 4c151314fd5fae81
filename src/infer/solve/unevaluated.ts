import type { Keywords } from "../../schema/keywords.js";
import type { Indexable, Opaque, OrElse } from "../../sets/unions.js";
import type { DroppedKeywords, EvaluatingKeyword } from "../keywords/definite.js";
import type { DescribedPositions, HasOpenPrefix } from "../keywords/items.js";
import type { MapSchemas } from "../keywords/map.js";
import type { PatternsOf } from "../keywords/names.js";
import type { Either, Not, OtherItems, OtherProperties } from "../keywords/synthetic.js";
import type { Unresolved } from "../references/target.js";
import type { UnseenTargets } from "./combinators.js";
import type { BranchPart } from "./conditions.js";
import type { SameValuePart, SameValuePartEach, WithRole } from "./part.js";
import type { BranchTaken, TagTest } from "./switch.js";

/** Parts that restate an alternative's `unevaluatedProperties` and `unevaluatedItems` in plainer keywords. */
export type UnevaluatedParts<Parts extends Indexable> = RestateUnevaluated<
  WithRole<Parts, "unevaluated">,
  Parts
>;

type RestateUnevaluated<Owners extends Indexable, Taken extends Indexable> =
  Owners extends unknown ?
    | (Owners["schema"] extends { unevaluatedProperties: unknown } ?
        RestateForProperties<Owners, Evaluators<Owners, Taken>, Taken>
      : never)
    | (Owners["schema"] extends { unevaluatedItems: unknown } ?
        RestateForItems<Owners, Evaluators<Owners, Taken>>
      : never)
  : never;

/** Whether the parts may evaluate more than their keywords show. */
type HasUnknownReach<Parts extends Indexable> =
  "~unresolved" extends Parts["keywords"] ? true
  : "~dropped" extends Parts["keywords"] ?
    DroppedKeywords<Parts["schema"]> & EvaluatingKeyword extends never ?
      false
    : true
  : false;

/** A subschema's `additionalProperties` evaluates every key, unless it is `false`. */
type RestateForProperties<Owner extends Indexable, Inner extends Indexable, Taken> =
  HasUnknownReach<Owner | Inner> extends true ? never
  : true extends (

      | EvaluatesAll<(Owner | Inner)["schema"], "additionalProperties">
      | EvaluatesAll<Inner["schema"], "unevaluatedProperties">
  ) ?
    never
  : | LeftoverProperties<
        Owner,
        (Owner | Inner)["declared"],
        PatternsOf<(Owner | Inner)["schema"]>,
        Owner["schema"]["unevaluatedProperties"]
      >
    | BorrowedProperties<
        Owner,
        Inner,
        Exclude<Inner["declared"], (Owner | Extract<Inner, Taken>)["declared"]>
      >;

/** A name that only other branches declare is there because one of them matched too, or is left over. */
type BorrowedProperties<Owner extends Indexable, Inner extends Indexable, Names extends string> =
  [Names] extends [never] ? never
  : [PatternsOf<(Owner | Inner)["schema"]>, Inner["scope"]] extends [never, Owner["scope"]] ?
    SameValuePart<
      {
        properties: {
          [Name in Names]: Either<
            DeclarationsOf<Inner, Name> | Owner["schema"]["unevaluatedProperties"]
          >;
        };
      },
      Owner
    >
  : never;

type DeclarationsOf<Parts extends Indexable, Name extends string> =
  Parts extends unknown ?
    Name extends Parts["declared"] ?
      OrElse<Parts["schema"]["properties"][Name], true>
    : never
  : never;

/** On its own the keyword types no extra property in json-schema-to-ts, so here that takes an option. */
type LeftoverProperties<
  Owner extends Indexable,
  Names extends string,
  Patterns extends string,
  Schema,
> =
  [Names, Schema] extends [never, object] ?
    Owner["scope"]["settings"]["extraProperties"] extends "typed" | "omit" ?
      SameValuePart<OtherProperties<Names, Patterns, Schema>, Owner>
    : never
  : SameValuePart<OtherProperties<Names, Patterns, Schema>, Owner>;

type RestateForItems<Owner extends Indexable, Inner extends Indexable> =
  HasUnknownReach<Owner | Inner> | Extract<(Owner | Inner)["keywords"], "contains"> extends false ?
    true extends (

        | EvaluatesAllItems<(Owner | Inner)["schema"]>
        | EvaluatesAll<Inner["schema"], "unevaluatedItems">
    ) ?
      never
    : SameValuePart<
        OtherItems<
          DescribedPositions<(Owner | Inner)["schema"]>,
          Owner["schema"]["unevaluatedItems"]
        >,
        Owner
      >
  : never;

type EvaluatesAll<Schemas, Keyword> =
  Schemas extends unknown ?
    Keyword extends keyof Schemas ?
      Schemas[Keyword] extends false ?
        false
      : true
    : false
  : never;

type EvaluatesAllItems<Schemas> =
  Schemas extends { items: readonly [unknown, ...unknown[]] } ?
    HasOpenPrefix<Schemas> | EvaluatesAll<Schemas, "additionalItems">
  : HasOpenPrefix<Schemas> | EvaluatesAll<Schemas, "items">;

/**
 * The subschemas that may have evaluated the same value. Any number of `anyOf` members can match
 * at once, so all of them count. Of `oneOf` and of a condition, only the branch taken does.
 */
export type Evaluators<Owner extends Indexable, Taken extends Indexable> = Opaque<
  GatherEvaluators<Owner, never, never, Taken>
>;

type GatherEvaluators<
  Frontier extends Indexable,
  Found extends Indexable,
  Seen,
  Taken extends Indexable,
> =
  unknown extends Frontier["exists"] ? never
  : Frontier["exists"] extends never ? Found
  : AddEvaluators<
      InPlaceParts<Frontier, Seen, Taken>["opened"],
      Found,
      Seen | Frontier["links"]["name"],
      Taken
    >;

type AddEvaluators<
  Level extends Indexable,
  Found extends Indexable,
  Seen,
  Taken extends Indexable,
> = GatherEvaluators<Level, Found | Level, Seen, Taken>;

type InPlaceParts<Parts extends Indexable, Seen, Taken extends Indexable> =
  Parts extends unknown ? InPlacePartsUnder<Extract<Parts["keywords"], string>, Parts, Seen, Taken>
  : never;

type InPlacePartsUnder<
  Keyword extends string,
  Owner extends Indexable,
  Seen,
  Taken extends Indexable,
> =
  Keyword extends "allOf" | "anyOf" | "union" ?
    EvaluatingParts<Owner["schema"][Keyword][number], Owner>
  : Keyword extends "oneOf" ?
    TakenOrAll<EvaluatingParts<Owner["schema"]["oneOf"][number], Owner>["opened"], Taken>
  : Keyword extends "$ref" | "$dynamicRef" | "$recursiveRef" ? UnseenTargets<Owner["links"], Seen>
  : Keyword extends "dependentSchemas" | "dependencies" ?
    EvaluatingParts<Owner["schema"][Keyword][keyof Owner["schema"][Keyword]], Owner>
  : Keyword extends "if" ? ConditionParts<Owner, PossibleBranches<Owner, Taken>>
  : Keyword extends "values" ? SameValuePartEach<MapSchemas<Owner["schema"]>, Owner>
  : never;

type TakenOrAll<Options, Taken> = OrElse<Extract<Options, Taken>, Options>;

/** A member that is `any`, or as wide as `JSONSchema`, may have evaluated anything. */
type EvaluatingParts<Schemas, Owner extends Indexable> =
  Schemas extends readonly unknown[] ? never
  : keyof Keywords<never> extends keyof Schemas ? SameValuePart<Unresolved, Owner>
  : SameValuePart<Schemas, Owner>;

type ConditionParts<Owner extends Indexable, Branches extends "then" | "else"> =
  | BranchPart<Owner, Branches>
  | ("then" extends Branches ? SameValuePart<Owner["schema"]["if"], Owner> : never);

type PossibleBranches<Owner extends Indexable, Taken extends Indexable> =
  SameValuePart<Not<Owner["schema"]["if"]>, Owner> extends Taken ? "else"
  : SameValuePart<Owner["schema"]["if"], Owner>["opened"] extends Taken ? "then"
  : TagTest<Owner>["group"] extends `=${infer Name}` ?
    [Extract<Taken["schema"], { "~tag": Name }>] extends [never] ?
      "then" | "else"
    : BranchTaken<
        TagTest<Owner>,
        Extract<Taken["schema"], { "~tag": Name; "~situation": unknown }>["~situation"]
      >
  : "then" | "else";
