import type { CountsBelow, SmallCount } from "../../sets/counts.js";
import type { Indexable, Opaque } from "../../sets/unions.js";
import type {
  ItemSchema,
  MaximumLengths,
  MinimumLengths,
  MustContainNothing,
} from "../keywords/items.js";
import type { ChildPart } from "./part.js";
import type { IsImpossible } from "./viability.js";

/** The parts that apply to the item at `Position`, or with `"rest"` to all after the prefixes. */
export type ItemParts<Parts extends Indexable, Position> =
  Parts extends unknown ? ChildPart<ItemSchema<Parts["schema"], Position>, Parts["scope"]> : never;

/** A tuple of `Count` items; if `Open`, more may follow. */
export interface ArrayLength<in out Count, in out Open> {
  count: Count;
  open: Open;
}

/**
 * The lengths that an array may have. A plain array is open, with a count of 0.
 * The compiler tries this with `any` in generic code, and that would never end.
 */
export type ArrayLengths<Parts extends Indexable> =
  unknown extends Parts["exists"] ? never
  : "counted" extends Parts["roles"] ?
    1 extends MustContainNothing<Parts["schema"]> ?
      never
    : LengthsWithin<
        UnlessUniform<Parts>,
        Parts["schema"],
        Parts["scope"]["settings"]["boundsArrays"]
      >
  : Parts["positions"] extends never ? FinalLengths<Parts, 0, never>
  : Opaque<TryLengths<Parts, [], never, never, never, never>>;

/** Items that are all alike limit no length, and arrays with the same bounds then share one search. */
type UnlessUniform<Parts extends Indexable> =
  Parts["positions"] | IsImpossible<ItemParts<Parts, "rest">> extends false ? never : Parts;

/** The lengths that the bounds of `Schemas` and the items of `Parts` allow. */
export type LengthsWithin<Parts extends Indexable, Schemas, Bounded> = Opaque<
  BoundedLengths<Parts, MinimumLengths<Schemas>, MaximumLengths<Schemas>, Bounded>
>;

/** Small bounds lengthen the tuple on request, or when they leave one length or none. */
type BoundedLengths<Parts extends Indexable, Least, Most, Bounded> =
  Bounded extends true ? TryLengths<Parts, [], Least, Most, (Least | Most) & SmallCount, never>
  : TryLengths<Parts, [], Least, Most, PinnedLength<Least, Most>, never>;

type PinnedLength<Least, Most> =
  Most extends SmallCount ?
    [Least] extends [CountsBelow<Most>] ?
      never
    : Most
  : never;

/**
 * Tries each length from 0, until no prefix and none of `Ahead` reaches further.
 * `Least` holds the minimums that have not been reached.
 */
type TryLengths<Parts extends Indexable, Counter extends unknown[], Least, Most, Ahead, Found> =
  Counter["length"] extends Most ? Found | ExactLength<Counter["length"], Least>
  : `${Counter["length"]}` extends Parts["positions"] ?
    TryLonger<Parts, Counter, Least, Most, Ahead, Found>
  : [Ahead] extends [Counter["length"]] ? Found | FinalLengths<Parts, Counter["length"], Least>
  : TryLonger<Parts, Counter, Least, Most, Ahead, Found>;

type TryLonger<Parts extends Indexable, Counter extends unknown[], Least, Most, Ahead, Found> =
  IsImpossible<ItemParts<Parts, `${Counter["length"]}`>> extends true ?
    Found | ExactLength<Counter["length"], Least>
  : TryLengths<
      Parts,
      [...Counter, 0],
      Exclude<Least, Counter["length"]>,
      Most,
      Exclude<Ahead, Counter["length"]>,
      Found | ExactLength<Counter["length"], Least>
    >;

type ExactLength<Count, Least> = [Least] extends [Count] ? ArrayLength<Count, false> : never;

/** A prefix lists its full length beside the open form, as json-schema-to-ts does. */
type FinalLengths<Parts extends Indexable, Count, Least> =
  IsImpossible<ItemParts<Parts, "rest">> extends true ? ExactLength<Count, Least>
  : Parts["positions"] extends never ? ArrayLength<Count, true>
  : ArrayLength<Count, true> | ExactLength<Count, Least>;
