import type { Enter, Part } from "../../infer/index.js";
import type { Fields } from "../../sets/unions.js";
import type { InPlaceKeyword } from "../../schema/families.js";
import type { Mistake } from "../mistake.js";
import type { Kin } from "./required.js";
import type { HeadOf, Objection, Place } from "./rules.js";
import type { Search } from "./search.js";
import type { AnyObject, Holding, IsExempt, NoSchemaIn } from "./subschemas.js";

/**
 * A type of the schema's own shape that it fails to match exactly where it has a mistake, so that
 * the compiler puts its error there. Built only once the search has found one.
 */
export type Report<Schema, Head, Relatives, Outer extends Fields, Extension> =
  unknown extends Schema ? unknown
  : IsExempt<Schema> extends true ? unknown
  : Schema extends AnyObject ?
    Keywordwise<Schema, Place<Head, Relatives, Enter<Schema, Outer>, Extension>>
  : Schema extends boolean ? Schema
  : Mistake<"a schema is an object or a boolean">;

type Keywordwise<Schema extends Fields, At extends Fields> = {
  [Keyword in keyof Schema]: [Objection<Schema, Keyword, At>] extends [never] ?
    Inside<Schema[Keyword], Holding<Keyword, Schema[Keyword], At["extension"]>, Keyword, At>
  : Objection<Schema, Keyword, At>;
} & unknown;

type Inside<Value, Held, Keyword, At extends Fields> =
  Held extends "one" ? Child<Value, Keyword, never, At>
  : Held extends "none" ? unknown
  : { [Key in keyof Value]: Child<Value[Key], Keyword, Key, At> };

type Child<Value, Keyword, Key, At extends Fields> =
  [Value] extends [NoSchemaIn<Keyword>] ? unknown
  : Keyword extends InPlaceKeyword ?
    Report<Value, HeadOf<Value, Keyword, At>, At["kin"], At["scope"], At["extension"]>
  : // The search clears a subtree for a tenth of what the report would take.
  Search<Value, At["scope"], At["extension"]> extends "clean" ? unknown
  : Report<
      Value,
      Part<Value, At["scope"], never>,
      Kin<At, Keyword, Key, Value>,
      At["scope"],
      At["extension"]
    >;
