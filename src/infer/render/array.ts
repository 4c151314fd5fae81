import type { Fields } from "../../sets/unions.js";
import type { TupleExclusions } from "../keywords/exclusion.js";
import type { ItemParts } from "../keywords/items.js";
import type { Shapes } from "../keywords/lengths.js";
import type { General, Infer } from "./value.js";

/** The type of the arrays that satisfy all the parts. */
export type ArrayType<Parts extends Fields, Nesting> =
  Parts["exists"] extends never ? unknown[] : OfShape<Parts, Shapes<Parts>, Nesting>;

type OfShape<Parts extends Fields, Each extends Fields, Nesting> =
  Each extends unknown ?
    Each["open"] extends true ? OpenTuple<Parts, Each["length"], Nesting>
    : "~except" extends Parts["keywords"] ?
      Narrowed<Parts, TupleExclusions<Parts, Each["length"]>, Each["length"], Nesting>
    : ClosedTuple<Parts, Each["length"], Nesting>
  : never;

type Narrowed<Parts extends Fields, Extra, Length, Nesting> =
  "nothing left" extends Extra ? never
  : ClosedTuple<Parts | Extract<Extra, Fields>, Length, Nesting>;

type At<Parts extends Fields, Position extends number | "rest"> = Infer<
  ItemParts<Parts, `${Position}`>
>;

// The compiler defers the items of a tuple only where it is written out, and deferring them is what
// lets a tuple contain itself. A mapped or spread tuple evaluates its items at once.

// prettier-ignore
type ClosedTuple<P extends Fields, Length, Nesting> =
  Length extends 0 ? []
  : Length extends 1 ? [At<P, 0>]
  : Length extends 2 ? [At<P, 0>, At<P, 1>]
  : Length extends 3 ? [At<P, 0>, At<P, 1>, At<P, 2>]
  : Length extends 4 ? [At<P, 0>, At<P, 1>, At<P, 2>, At<P, 3>]
  : Length extends 5 ? [At<P, 0>, At<P, 1>, At<P, 2>, At<P, 3>, At<P, 4>]
  : Length extends 6 ? [At<P, 0>, At<P, 1>, At<P, 2>, At<P, 3>, At<P, 4>, At<P, 5>]
  : LongTuple<P, Length, false, Nesting>;

// prettier-ignore
type OpenTuple<P extends Fields, Length, Nesting> =
  Length extends 0 ? At<P, "rest">[]
  : Length extends 1 ? [At<P, 0>, ...At<P, "rest">[]]
  : Length extends 2 ? [At<P, 0>, At<P, 1>, ...At<P, "rest">[]]
  : Length extends 3 ? [At<P, 0>, At<P, 1>, At<P, 2>, ...At<P, "rest">[]]
  : Length extends 4 ? [At<P, 0>, At<P, 1>, At<P, 2>, At<P, 3>, ...At<P, "rest">[]]
  : Length extends 5 ? [At<P, 0>, At<P, 1>, At<P, 2>, At<P, 3>, At<P, 4>, ...At<P, "rest">[]]
  : Length extends 6 ? [At<P, 0>, At<P, 1>, At<P, 2>, At<P, 3>, At<P, 4>, At<P, 5>, ...At<P, "rest">[]]
  : LongTuple<P, Length, true, Nesting>;

/** Longer tuples are built at once, so one that holds itself directly has to end: the fourth is `unknown[]`. */
type LongTuple<Parts extends Fields, Length, Open, Nesting> =
  Nesting extends [0, 0, 0] ? unknown[]
  : Build<Parts, Length, Open, [0, ...Extract<Nesting, unknown[]>], []>;

type Build<Parts extends Fields, Length, Open, Nesting, Items extends unknown[]> =
  Items["length"] extends Length ?
    Open extends true ?
      [...Items, ...Eager<ItemParts<Parts, "rest">, Nesting>[]]
    : Items
  : Build<
      Parts,
      Length,
      Open,
      Nesting,
      [...Items, Eager<ItemParts<Parts, `${Items["length"]}`>, Nesting>]
    >;

type Eager<Parts extends Fields, Nesting> =
  Parts["exists"] extends never ? unknown : General<Parts, Nesting>;
