import type { Part, RootScope, ScopeInside } from "../../infer/index.js";
import type { Indexable, OrElse } from "../../sets/unions.js";
import type { InPlaceKeyword, ListKeyword } from "../../schema/families.js";
import type { IsCleanLeaf } from "./clean-shapes.js";
import type { ListedTypeKeywords } from "./listed-types.js";
import type { Mistake, Unchecked } from "./mistake.js";
import type { WayFromParent } from "./names.js";
import type { CheckedPlace, HeadForSubschema, KeywordObjection } from "./rules.js";
import type { MistakeSearch } from "./search.js";
import type {
  IsExemptFromCheck,
  NonArrayObject,
  NonSchemaMemberOf,
  SubschemaHolding,
} from "./subschemas.js";

/**
 * A type of the schema's own shape that it fails to match exactly where it has a mistake, so that
 * the compiler puts its error there. Built only once the search has found one.
 */
export type MistakeReport<Schema, Head, Relatives, Outer extends Indexable, Extension> =
  unknown extends Schema ? Unchecked
  : IsExemptFromCheck<Schema> extends true ? Unchecked
  : Schema extends NonArrayObject ?
    true extends IsOverridden<Schema, keyof Schema> ?
      Unchecked
    : ReportByKeyword<
        Schema,
        CheckedPlace<Head, Relatives, LikeliestScope<Schema, Outer>, Extension>
      >
  : Schema extends boolean ? Schema
  : Mistake<"a schema is an object or a boolean">;

/** A generic spread leaves `never` of a keyword that it overrides, which may then be anything. */
type IsOverridden<Schema, Keywords extends keyof Schema> =
  Keywords extends unknown ?
    [Schema[Keywords]] extends [never] ?
      true
    : false
  : never;

/** A schema that may have an `$id` is taken for a resource. The search has tried the other way. */
type LikeliestScope<Schema extends Indexable, Outer extends Indexable> =
  Schema extends { $id: string } ? ScopeInside<Schema, Outer>
  : "$id" extends keyof Schema ? RootScope<Schema, unknown>
  : ScopeInside<Schema, Outer>;

type ReportByKeyword<Schema extends Indexable, At extends Indexable> = {
  [Keyword in keyof Schema]: [KeywordObjection<Schema, Keyword, At>] extends [never] ?
    ReportOnKeywordValue<
      Schema[Keyword],
      SubschemaHolding<Keyword, Schema[Keyword], At["extension"]>,
      Keyword,
      At
    >
  : KeywordObjection<Schema, Keyword, At>;
} & ListedTypeKeywords<OrElse<Schema["type"], unknown>, unknown>;

type ReportOnKeywordValue<Value, Held, Keyword, At extends Indexable> =
  Held extends "one" ?
    | ReportOnSubschema<Value, Keyword, never, At>
    | (Keyword extends ListKeyword ?
        ReportOnMembers<Extract<Value, readonly unknown[]>, Keyword, At>
      : never)
  : Held extends "none" ? Unchecked
  : ReportOnMembers<Value, Keyword, At>;

type ReportOnMembers<Value, Keyword, At extends Indexable> = {
  [Key in keyof Value]: IsCleanLeaf<Value[Key]> extends true ? Unchecked
  : ReportOnSubschema<Value[Key], Keyword, Key, At>;
} & unknown;

type ReportOnSubschema<Value, Keyword, Key, At extends Indexable> =
  [Value] extends [NonSchemaMemberOf<Keyword>] ? Unchecked
  : Keyword extends InPlaceKeyword ?
    | Extract<Value, NonSchemaMemberOf<Keyword>>
    | MistakeReport<
        Value,
        HeadForSubschema<Value, Keyword, At>,
        At["kin"],
        At["scope"],
        At["extension"]
      >
  : // The search clears a subtree for a tenth of what the report would take.
  MistakeSearch<Value, At["scope"], At["extension"]> extends "clean" ? Unchecked
  : | Extract<Value, undefined>
    | MistakeReport<
        Value,
        Part<Value, At["scope"], never>,
        WayFromParent<At, Keyword, Key, Value>,
        At["scope"],
        At["extension"]
      >;
