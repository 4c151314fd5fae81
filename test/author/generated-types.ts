// Types for ts-json-schema-generator to write schemas from. Each export is one case.

/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-empty-object-type, @typescript-eslint/no-invalid-void-type, @typescript-eslint/prefer-literal-enum-member -- these are among the cases */

type Brand<Base, Name> = Base & { readonly brand: Name };
interface Address {
  street: string;
  floor?: number;
}
interface Page<Item, Cursor = string> {
  items: Item[];
  next?: Cursor;
}
interface Point {
  x: number;
  y: number;
  label?: string;
}

// Values that are wide, or absent.
export type Anything = any;
export type Unknown = unknown;
export type AnyObject = object;
export type Empty = {};
export interface NoMembers {}
export type Nothing = never;
export interface Wide {
  a: any;
  b: unknown;
  c?: any;
  d?: unknown;
  e: object;
  f: {};
  g: any[];
  h: unknown[];
}
export interface MaybeUndefined {
  a: string | undefined;
  b?: string | undefined;
  c: Address | null | undefined;
}
export interface OnlyUndefined {
  a: undefined;
  b?: undefined;
  c?: never;
  d: string;
}
export interface RequiredNever {
  a: never;
  b: string;
}
export type Holes = (string | undefined)[];
export type RootUndefined = string | undefined;
export type NeverList = never[];
export interface WithVoid {
  a: void;
}

// Primitives and enums.
export type Literals = "a" | 1 | -2.5 | true | null;
export type Hinted = "a" | "b" | (string & {});
export type Pixels = `${number}px`;
export type Sides = `${"top" | "left"}-${1 | 2}`;
export type Shouted = Uppercase<"a" | "b">;
export type Identifier = Brand<string, "id">;
export enum Mixed {
  One = 1,
  Two = "two",
}
export enum Counted {
  Zero,
  One,
}
export enum Single {
  Only = "only",
}
export enum Flags {
  Read = 1 << 0,
  Write = 1 << 1,
}
export interface EnumMembers {
  a: Mixed.One;
  b: Counted | Single | null;
  c: keyof typeof Counted;
  d: Counted | number;
}

// Classes.
export class Account {
  static count = 0;
  name = "";
  note?: string;
  readonly id: number = 0;
  private secret = "";
  protected level = 0;
  constructor(public owner: Address) {}
}
export class WithMethods {
  name = "";
  greet(): string {
    return this.name;
  }
}
export class Savings extends Account {
  rate = 0.5;
}
export interface WithSignatures {
  name: string;
  greet(): string;
  leave?(): void;
}
declare const mark: unique symbol;
export interface WithSymbolKey {
  name: string;
  [mark]?: true;
}

// Arrays and tuples.
export type Pair = [string, number];
export type Twins = [number, number];
export type EmptyTuple = [];
export type OptionalItems = [string, number?, boolean?];
export type OptionalTwins = [number, number?];
export type AllOptional = [string?, string?];
export type Rest = [string, ...number[]];
export type Filled = [string, ...string[]];
export type FilledTwice = [Address, Address, ...Address[]];
export type OptionalThenRest = [string, number?, ...boolean[]];
export type Labelled = [from: number, to: number, unit?: string];
export type ReadonlyLists = readonly [readonly string[], ReadonlyArray<Address>];
export type Spread = [...Pair, ...Twins];
export type Tuples = [string] | [string, number] | [number, number];
export type Lists = string[] | number[] | Address[];
export type ListOrTuple = string[] | [number, number];
export type Matrix = [number, ...number[]][];
export type AnyPair = [any, unknown];
export type LongTuple = [0, 1, 2, 3, 4, 5, 6, 7, string?];
export interface Names extends Array<string> {}

// Records and mapped types.
export type Scores = Record<string, number>;
export type AnyRecord = Record<string, any>;
export type UnknownRecord = Record<string, unknown>;
export type NeverRecord = Record<string, never>;
export type ByNumber = Record<number, Address>;
export type ByEnum = Record<Mixed, string>;
export type ByCounted = Partial<Record<Counted, string>>;
export type Sparse = Record<string, string | undefined>;
export type PartialRecord = Partial<Record<string, number>>;
export type ByTemplate = Record<`x-${string}`, number>;
export interface Indexed {
  [key: string]: string | number;
  name: string;
  size: number;
}
export interface OpenEnded {
  [key: string]: any;
  name: string;
}
export interface OpenUnknown {
  [key: string]: unknown;
  name?: string;
}
export interface OddNames {
  "a b": string;
  "a/b~c"?: number;
  0: boolean;
  $ref: string;
  type: "x";
  properties?: string[];
  constructor: string;
  toString?: number;
  length: number;
  "": null;
}
export type Utilities = {
  a: Partial<Point>;
  c: Readonly<Point>;
  d: Pick<Point, "x" | "label">;
  e: Omit<Point, "x">;
  g: keyof Point;
};
export type AllRequired = Required<Point>;
export type Nullable = { [Key in keyof Point]: Point[Key] | null };
type DeepPartial<Value> =
  Value extends object ? { [Key in keyof Value]?: DeepPartial<Value[Key]> } : Value;
export type Patch = DeepPartial<{ home: Address; at: Point }>;
type Wrapped<Value> = Value extends string ? { text: Value } : { other: Value };
export type Conditional = Wrapped<"a" | "b" | number>;
export type Filtered = Exclude<Literals, string> | Extract<Literals, string>;

// Unions of objects.
export type Tagged = { kind: "a"; size: number } | { kind: "b"; size?: string } | { kind: "c" };
export type ByBoolean = { ok: true; value: any } | { ok: false; error: string };
export type ByEnumTag = { kind: Counted.Zero; a: string } | { kind: Counted.One; a: number };
export type Overlapping =
  { a: string } | { a: string; b: number } | { a: string; b?: boolean; c: null };
export type SameKeys = { a: string; b?: number } | { a?: string; b: number };
export type DifferBelow = { at: { x: number } } | { at: { x: number; y?: number } };
export type DifferInAny = { a: any; b: string } | { a: string; b: any };
export type DifferInEnum = { a: Single[] } | { a: Counted[] };
export type DifferInUndefined =
  { a: string | undefined; b: 1[] } | { a: number | undefined; b: 2[] };
export type Exclusive = { url: string; path?: never } | { url?: never; path: string };
export type ExclusiveUndefined =
  { url: string; path?: undefined } | { url?: undefined; path: string };
export type RecordOrObject = Record<string, number> | Address;
export type Records = Record<string, number> | Record<string, string[]>;
export type ObjectOrEmpty = Address | {};
export type ObjectOrAny = Address | object;
export type SharedTag = { kind: "a" | "b"; x: 1 } | { kind: "b" | "c"; x: 1; y: 2 };
export type OptionalTag = { kind?: "a"; x: string } | { kind: "b"; x: number };
export type ListsOfLookalikes = { a?: string }[] | { a?: string; b?: number }[];
export type Everything = string | number[] | Address | null | boolean;
/** @discriminator kind */
export type Discriminated = { kind: "a"; size: number } | { kind: "b"; text?: string };

// Intersections, generics and recursion.
export type Both = Address & Point;
export type Distributed = Tagged & { id: number };
export type Narrowed = { a: string | number; b?: string } & { a: string; b: string };
export type WithRecord = Address & Record<string, unknown>;
export type NestedBoth = { at: Address } & { at: Point };
export interface Extending extends Address, Omit<Point, "y"> {
  floor: 1 | 2;
}
export interface Pages {
  a: Page<Address>;
  b: Page<"x" | null, number>;
  c: Page<Page<[string, number]>>;
  d: Page<{ inline: any }>;
}
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
export interface Folder {
  name: string;
  entries: (Folder | { name: string; size: number })[];
  parent?: Folder | null;
}
export type Expression = number | ["not", Expression] | ["add", Expression, Expression];
export type Filter = { all: Filter[] } | { any: [Filter, ...Filter[]] } | { not: Filter };
export type Nested = (string | Nested)[];
export type Numbers = Chain<number>;
interface Chain<Value> {
  value: Value;
  next: Chain<Value> | null;
}

// Constraints in comments.
export interface Constrained {
  /**
   * @minLength 1
   * @pattern ^a
   * @format email
   */
  mail: string;
  /**
   * @asType integer
   * @minimum 0
   * @default 3
   */
  count?: number;
  /** @default "a" */
  letter: "a" | "b";
  /**
   * @minItems 2
   * @maxItems 2
   */
  span: number[];
  /**
   * @minItems 1
   * @maxItems 10
   * @uniqueItems true
   */
  places: Address[];
  /** @maxItems 3 */
  filled: [string, ...string[]];
  /** @minProperties 1 */
  scores: Scores;
  /** @deprecated */
  old?: string;
  /** @example "x" */
  sample?: string;
}
export interface Deprecated {
  /** @deprecated use another */
  old?: string;
}
export interface BoundOnReference {
  /** @maxItems 4 */
  a: Nested;
  /** @minLength 1 */
  b: string | null;
  /** @minItems 1 */
  c: string[] | number[];
}
/** @additionalProperties true */
export interface Opened {
  a: string;
}
export interface Defaulted {
  /** @default {} */
  options?: { /** @default 1 */ size?: number };
  /** @default [] */
  tags?: string[];
  /** @default null */
  parent?: string | null;
}
export interface Big {
  size: bigint;
}
export interface WithCallback {
  name: string;
  done?: () => void;
}
