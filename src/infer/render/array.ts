import type { Cached, Indexable } from "../../sets/unions.js";
import type { Alternatives } from "../solve/alternatives.js";
import type { TupleExclusions } from "../solve/exclusion.js";
import type { ArrayLengths, ItemParts } from "../solve/items.js";
import type { AlternativeTypes, PartsType } from "./value.js";

/** The type of the arrays that satisfy all the parts. */
export type ArrayType<Parts extends Indexable, Nesting> =
  Parts["exists"] extends never ? unknown[] : ArraysOfLengths<Parts, ArrayLengths<Parts>, Nesting>;

type ArraysOfLengths<Parts extends Indexable, Lengths extends Indexable, Nesting> =
  Lengths extends unknown ?
    Lengths["open"] extends true ? OpenTuple<Parts, Lengths["count"], Nesting>
    : "~except" extends Parts["keywords"] ?
      NarrowedTuple<Parts, TupleExclusions<Parts, Lengths["count"]>, Lengths["count"], Nesting>
    : ClosedTuple<Parts, Lengths["count"], Nesting>
  : never;

type NarrowedTuple<Parts extends Indexable, Extra, Length, Nesting> =
  "nothing left" extends Extra ? never
  : ClosedTuple<Parts | Extract<Extra, Indexable>, Length, Nesting>;

type ItemAt<Parts extends Indexable, Position extends number | "rest"> = PartsType<
  PartsAt<Parts, `${Position}`>
>;

/** The positions that no prefix describes share one call. */
type PartsAt<Parts extends Indexable, Position> =
  Position extends Parts["positions"] ? ItemParts<Parts, Position>
  : Cached<ItemParts<Parts, "rest">, Position>;

// The compiler defers the items of a tuple only where it is written out, and deferring them is what
// lets a tuple contain itself. A mapped or spread tuple evaluates its items at once.

// prettier-ignore
type ClosedTuple<P extends Indexable, Length, Nesting> =
  Length extends 0 ? []
  : Length extends 1 ? [ItemAt<P, 0>]
  : Length extends 2 ? [ItemAt<P, 0>, ItemAt<P, 1>]
  : Length extends 3 ? [ItemAt<P, 0>, ItemAt<P, 1>, ItemAt<P, 2>]
  : Length extends 4 ? [ItemAt<P, 0>, ItemAt<P, 1>, ItemAt<P, 2>, ItemAt<P, 3>]
  : Length extends 5 ? [ItemAt<P, 0>, ItemAt<P, 1>, ItemAt<P, 2>, ItemAt<P, 3>, ItemAt<P, 4>]
  : Length extends 6 ? [ItemAt<P, 0>, ItemAt<P, 1>, ItemAt<P, 2>, ItemAt<P, 3>, ItemAt<P, 4>, ItemAt<P, 5>]
  : LongTuple<P, Length, false, Nesting>;

// prettier-ignore
type OpenTuple<P extends Indexable, Length, Nesting> =
  Length extends 0 ? ItemAt<P, "rest">[]
  : Length extends 1 ? [ItemAt<P, 0>, ...ItemAt<P, "rest">[]]
  : Length extends 2 ? [ItemAt<P, 0>, ItemAt<P, 1>, ...ItemAt<P, "rest">[]]
  : Length extends 3 ? [ItemAt<P, 0>, ItemAt<P, 1>, ItemAt<P, 2>, ...ItemAt<P, "rest">[]]
  : Length extends 4 ? [ItemAt<P, 0>, ItemAt<P, 1>, ItemAt<P, 2>, ItemAt<P, 3>, ...ItemAt<P, "rest">[]]
  : Length extends 5 ? [ItemAt<P, 0>, ItemAt<P, 1>, ItemAt<P, 2>, ItemAt<P, 3>, ItemAt<P, 4>, ...ItemAt<P, "rest">[]]
  : Length extends 6 ? [ItemAt<P, 0>, ItemAt<P, 1>, ItemAt<P, 2>, ItemAt<P, 3>, ItemAt<P, 4>, ItemAt<P, 5>, ...ItemAt<P, "rest">[]]
  : LongTuple<P, Length, true, Nesting>;

/** Longer tuples are built at once, so one that holds itself directly has to end: the fourth is `unknown[]`. */
type LongTuple<Parts extends Indexable, Length, Open, Nesting> =
  Nesting extends [0, 0, 0] ? unknown[]
  : BuildTuple<Parts, Length, Open, [0, ...Extract<Nesting, unknown[]>], []>;

type BuildTuple<Parts extends Indexable, Length, Open, Nesting, Items extends unknown[]> =
  Items["length"] extends Length ?
    Open extends true ?
      [...Items, ...EagerType<ItemParts<Parts, "rest">, Nesting>[]]
    : Items
  : BuildTuple<
      Parts,
      Length,
      Open,
      Nesting,
      [...Items, EagerType<PartsAt<Parts, `${Items["length"]}`>, Nesting>]
    >;

type EagerType<Parts extends Indexable, Nesting> =
  Parts["exists"] extends never ? unknown : AlternativeTypes<Alternatives<Parts, true>, Nesting>;
