import type { Indexable, IsUnion, Opaque, ToTuple } from "../../sets/unions.js";
import type { Conjunction } from "./combinators.js";
import type { ConditionChoices } from "./conditions.js";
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
export type Alternatives<Parts extends Indexable, Deep> = Opaque<
  ExpandOpened<Parts["opened"], Deep>
>;

type ExpandOpened<Parts extends Indexable, Deep> =
  "expands" extends Parts["roles"] ? SplitUntilDone<AddToBranch<Parts, EmptyBranch, Deep>, Deep>
  : ViableKinds<Parts, Deep> extends never ? never
  : Alternative<Parts>;

/** Whether some value may satisfy the parts. */
export type IsInhabited<Parts extends Indexable> =
  Alternatives<Parts, false>["state"] extends never ? false : true;

/** Whether some value may satisfy the parts of an alternative, and those in `Added` too. */
export type Survives<Parts, Added extends Indexable> =
  Opaque<
    SplitUntilDone<AddToBranch<Added["opened"], Branch<Parts, never, [], []>, true>, true>
  >["state"] extends never ?
    false
  : true;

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

type EmptyBranch = Branch<never, never, [], []>;

type SplitUntilDone<Branches extends Indexable, Deep> =
  "open" extends Branches["state"] ? SplitUntilDone<SplitEach<Branches, Deep>, Deep> : Branches;

/** The compiler tries this with `any` when it checks the declarations, and that would never end. */
type AddToBranch<Added extends Indexable, From extends Indexable, Deep> =
  unknown extends Added["exists"] ? never
  : "gathers" extends Added["roles"] ?
    QueueConjunction<Conjunction<Added, From["seen"]>, From, Deep>
  : QueueChoices<Added, Added | From["parts"], From["seen"], From, Deep>;

type QueueConjunction<Added extends Indexable, From extends Indexable, Deep> =
  Added extends unknown ?
    QueueChoices<Added["parts"], Added["parts"] | From["parts"], Added["seen"], From, Deep>
  : never;

type QueueChoices<
  Added extends Indexable,
  Parts extends Indexable,
  Seen,
  From extends Indexable,
  Deep,
> =
  ViableKinds<Parts, Deep> extends never ? never
  : "choice" extends Added["roles"] ?
    BranchOrAlternative<
      Parts,
      Seen,
      true extends HasLongAllOf<Added["schema"]> ?
        [...From["queue"], ...ConditionChoices<Added, true>]
      : [...ToTuple<Added["unions"], 8>, ...From["queue"], ...ConditionChoices<Added, false>],
      From["spent"]
    >
  : From["queue"]["length"] extends 0 ? Alternative<Parts>
  : Branch<Parts, Seen, From["queue"], From["spent"]>;

/** To take one choice from a union of thousands, the compiler compares each with every other. */
type HasLongAllOf<Schemas> = Schemas extends LongAllOf ? true : never;

interface LongAllOf {
  allOf: { 500: unknown };
}

type BranchOrAlternative<Parts, Seen, Queue extends Indexable, Spent> =
  Queue["length"] extends 0 ? Alternative<Parts> : Branch<Parts, Seen, Queue, Spent>;

type SplitEach<Branches extends Indexable, Deep> =
  Branches extends unknown ?
    Branches["state"] extends "done" ?
      Branches
    : SplitBranch<
        Branches["queue"][0]["options"],
        Branches["parts"],
        Branches["seen"],
        RestOfQueue<Branches["queue"]>,
        Branches["spent"],
        Deep
      >
  : never;

type RestOfQueue<Queue extends Indexable> =
  Queue["length"] extends 1 ? []
  : Queue extends [unknown, ...infer Rest] ? Rest
  : never;

/**
 * Each option copies the rest of the queue, so choices that stand side by side multiply. A choice
 * that would take the product past 2^7 is skipped, which only widens the type. Choices that are
 * nested in each other merely add up, and have no limit.
 */
type SplitBranch<
  Options extends Indexable,
  Parts,
  Seen,
  Queue extends Indexable,
  Spent extends unknown[],
  Deep,
> =
  IsAffordable<Options, Spent> extends false ? BranchOrAlternative<Parts, Seen, Queue, Spent>
  : Queue["length"] extends 0 ? TakeOptions<Options, Branch<Parts, Seen, Queue, Spent>, Deep>
  : TakeOptions<
      Options,
      Branch<
        Parts,
        Seen,
        Queue,
        [...Spent, ...Doublings<ViableOptions<Options, Branch<Parts, Seen, [], []>, Deep>>]
      >,
      Deep
    >;

type IsAffordable<Options, Spent extends unknown[]> =
  "2" extends keyof Spent ?
    "7" extends keyof [...Spent, ...Doublings<Options>] ?
      false
    : true
  : true;

type TakeOptions<Options extends Indexable, From extends Indexable, Deep> =
  Options extends unknown ? AddToBranch<Options["content"]["opened"], From, Deep> : never;

type ViableOptions<Options extends Indexable, From extends Indexable, Deep> =
  Options extends unknown ?
    AddToBranch<Options["content"]["opened"], From, Deep>["state"] extends never ?
      never
    : Options
  : never;

/** The base-2 logarithm of a union's size, up to 5, as a tuple's length. */
type Doublings<Options> =
  IsUnion<Options> extends false ? [] : Logarithm<keyof ToTuple<Options, 17>>;

type Logarithm<Positions> =
  "16" extends Positions ? [0, 0, 0, 0, 0]
  : "8" extends Positions ? [0, 0, 0, 0]
  : "4" extends Positions ? [0, 0, 0]
  : "2" extends Positions ? [0, 0]
  : [0];
