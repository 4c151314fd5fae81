import { fromKeys, type JSONObject } from "../rewrite/json.js";
import type { Indexable } from "../sets/unions.js";

// Each function in this folder stands beside the type that mirrors it, step for step. A type
// that makes part of a result does so in a conditional's branch, where it takes no name along.

export const without = (object: JSONObject, keys: readonly string[]): JSONObject =>
  fromKeys(
    Object.keys(object).filter((key) => !keys.includes(key)),
    (key) => object[key],
  );

export type WithoutKeys<Entries, Keys> = Picked<Entries, Exclude<keyof Entries, Keys>>;

/** `Pick` with no name to show in a hover, and for keys that may be missing. */
export type Only<Entries, Keys> = Picked<Entries, keyof Entries & Keys>;

type Picked<Entries, Keys extends keyof Entries> =
  Entries extends unknown ? { [Key in Keys]: Entries[Key] } : never;

/** The keys that may be absent, as those that are spread in under a flag are. */
export type UnsureKeys<Entries, Keys extends keyof Entries = keyof Entries> =
  Keys extends unknown ?
    undefined extends Entries[Keys] ?
      Keys
    : never
  : never;

/** `{ ...Entries, ...More }`. */
export type Spread<Entries, More> =
  WithoutKeys<Entries, keyof More> & More extends infer All ? { [Key in keyof All]: All[Key] }
  : never;

/**
 * The same keys and values, in a type that keeps nothing of how it was made. Otherwise each result
 * would hold its source, and a chain of them would be too deep for the compiler.
 */
export type Solid<Entries> = FromEntries<EntriesOf<Entries, keyof Entries>>;

type EntriesOf<Entries, Keys extends keyof Entries> =
  Keys extends unknown ? Entry<Keys, Entries[Keys]> : never;

export interface Entry<out Key, out Value> {
  key: Key;
  value: Value;
}

export type FromEntries<Each extends Indexable> =
  [Each] extends [unknown] ? { [One in Each as One["key"]]: One["value"] } : never;

/** A name, and the number that it is as the key of an object. */
export type KeysFor<Names> = Names | IndexIn<Names & `${number}`>;

type IndexIn<Names> = Names extends `${infer Index extends number}` ? Index : never;

/** `List.filter((name) => !Names.includes(name))`, for a tuple or a plain array. */
export type ListWithout<List, Names> =
  List extends Indexable ?
    List[number] extends Names ?
      []
    : KeepOthers<List, Names, [], List>
  : [];

/** Stops as soon as the rest has none of the names. */
type KeepOthers<List extends Indexable, Names, Kept extends unknown[], Whole> =
  List extends readonly [infer First, ...infer Others] ?
    First extends Names ?
      (Others[number] & Names) | (number extends Others["length"] ? 0 : never) extends never ?
        [...Kept, ...Others]
      : KeepOthers<Others, Names, Kept, Whole>
    : KeepOthers<Others, Names, [...Kept, First], Whole>
  : WithRest<Kept, Exclude<List[number], Names | undefined>, Whole>;

/** A plain array is read as holding each of its names, and the rest of a tuple as maybe none. */
type WithRest<Kept extends unknown[], Left, Whole> =
  [Left] extends [never] ? Kept
  : "0" extends keyof Whole ? [...Kept, Left?, ...Left[]]
  : Left[];

/** The values that any of `Nodes` has for any of `Keywords`. */
export type ValueIn<Nodes, Keywords> =
  Nodes extends unknown ? Exclude<Nodes[Keywords & keyof Nodes], undefined> : never;

/** The members of lists, and the values of dictionaries. */
export type MembersOf<Groups> =
  Groups extends readonly unknown[] ? Groups[number]
  : Groups extends object ? Groups[keyof Groups]
  : never;

/** The members of lists. */
export type ItemsOf<Lists> = Lists extends readonly unknown[] ? Lists[number] : never;

/** Texts that have kept their literal types. */
export type UnlessWide<Texts> = string extends Texts ? never : Texts;
