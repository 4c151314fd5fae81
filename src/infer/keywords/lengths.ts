import type { Fields, IsUnion, Opaque } from "../../sets/unions.js";
import type { Impossible } from "../core/viability.js";
import type { ItemParts, Positions } from "./items.js";

type Counting = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16];

/** The bounds that may shape an array that has no prefix. */
type Small = 0 | Counting[number];

export type Next<Count> =
  `${Extract<Count, number>}` extends keyof Counting ?
    Counting[`${Extract<Count, number>}` & keyof Counting]
  : never;

export type Previous<Count> = [never, 0, ...Counting][Count & Small];

/** A tuple of `Length` items; if `Open`, more may follow. */
export interface Shape<in out Length, in out Open> {
  length: Length;
  open: Open;
}

/** The shapes that an array may have. A plain array is open, with length 0. */
export type Shapes<Parts extends Fields> =
  Parts["exists"] extends never ? Shape<0, true>
  : true extends NothingContained<Parts["schema"]> ? never
  : Opaque<Bounded<Parts, Minimums<Parts["schema"]>, Maximums<Parts["schema"]>>>;

type NothingContained<Schemas> =
  Schemas extends { contains: false } ?
    0 extends Contained<Schemas> ?
      false
    : true
  : never;

type Contained<Schema> = Schema extends { minContains: infer Count } ? Count : 1;

type Minimums<Schemas> =
  Schemas extends unknown ?
    | (Schemas extends { minItems: infer Count } ? Known<Count> : never)
    // A validator for draft 7 takes no notice of `minContains`, and asks for one item.
    | (Schemas extends { contains: unknown } ?
        0 extends Contained<Schemas> ?
          never
        : 1
      : never)
  : never;

type Maximums<Schemas> = Schemas extends { maxItems: infer Count } ? Known<Count> : never;

type Known<Count> =
  number extends Count ? never
  : IsUnion<Count> extends true ? never
  : Count;

/** Small bounds lengthen the tuple on request, or when they leave one length or none. */
type Bounded<Parts extends Fields, Least, Most> =
  Parts["scope"]["options"] extends { arrayBounds: true } ?
    Count<Parts, [], Least, Most, (Least | Most) & Small, never>
  : Count<Parts, [], Least, Most, Pinned<Least, Most & Small>, never>;

type Pinned<Least, Most> =
  Most extends unknown ?
    [Least] extends [Below<Most>] ?
      never
    : Most
  : never;

type Below<Limit, Counter extends unknown[] = [], Found = never> =
  Counter["length"] extends Limit ? Found
  : Below<Limit, [...Counter, 0], Found | Counter["length"]>;

/**
 * Tries each length from 0, until no prefix and none of `Ahead` reaches further.
 * `Least` holds the minimums that have not been reached.
 */
type Count<Parts extends Fields, Counter extends unknown[], Least, Most, Ahead, Found> =
  Counter["length"] extends Most ? Found | Closed<Counter["length"], Least>
  : `${Counter["length"]}` extends Positions<Parts["schema"]> ?
    Further<Parts, Counter, Least, Most, Ahead, Found>
  : [Exclude<Ahead, Counter["length"]>] extends [never] ?
    Found | Last<Parts, Counter["length"], Least>
  : Further<Parts, Counter, Least, Most, Ahead, Found>;

type Further<Parts extends Fields, Counter extends unknown[], Least, Most, Ahead, Found> =
  Impossible<ItemParts<Parts, `${Counter["length"]}`>> extends true ?
    Found | Closed<Counter["length"], Least>
  : Count<
      Parts,
      [...Counter, 0],
      Exclude<Least, Counter["length"]>,
      Most,
      Exclude<Ahead, Counter["length"]>,
      Found | Closed<Counter["length"], Least>
    >;

type Closed<Length, Least> = [Least] extends [Length] ? Shape<Length, false> : never;

/** A prefix lists its full length beside the open form, as json-schema-to-ts does. */
type Last<Parts extends Fields, Length, Least> =
  Impossible<ItemParts<Parts, "rest">> extends true ? Closed<Length, Least>
  : | Shape<Length, true>
    | ([Positions<Parts["schema"]>] extends [never] ? never : Closed<Length, Least>);
