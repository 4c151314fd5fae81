import type { ConjunctKeyword, ReferenceKeyword, Unseen } from "../keywords/combinators.js";
import type { Conditions } from "../keywords/conditions.js";
import type { ListedValues, ListsValues } from "../keywords/enum.js";
import type { UnevaluatedKeyword } from "../keywords/unevaluated.js";
import type { Only, Part } from "./part.js";
import type { Box, Fields, IsUnion, Listed, Opaque } from "../../sets/unions.js";
import type { ViableKinds } from "./viability.js";

/**
 * Expands parts into alternatives: boxes of parts in which no keyword is left to choose.
 *
 * 1. Add all that surely applies too: `allOf` members and the targets of references.
 * 2. Queue each choice that this brings: `anyOf`, `oneOf`, a condition. A choice has `options`,
 *    boxes of parts of which one applies.
 * 3. Drop the branch if its parts contradict each other.
 * 4. Split the branch on the first choice in its queue, and go back to 1 with each option.
 *
 * `Deep` also looks for contradictions in properties and items.
 */
export type Alternatives<Parts extends Fields, Deep> = Opaque<
  Run<Grow<Parts, Branch<never, never, [], []>, Deep>, Deep>
>;

/** Whether some value may satisfy the parts. */
export type Inhabited<Parts extends Fields> =
  Alternatives<Parts, false>["state"] extends never ? false : true;

/** The strings that the parts allow. */
export type Texts<Parts extends Fields> = TextsOf<
  Alternatives<Parts | Part<Only<"string">, Parts["scope"], never>, false>
>;

type TextsOf<Each extends Fields> =
  Each extends unknown ?
    ListsValues<Each["parts"]> extends true ?
      `${Extract<ListedValues<Each["parts"], "string">, string>}`
    : string
  : never;

interface Alternative<in out Parts> {
  state: "done";
  parts: Parts;
}

interface Branch<in out Parts, in out Seen, in out Queue, in out Spent> {
  state: "open";
  parts: Parts;
  /** The references followed so far. Meeting one again adds nothing, which ends every cycle. */
  seen: Seen;
  queue: Queue;
  /** One element for each doubling of the work that is still in the queue. */
  spent: Spent;
}

type Run<Branches extends Fields, Deep> =
  "open" extends Branches["state"] ? Run<Advance<Branches, Deep>, Deep> : Branches;

/** The compiler tries this with `any` when it checks the declarations, and that would never end. */
type Grow<Added extends Fields, From extends Fields, Deep> =
  unknown extends Added["exists"] ? never
  : Opaque<Gather<Added["opened"], never, From["seen"], From, Deep>>;

type Gather<Frontier extends Fields, Found extends Fields, Seen, From extends Fields, Deep> =
  Extract<Frontier["keywords"], ConjunctKeyword | ReferenceKeyword> extends never ?
    Settle<Found | Frontier, Kept<Found | Frontier | From["parts"]>, Seen, From, Deep>
  : Gather<
      (Frontier["conjuncts"] | Unseen<Frontier["links"], Seen>)["opened"],
      Found | Frontier,
      Seen | Frontier["links"]["name"],
      From,
      Deep
    >;

/** Once its subschemas are gathered, a part with nothing else is of use only to some options and keywords. */
type Kept<Parts extends Fields> =
  Parts["scope"]["plain"] extends false ? Parts
  : Extract<Parts["keywords"], UnevaluatedKeyword> extends never ? Parts["ofValue"]
  : Parts;

type ChoiceKeyword =
  "anyOf" | "oneOf" | "union" | "if" | "dependencies" | "dependentRequired" | "dependentSchemas";

type Settle<Added extends Fields, Parts extends Fields, Seen, From extends Fields, Deep> =
  ViableKinds<Parts, Deep> extends never ? never
  : Extract<Added["keywords"], ChoiceKeyword> extends never ?
    Queued<Parts, Seen, From["queue"], From["spent"]>
  : Queued<
      Parts,
      Seen,
      [...Listed<Added["unions"], 8>, ...From["queue"], ...Conditions<Added>],
      From["spent"]
    >;

type Queued<Parts, Seen, Queue extends Fields, Spent> =
  Queue["length"] extends 0 ? Alternative<Parts> : Branch<Parts, Seen, Queue, Spent>;

type Advance<Branches extends Fields, Deep> =
  Branches extends unknown ?
    Branches["state"] extends "done" ?
      Branches
    : Split<
        Branches["queue"][0]["options"],
        Branches["parts"],
        Branches["seen"],
        Tail<Branches["queue"]>,
        Branches["spent"],
        Deep
      >
  : never;

type Tail<List> = List extends [unknown, ...infer Rest] ? Rest : never;

/**
 * Each option copies the rest of the queue, so choices that stand side by side multiply. A choice
 * that would take the product past 2^7 is skipped, which only widens the type. Choices that are
 * nested in each other merely add up, and have no limit.
 */
type Split<
  Options extends Fields,
  Parts,
  Seen,
  Queue extends Fields,
  Spent extends unknown[],
  Deep,
> =
  Affordable<Options, Spent> extends false ? Queued<Parts, Seen, Queue, Spent>
  : Queue["length"] extends 0 ? Take<Options, Branch<Parts, Seen, Queue, Spent>, Deep>
  : Take<
      Options,
      Branch<
        Parts,
        Seen,
        Queue,
        [...Spent, ...Doublings<Live<Options, Branch<Parts, Seen, [], []>, Deep>>]
      >,
      Deep
    >;

type Affordable<Options, Spent extends unknown[]> =
  Spent extends [] ? true
  : "7" extends keyof [...Spent, ...Doublings<Options>] ? false
  : true;

type Take<Options extends Fields, From extends Fields, Deep> =
  Options extends unknown ? Grow<Options["content"], From, Deep> : never;

type Live<Options extends Fields, From extends Fields, Deep> =
  Options extends Box<infer Parts extends Fields> ?
    Grow<Parts, From, Deep>["state"] extends never ?
      never
    : Options
  : never;

/** The base-2 logarithm of a union's size, up to 5, as a tuple's length. */
type Doublings<Options> =
  IsUnion<Options> extends false ? [] : Logarithm<keyof Listed<Options, 17>>;

type Logarithm<Positions> =
  "16" extends Positions ? [0, 0, 0, 0, 0]
  : "8" extends Positions ? [0, 0, 0, 0]
  : "4" extends Positions ? [0, 0, 0]
  : "2" extends Positions ? [0, 0]
  : [0];
