import type { Alike, Indexable, Opaque, PositionsOf } from "../../sets/unions.js";
import type { FaultAt, PairAt } from "./findings.js";

/** Arrays in one spelling: a tuple for each length, and none that another's rest covers. */
export type ArrayVariants<Lists> = UncoveredArrays<WithoutOptionalItems<Lists>>;

type WithoutOptionalItems<Lists> =
  Lists extends readonly unknown[] ?
    [PositionsOf<Lists>] extends [never] ? Lists
    : Lists extends Required<Lists> ? Lists
    : Opaque<TupleForEachLength<Lists, [], never>>
  : never;

type TupleForEachLength<List extends readonly unknown[], Head extends unknown[], Shorter> =
  "0" extends keyof List ?
    List extends readonly [unknown?, ...infer Rest] ?
      TupleForEachLength<
        Rest,
        [...Head, List[0]],
        Shorter | (List extends readonly [unknown, ...unknown[]] ? never : Head)
      >
    : never
  : Shorter | [...Head, ...List];

type UncoveredArrays<Lists, All = Lists> =
  Lists extends readonly unknown[] ?
    number extends Lists["length"] ? Lists
    : Lists extends ArraysWithRest<All> ? never
    : Lists
  : never;

type ArraysWithRest<Lists> =
  Lists extends readonly unknown[] ?
    number extends Lists["length"] ?
      Lists
    : never
  : never;

/**
 * A type may leave out the bounds on a length, as `string` leaves out a pattern. So where the type
 * has a rest, each of the schema's tuples that ends in a run of one item gets that run as its rest.
 */
export type BoundsDropped<Given, Wanted> =
  [ArraysWithRest<Wanted>] extends [never] ? Given : UncoveredArrays<EachWithRest<Given, Wanted>>;

type EachWithRest<Given, Wanted> =
  Given extends readonly unknown[] ?
    [WithRestLike<Given, ArraysWithRest<Wanted>>] extends [Given] ? Given
    : true extends IsSameTuple<Given, Wanted> ? Given
    : WithRestLike<Given, ArraysWithRest<Wanted>>
  : never;

type IsSameTuple<Given, Wanted> =
  Wanted extends unknown ?
    Alike<ArrayOutline<Given>, ArrayOutline<Wanted>> extends false ? false
    : Wanted extends Readonly<Given> ? true
    : Given extends Wanted ? true
    : false
  : never;

type WithRestLike<Given, Models> =
  Models extends unknown ? Opaque<RestAfterHead<Given, Models, []>> : never;

type RestAfterHead<Given, Model, Head extends unknown[]> =
  Model extends readonly [unknown, ...infer ModelRest] ?
    Given extends readonly [infer First, ...infer Rest] ?
      RestAfterHead<Rest, ModelRest, [...Head, First]>
    : never
  : Given extends readonly [] ? never
  : Given extends readonly unknown[] ?
    false extends IsItemTypical<Given, PositionsOf<Given>> ?
      never
    : [...Head, ...Given[number][]]
  : never;

type IsItemTypical<List extends Indexable, Positions extends string> =
  Positions extends unknown ? Alike<List[Positions], List[number]> : never;

/** What two arrays must share to be compared item by item. */
export type ArrayOutline<Lists> =
  Lists extends readonly unknown[] ? [PositionsOf<Lists>, Lists["length"]] : never;

export type ItemFindings<Wanted extends Indexable, Given extends Indexable, Path extends string> =
  Alike<ArrayOutline<Wanted>, ArrayOutline<Given>> extends true ?
    | PairsByPosition<Wanted, Given, PositionsOf<Wanted>, Path>
    // Any position past the named ones gives the rest.
    | (number extends Wanted["length"] ? PairAt<Wanted[9999], Given[9999], `${Path}[]`> : never)
  : FaultAt<Path, "the lengths of the arrays differ">;

type PairsByPosition<
  Wanted extends Indexable,
  Given extends Indexable,
  Positions extends string,
  Path extends string,
> =
  Positions extends unknown ? PairAt<Wanted[Positions], Given[Positions], `${Path}[${Positions}]`>
  : never;
