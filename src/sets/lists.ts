import type { Indexable, IsUnion, Opaque, PositionsOf } from "./unions.js";

// A list that code has computed may be one of several, and have optional, rest and union members.

export type AnyList = readonly unknown[];

/** Whether a list has no positions at all, as `Name[]` has none. */
export type IsPlainArray<List extends Indexable> = List[number][] extends List ? true : false;

/** `IsWeakObject` for a list, which may also have rest members. */
export type IsWeakList<List extends Indexable, Whole = List> =
  List extends unknown ?
    Whole | (List[number] & undefined) extends List ?
      AnyItems<List> extends List ?
        number extends List["length"] ?
          Exclude<true, IsPlainArray<List>>
        : never
      : true
    : true
  : never;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- only `never` refuses it
type AnyItems<List> = { [Position in keyof List]: any } & unknown;

/** A tuple without its optional and rest members. */
export type FixedMembers<List, Leading extends unknown[] = [], Trailing extends unknown[] = []> =
  List extends readonly [infer First, ...infer Rest] ?
    FixedMembers<Rest, [...Leading, First], Trailing>
  : List extends readonly [...infer Rest, infer Last] ?
    FixedMembers<Rest, Leading, [Last, ...Trailing]>
  : [...Leading, ...Trailing];

/** Distributes, and gives `[A] | [A, B]` for `[A, B?]`. */
export type EachLength<List, Passed extends unknown[] = []> =
  List extends AnyList ?
    "0" extends PositionsOf<List> ?
      List extends readonly [(infer First)?, ...infer Rest] ?
        ([] extends List ? Passed : never) | EachLength<Rest, [...Passed, First]>
      : never
    : [...Passed, ...List]
  : List;

/** The members that one list surely holds. A plain array is taken to hold all that it may. */
export type SureMembers<List extends Indexable> =
  IsPlainArray<List> extends true ? List[number]
  : SingleMembers<IsFixed<List> extends true ? List : FixedMembers<List>>;

/** Whether a list has one length. */
export type IsFixed<List extends Indexable> =
  number extends List["length"] ? false
  : IsUnion<List["length"]> extends true ? false
  : true;

type SingleMembers<List extends Indexable> = {
  [Position in keyof List]: IsUnion<List[Position]> extends true ? never : List[Position];
}[number];

/** The names that each of the lists surely holds. */
export type SureNames<Lists extends Indexable, Names extends string = NamesIfSure<Lists>> =
  string extends Names ?
    keyof (Lists extends AnyList ? Record<NamesHeldBy<Lists>, 0> : never) & string
  : `${Names}`;

type NamesHeldBy<List extends AnyList> =
  IsPlainArray<List> extends true ? KnownText<List[number]>
  : KnownText<SingleMembers<KnownNames<Opaque<FixedMembers<List>>>>>;

type KnownNames<List> = { [Position in keyof List]: KnownText<List[Position]> };

type KnownText<Names> = string extends Names ? never : `${Names & string}`;

/**
 * The names in a list that surely holds them all, and otherwise `string`. Nearly every object needs
 * this, so it takes several members at a time: a template is a union if any of its parts is.
 */
export type NamesIfSure<List extends Indexable> =
  List["length"] extends ShortLength ? NamesIfSureAndShort<List>
  : number extends List["length"] ? string
  : StringIfUnion<List["length"]> | NamesIfTenAreSure<List, TensOf<keyof List & `${string}0`>>;

export type ShortLength = 1 | 2 | 3 | 4 | 5 | 6;

export type NamesIfSureAndShort<List extends Indexable> =
  List[number] | StringIfUnion<`${List[0]}${List[1]}${List[2]}${List[3]}${List[4]}${List[5]}`>;

/** `""` stands for the positions from 0 to 9, `"1"` for those from 10 to 19, and so on. */
type TensOf<Positions> = Positions extends `${infer Tens}0` ? Tens : never;

type NamesIfTenAreSure<L extends Indexable, T extends string> =
  T extends unknown ?
    | L[number]
    | StringIfUnion<`${L[`${T}0`]}${L[`${T}1`]}${L[`${T}2`]}${L[`${T}3`]}${L[`${T}4`]}${L[`${T}5`]}${L[`${T}6`]}${L[`${T}7`]}${L[`${T}8`]}${L[`${T}9`]}`>
  : never;

/** For literals, at half the cost of `IsUnion`. */
type StringIfUnion<Literals, Others = Literals> =
  Literals extends unknown ?
    Others extends Literals ?
      never
    : string
  : never;
