import type { ListKeyword, NamedKeyword, SingleKeyword } from "../../schema/families.js";
import type { ByName, TypeName } from "../../schema/keywords.js";
import type { Primitive } from "../../sets/literals.js";
import type { Indexable, PositionsOf } from "../../sets/unions.js";
import type { ListedTypeKeywords } from "../check/index.js";
import type { Unoffered } from "./documented.js";
import type { AnyTypeKeyword } from "./schema.js";

type HoldingKeyword = SingleKeyword | ListKeyword | NamedKeyword;

/**
 * Where `type` is a list, the editor drops the hints for every kind. This adds those of the listed
 * kinds, which takes the schema so far. The editor holds that back, but not `Members`, the union of
 * its keywords' values. So each of those is tried under each keyword. A lone object is held back
 * too, and there the report adds the keywords once a letter is typed.
 */
export type TypeListHints<Members> =
  [unknown] extends [Members] ? never
  : | ListedTypeKeywords<Extract<Members, readonly TypeName[]>, never>
    | WayToLists<Record<HoldingKeyword, Members>, HoldingKeyword>;

type WayToLists<Schema extends Indexable, Keywords extends PropertyKey> =
  [Keywords] extends [never] ? never
  : Unoffered & AnyTypeKeyword & { [Keyword in Keywords]: ListsInValue<Schema[Keyword], Keyword> };

type ListsInValue<Value extends Indexable, Keyword> =
  Value extends FreeOfLists ? never
  : Value extends readonly unknown[] ? ListsInEach<Value, PositionsOf<Value>>
  : Keyword extends NamedKeyword ? ListsInEach<Value, keyof Value>
  : ListsInSchema<Value>;

type ListsInEach<Group extends Indexable, Keys extends PropertyKey> = Unoffered & {
  [Key in Keys]: ListsInSchema<Group[Key]>;
};

type ListsInSchema<Schema extends Indexable> =
  Schema extends FreeOfLists ? never
  : ListedTypeKeywords<Schema["type"], never> | WayToLists<Schema, keyof Schema & HoldingKeyword>;

/** A value that is shallow, and has no list under `type`. Most are, and the editor skips them. */
type FreeOfLists = ListFree<ListFree<ListFree<ListFree<ListFree<ListFree<Primitive>>>>>>;

type ListFree<Below> = Primitive | readonly Below[] | (ByName<Below> & { type?: string });
