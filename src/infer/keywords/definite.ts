import type { InertKeyword, InPlaceKeyword } from "../../schema/families.js";
import type { AnyList, FixedMembers, IsPlainArray } from "../../sets/lists.js";
import type { Indexable, IsWeakObject } from "../../sets/unions.js";
import type { Unresolved } from "../references/target.js";
import type { Roles } from "./roles.js";
import type { SequenceKeyword, TableKeyword } from "./weak.js";

/**
 * A schema with no gaps that allows all that `Schema` may. It leaves out the keywords that may be
 * absent or are `never`, and those that rest on them, and names them under `~dropped`.
 */
export type DefiniteSchema<Schema extends Indexable> = WithDropped<
  Schema,
  UnsureKeywords<Schema, Exclude<keyof Schema, LenientKeyword>>
>;

/** These may allow more than their absence does, so their readers ask what they may be. */
type LenientKeyword = "default" | "minContains" | "partial" | "readOnly" | "writeOnly";

type UnsureKeywords<Schema, Keywords extends keyof Schema> =
  Keywords extends unknown ?
    Schema[Keywords] extends never ? Keywords | KeywordsRestingOn<Keywords>
    : Schema[Keywords] extends undefined ? Keywords
    : undefined extends Schema[Keywords] ? Keywords | KeywordsRestingOn<Keywords>
    : never
  : never;

/** The keywords that apply to what `Keyword` leaves over. */
export type KeywordsRestingOn<Keyword> =
  Keyword extends "properties" | "patternProperties" ? "additionalProperties" | "values"
  : Keyword extends "prefixItems" ? "items"
  : never;

/** The keywords that may leave less over for `unevaluatedProperties` and `unevaluatedItems`. */
export type EvaluatingKeyword =
  | Exclude<InPlaceKeyword, "not">
  | `$${"ref" | "dynamicRef" | "recursiveRef"}`
  | `${"additional" | "unevaluated"}${"Properties" | "Items"}`
  | "properties"
  | "patternProperties"
  | "values"
  | "items"
  | "prefixItems"
  | "contains";

type WithDropped<Schema extends Indexable, Dropped> = {
  [Keyword in keyof Schema as Exclude<Keyword, Dropped>]: DefiniteValue<Keyword, Schema>;
} & DroppedNote<MayBeGiven<Schema, Exclude<Dropped, InertKeyword>>>;

type DroppedNote<Keywords> = [Keywords] extends [never] ? unknown : { "~dropped": Keywords };

/** The compiler adds `keyword?: undefined` to those literals of a union that lack it. */
type MayBeGiven<Schema, Keywords> =
  Keywords extends keyof Schema ?
    [Schema[Keywords], undefined] extends [undefined, Schema[Keywords]] ?
      never
    : Keywords
  : never;

/** The keywords that were left out of the schemas. */
export type DroppedKeywords<Schemas> =
  Schemas extends { "~dropped": unknown } ? Schemas["~dropped"] : never;

type DefiniteValue<Keyword extends keyof Schema, Schema extends Indexable> =
  Keyword extends "properties" ? DefiniteTable<Schema[Keyword], SchemaOfOtherKeys<Schema>>
  : Keyword extends TableKeyword ? DefiniteTable<Schema[Keyword], Unresolved>
  : Keyword extends SequenceKeyword ? DefiniteList<Schema[Keyword], Keyword>
  : Schema[Keyword];

/** `IfAbsent` is the schema that applies in place of a member. */
type DefiniteTable<Table, IfAbsent> =
  true extends IsWeakObject<Table> ?
    { [Name in keyof Required<Table>]: DefiniteMember<Table[Name], IfAbsent> }
  : Table;

type DefiniteMember<Member, IfAbsent> =
  [Member] extends [never] ? Unresolved
  : undefined extends Member ? Exclude<Member, undefined> | IfAbsent
  : Member;

type SchemaOfOtherKeys<Schema extends Indexable> =
  "patternProperties" extends keyof Schema ? true
  : "additionalProperties" extends keyof Schema ?
    DefiniteMember<Schema["additionalProperties"], true>
  : "expands" extends Roles[keyof Schema] ? true
  : "unevaluatedProperties" extends keyof Schema ?
    DefiniteMember<Schema["unevaluatedProperties"], true>
  : true;

/** Of `allOf`, only the members that are surely there apply. */
type DefiniteList<List, Keyword> =
  List extends AnyList ?
    IsPlainArray<List> extends true ? List
    : Keyword extends "allOf" ?
      List["length"] extends FixedMembers<List>["length"] ?
        WithoutNever<List>
      : WithoutNever<[...FixedMembers<List>, Unresolved]>
    : WithoutNever<WithoutEmptyRest<List>>
  : List;

/** `[A, ...(flag ? [B] : [])]` is typed as `[A, B] | [A, ...never[]]`. */
type WithoutEmptyRest<List extends AnyList> =
  number extends List["length"] ?
    List extends Readonly<[...FixedMembers<List>, ...never[]]> ?
      FixedMembers<List>
    : List
  : List;

type WithoutNever<List> = { [Position in keyof List]: DefiniteMember<List[Position], never> };
