import type { AnyList, EachLength } from "../../sets/lists.js";
import type { CommonParameter, Indexable, IsUnion } from "../../sets/unions.js";
import type { EvaluatingKeyword, KeywordsRestingOn } from "./definite.js";
import type { CompoundKeyword, IsWide, SequenceKeyword } from "./weak.js";

/** The schemas that `Schema` may be: one for each value of the keywords `Split`, and for none. */
export type VariantsOf<Schema extends Indexable, Split extends PropertyKey> = Omit<Schema, Split> &
  CommonParameter<
    Split extends unknown ? (variants: WithEachValue<Split, FormsOf<Split, Schema[Split]>>) => void
    : never
  >;

type WithEachValue<Keyword extends PropertyKey, Values> =
  Values extends undefined ? object : Record<Keyword, Values>;

/** The optional members of `allOf` would only narrow the variant without them. */
type FormsOf<Keyword, Value> =
  Keyword extends Exclude<SequenceKeyword, "allOf"> ? EachLength<Value> : Value;

/**
 * The keywords on which a schema has to be split. Most that may be absent need not be, since the
 * schema without them takes in the schema with them.
 */
export type SplitKeywords<
  Schema extends Indexable,
  Scope extends Indexable,
  Keyword extends keyof Schema = keyof Schema,
> =
  IsWide<Schema> extends true ? never
  : Keyword extends unknown ?
    unknown extends Schema[Keyword] ? never
    : IsUnion<FormsOf<Keyword, Schema[Keyword]>> extends false ? never
    : Keyword extends Scope["settings"]["convertingKeywords"] ? Keyword
    : undefined extends Schema[Keyword] ?
      AbsenceMatters<Keyword, Schema, Scope> extends true ?
        Keyword
      : never
    : NeedsOneValue<Keyword, Schema> extends true ? Keyword
    : never
  : never;

/**
 * Up to draft 7, a `$ref` turns the other keywords off. Others rest on the keyword, and would be
 * dropped with it, which is too wide for `precise`.
 */
type AbsenceMatters<Keyword, Schema, Scope extends Indexable> =
  Keyword | Scope["draft"] extends "$ref" | 4 | 7 | "several" ? true
  : Scope["settings"]["precise"] extends false ? false
  : true extends Limits<Schema, KeywordsRestingOn<Keyword>> ? true
  : Keyword extends EvaluatingKeyword ?
    true extends Limits<Schema, "unevaluatedProperties" | "unevaluatedItems"> ?
      true
    : false
  : false;

type Limits<Schema, Keywords> =
  Keywords extends keyof Schema ?
    Schema[Keywords] extends false | object ?
      true
    : false
  : false;

type NeedsOneValue<Keyword, Schema extends Indexable> =
  Keyword extends "items" ?
    Extract<Schema["items"], AnyList> extends never ?
      false
    : true
  : Keyword extends "type" ?
    "keys" extends keyof Schema ?
      true
    : false
  : Keyword extends CompoundKeyword ? true
  : false;
