import { isObject, type JSONObject, listOf, mapValues, unique } from "../rewrite/json.js";
import type { ByName } from "../schema/keywords.js";
import type { Indexable, NamesOf } from "../sets/unions.js";
import type { Retied } from "./described.js";
import type { Edit } from "./edit.js";
import {
  type ItemsOf,
  type ListWithout,
  type Only,
  type Spread,
  type UnsureKeys,
  type WithoutKeys,
  without,
} from "./entries.js";

// What an edit makes of one part's `properties` and `required`.

export const editProperties = (own: JSONObject, edit: Edit, takesAdded: boolean): JSONObject => {
  const kept = mapValues(without(own, edit.removed), (property, name) =>
    Object.hasOwn(edit.added, name) ? edit.added[name]
    : edit.loosened.includes(name) && isObject(property) ? without(property, ["default"])
    : property,
  );
  return takesAdded ? { ...kept, ...edit.added } : kept;
};

export type EditedProperties<Own, Change extends Indexable, TakesAdded> =
  keyof Change["added"] extends never ?
    Loosened<
      [Change["removed"]] extends [never] ? Own : WithoutKeys<Own, Change["removed"]>,
      Own,
      Change
    >
  : Overlaid<Own, TakesAdded extends true ? Change["added"] : Only<Change["added"], keyof Own>>;

/** A property that may not be added may keep its schema. */
type Overlaid<Own, Added, Names extends keyof Own & keyof Added = keyof Own & UnsureKeys<Added>> =
  [Names] extends [never] ? Spread<Own, Added>
  : Spread<Spread<Own, Added>, { [Name in Names]: Own[Name] | Exclude<Added[Name], undefined> }>;

type Loosened<Kept, Own, Change extends Indexable> =
  Own extends ByName<Defaultless | boolean> ? Kept : EachLoosened<Kept, Change["loosened"]>;

type EachLoosened<Properties, Names> = {
  [Name in keyof Properties]: Name extends Names ? WithoutDefault<Properties[Name]>
  : Properties[Name];
} & unknown;

interface Defaultless extends Indexable {
  default?: never;
}

type WithoutDefault<Property> =
  Property extends Defaultless | boolean | undefined ? Property
  : Retied<Property, WithoutKeys<Property, "default">, "same">;

export const editRequired = (own: unknown, declared: JSONObject, edit: Edit): unknown[] =>
  unique([
    ...listOf(own).filter((name) => !edit.loosened.includes(name as string)),
    ...edit.needed.filter((name) => Object.hasOwn(declared, name)),
  ]);

/** Where a property may be absent, there is a list with its name and one without. */
export type EditedRequired<
  Own,
  Declared,
  Change extends Indexable,
  Kept = ListWithout<Own, Change["loosened"]>,
> =
  Change["needed"] extends [] ? Kept
  : JoinedLists<
      Kept,
      | NeededIn<Declared, Change["needed"], Kept>
      | NeededIn<WithoutKeys<Declared, UnsureKeys<Declared>>, Change["needed"], Kept>
    >;

type NeededIn<Declared, Needed, Kept> = ListWithout<
  Needed,
  ItemsOf<Kept> | Exclude<ItemsOf<Needed>, NamesOf<Declared>>
>;

/** Both lists, in a form that is read as holding no name which may be absent. */
type JoinedLists<First, Second> =
  First extends unknown[] ?
    Second extends unknown[] ?
      Second extends [] ? First
      : Second extends [unknown, ...unknown[]] ?
        First extends [] | [unknown, ...unknown[]] ?
          number extends First["length"] ?
            [...Second, ...First]
          : [...First, ...Second]
        : (First[number] | Second[number])[]
      : (Second[number] | (number extends First["length"] ? never : First[number]))[]
    : never
  : never;
