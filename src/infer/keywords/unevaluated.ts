import type { SchemaObject } from "../../schema/json-schema.js";
import type { Beside, Either, Having } from "../core/part.js";
import type { Fields, Opaque } from "../../sets/unions.js";
import type { Unresolved } from "../references/target.js";
import type { Unseen } from "./combinators.js";
import type { Outcome } from "./conditions.js";
import type { TagOf, Verdict } from "./discriminant.js";
import type { After, Positions } from "./items.js";
import type { MapParts } from "./map.js";
import type { PatternsOf } from "./names.js";
import type { Not } from "./not.js";
import type { Remainder } from "./properties.js";

export type UnevaluatedKeyword = "unevaluatedProperties" | "unevaluatedItems";

/** Parts that restate an alternative's `unevaluatedProperties` and `unevaluatedItems` in plainer keywords. */
export type Unevaluated<Parts extends Fields> = Restated<Having<Parts, UnevaluatedKeyword>, Parts>;

type Restated<Owners extends Fields, Taken extends Fields> =
  Owners extends unknown ?
    | (Owners["schema"] extends { unevaluatedProperties: unknown } ?
        ForProperties<Owners, Evaluators<Owners, Taken>, Taken>
      : never)
    | (Owners["schema"] extends { unevaluatedItems: unknown } ?
        ForItems<Owners, Evaluators<Owners, Taken>>
      : never)
  : never;

/** A subschema's `additionalProperties` evaluates every key, unless it is `false`. */
type ForProperties<Owner extends Fields, Inner extends Fields, Taken> =
  "~unresolved" extends Inner["keywords"] ? never
  : true extends (

      | Sweeps<(Owner | Inner)["schema"], "additionalProperties">
      | Sweeps<Inner["schema"], "unevaluatedProperties">
  ) ?
    never
  : | Leftover<
        Owner,
        (Owner | Inner)["declared"],
        PatternsOf<(Owner | Inner)["schema"]>,
        Owner["schema"]["unevaluatedProperties"]
      >
    | Borrowed<
        Owner,
        Inner,
        Exclude<Inner["declared"], (Owner | Extract<Inner, Taken>)["declared"]>
      >;

/** A name that only other branches declare is there because one of them matched too, or is left over. */
type Borrowed<Owner extends Fields, Inner extends Fields, Names extends string> =
  [Names] extends [never] ? never
  : [PatternsOf<(Owner | Inner)["schema"]>, Inner["scope"]] extends [never, Owner["scope"]] ?
    Beside<
      {
        properties: {
          [Name in Names]: Either<
            Declarations<Inner, Name> | Owner["schema"]["unevaluatedProperties"]
          >;
        };
      },
      Owner
    >
  : never;

type Declarations<Parts extends Fields, Name extends string> =
  Parts extends unknown ?
    Name extends Parts["declared"] ?
      Parts["schema"]["properties"][Name]
    : never
  : never;

/** On its own the keyword types no extra property in json-schema-to-ts, so here that takes an option. */
type Leftover<Owner extends Fields, Names extends string, Patterns extends string, Schema> =
  [Names, Schema] extends [never, object] ?
    Owner["scope"]["options"] extends { extraProperties: "typed" | "omit" } ?
      Beside<Remainder<Names, Patterns, Schema>, Owner>
    : never
  : Beside<Remainder<Names, Patterns, Schema>, Owner>;

type ForItems<Owner extends Fields, Inner extends Fields> =
  Extract<(Owner | Inner)["keywords"], "~unresolved" | "contains"> extends never ?
    true extends (
      SweepsItems<(Owner | Inner)["schema"]> | Sweeps<Inner["schema"], "unevaluatedItems">
    ) ?
      never
    : Beside<
        After<Positions<(Owner | Inner)["schema"]>, Owner["schema"]["unevaluatedItems"]>,
        Owner
      >
  : never;

type Sweeps<Schemas, Keyword> =
  Schemas extends unknown ?
    Keyword extends keyof Schemas ?
      Schemas[Keyword] extends false ?
        false
      : true
    : false
  : never;

type SweepsItems<Schemas> =
  Schemas extends { items: readonly [unknown, ...unknown[]] } ? Sweeps<Schemas, "additionalItems">
  : Sweeps<Schemas, "items">;

/**
 * The subschemas that may have evaluated the same value. Any number of `anyOf` members can match
 * at once, so all of them count. Of `oneOf` and of a condition, only the branch taken does.
 */
export type Evaluators<Owner extends Fields, Taken extends Fields> = Opaque<
  Descendants<Owner, never, never, Taken>
>;

type Descendants<Frontier extends Fields, Found extends Fields, Seen, Taken extends Fields> =
  unknown extends Frontier["exists"] ? never
  : Frontier["exists"] extends never ? Found
  : Descend<
      Applied<Frontier, Seen, Taken>["opened"],
      Found,
      Seen | Frontier["links"]["name"],
      Taken
    >;

type Descend<Level extends Fields, Found extends Fields, Seen, Taken extends Fields> = Descendants<
  Level,
  Found | Level,
  Seen,
  Taken
>;

type Applied<Parts extends Fields, Seen, Taken extends Fields> =
  Parts extends unknown ? AppliedBy<Extract<Parts["keywords"], string>, Parts, Seen, Taken> : never;

type AppliedBy<Keyword extends string, Owner extends Fields, Seen, Taken extends Fields> =
  Keyword extends "allOf" | "anyOf" | "union" ? Each<Owner["schema"][Keyword][number], Owner>
  : Keyword extends "oneOf" ? Chosen<Each<Owner["schema"]["oneOf"][number], Owner>["opened"], Taken>
  : Keyword extends "$ref" | "$dynamicRef" | "$recursiveRef" ? Unseen<Owner["links"], Seen>
  : Keyword extends "dependentSchemas" | "dependencies" ?
    Each<Owner["schema"][Keyword][keyof Owner["schema"][Keyword]], Owner>
  : Keyword extends "if" ? Branches<Owner, Verdicts<Owner, Taken>>
  : Keyword extends "values" ? MapParts<Owner>
  : never;

type Chosen<Options, Taken> =
  [Extract<Options, Taken>] extends [never] ? Options : Extract<Options, Taken>;

/** A member that is `any`, or as wide as `JSONSchema`, may have evaluated anything. */
type Each<Schemas, Owner extends Fields> =
  Schemas extends readonly unknown[] ? never
  : keyof SchemaObject extends keyof Schemas ? Beside<Unresolved, Owner>
  : Beside<Schemas, Owner>;

type Branches<Owner extends Fields, Keywords extends "then" | "else"> =
  | Outcome<Owner, Keywords>
  | ("then" extends Keywords ? Beside<Owner["schema"]["if"], Owner> : never);

type Verdicts<Owner extends Fields, Taken extends Fields> =
  Beside<Not<Owner["schema"]["if"]>, Owner> extends Taken ? "else"
  : Beside<Owner["schema"]["if"], Owner>["opened"] extends Taken ? "then"
  : TagOf<Owner> extends `=${infer Name}` ?
    [Extract<Taken["schema"], { "~tag": Name }>] extends [never] ?
      "then" | "else"
    : Verdict<
        Owner,
        Name,
        Extract<Taken["schema"], { "~tag": Name; "~situation": unknown }>["~situation"]
      >
  : "then" | "else";
