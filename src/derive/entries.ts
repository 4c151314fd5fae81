import { fromKeys, type JSONObject } from "../rewrite/json.js";
import type { Flattened } from "../sets/unions.js";

// Each function in this folder stands beside the type that mirrors it, step for step.

export const without = (object: JSONObject, keys: readonly string[]): JSONObject =>
  fromKeys(
    Object.keys(object).filter((key) => !keys.includes(key)),
    (key) => object[key],
  );

export type Without<Entries, Keys> = Flattened<Pick<Entries, Exclude<keyof Entries, Keys>>>;

/** `{ ...Entries, ...More }`. */
export type Spread<Entries, More> = Flattened<Without<Entries, keyof More> & More>;

/** A name, and the number that it is as the key of an object. */
export type KeysFor<Names> =
  Names | (Names extends `${infer Index extends number}` ? Index : never);

/** `List.filter((name) => !Names.includes(name))`, for a tuple or a plain array. */
export type ListWithout<List, Names> =
  List extends readonly unknown[] ?
    List[number] & Names extends never ? [...List]
    : List[number] extends Names ? []
    : List extends readonly [unknown, ...unknown[]] ? KeepOthers<List, Names, []>
    : number extends List["length"] ? Exclude<List[number], Names>[]
    : KeepOthers<List, Names, []>
  : [];

type KeepOthers<List extends readonly unknown[], Names, Kept extends unknown[]> =
  List extends readonly [infer First, ...infer Others] ?
    KeepOthers<Others, Names, First extends Names ? Kept : [...Kept, First]>
  : List extends readonly [] ? Kept
  : // What is left may be absent, and must not come to read as a plain array does.
    [
      ...Kept,
      Exclude<List[number], Names | undefined>?,
      ...Exclude<List[number], Names | undefined>[],
    ];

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
