import type { Part, TypeNames } from "../../infer/index.js";
import type { Indexable } from "../../sets/unions.js";
import type { InertKeyword } from "../../schema/families.js";
import type {
  ArrayKeywords,
  DataKeyword,
  DataReference,
  GeneralKeywords,
  Keywords,
  MapKeywords,
  NumberKeywords,
  ObjectKeywords,
  StringKeywords,
  TypeName,
} from "../../schema/keywords.js";
import type { ExpectedForm } from "./forms.js";
import type { Fullest } from "./fullest.js";
import type { MisplacedObjection, SectionKeyword } from "./misplaced.js";
import type { Mistake, QuotedValue } from "./mistake.js";
import type { DependenciesObjection, DependencyKeyword, NamesObjection } from "./names.js";
import type { ReferenceObjection } from "./pointers.js";
import type { ConstObjection, DefaultObjection, EnumObjection, KeysObjection } from "./values.js";

/** Where a schema stands. */
export interface CheckedPlace<in out Head, in out Kin, in out Scope, in out Extension> {
  /** Parts for the schemas around it that describe the same value, the outermost among them. */
  head: Head;
  kin: Kin;
  scope: Scope;
  extension: Extension;
}

/** The head for a subschema that describes the same value. It gains one with a `type`, and one under `not`, which no family includes. */
export type HeadForSubschema<Subschema, Keyword, At extends Indexable> =
  Extract<Keyword | keyof Subschema, "not" | "type"> extends never ? At["head"]
  : At["head"] | Part<Subschema, At["scope"], never>;

/**
 * What the value of one keyword has to be instead, or `never` if nothing is wrong with it.
 * Subschemas are not looked into.
 */
export type KeywordObjection<Schema extends Indexable, Keyword, At extends Indexable> =
  Keyword extends keyof At["extension"] ?
    ExpectedUnlessMet<Schema[Keyword], At["extension"][Keyword]>
  : Keyword extends keyof Keywords<unknown> ?
    undefined extends Schema[Keyword] ? never
    : Schema[Keyword] extends Keywords<unknown>[Keyword] ?
      MisuseObjection<Schema, Keyword, Schema[Keyword], At>
    : FormObjection<Schema, Keyword, Fullest<Schema[Keyword]>, At>
  : Keyword extends `x-${string}` | symbol ? never
  : Mistake<`unknown keyword '${Extract<Keyword, string | number>}'`>;

type ExpectedUnlessMet<Value, Expected> = [Value] extends [Expected] ? never : Expected;

/** Distributes over a value that has not the keyword's plain form, since each member may have another. */
type FormObjection<
  Schema extends Indexable,
  Keyword extends keyof Keywords<unknown>,
  Value,
  At extends Indexable,
> =
  Value extends Keywords<unknown>[Keyword] ? MisuseObjection<Schema, Keyword, Value, At>
  : [Keyword, Value] extends [DataKeyword, DataReference] ?
    DataObjection<Schema, Keyword, Extract<Value, DataReference>, At>
  : ExpectedForm<Keyword, Value>;

/** The keywords that are right anywhere, once they have their form. */
type RulelessKeyword = Exclude<
  InertKeyword | keyof GeneralKeywords<never>,
  "$ref" | "default" | "const" | "enum" | SectionKeyword
>;

type MisuseObjection<
  Schema extends Indexable,
  Keyword extends string,
  Value,
  At extends Indexable,
> =
  Keyword extends RulelessKeyword ? never
  : Keyword extends "$ref" ? ReferenceObjection<Value, At["scope"]>
  : Keyword extends "default" ? DefaultObjection<Value, Schema, At["scope"]>
  : Keyword extends "const" ?
    [Value] extends [DataReference] ?
      DataObjection<Schema, Keyword, Value, At>
    : ConstObjection<Value, Schema, At["scope"]>
  : Keyword extends "enum" ? EnumObjection<Schema, At["scope"]>
  : Keyword extends keyof MapKeywords<never> ?
    "map" extends ("type" extends keyof Schema ? TypeNamesOrUnknown<Schema["type"]> : never) ?
      Keyword extends "keys" ?
        KeysObjection<Value, At["scope"]>
      : never
    : Mistake<`'${Keyword}' needs type 'map'`>
  : KeywordAppliesTo<Keyword, TypeNamesAt<Schema, At>> extends false ? KindMistake<Keyword>
  : Keyword extends "required" ? NamesObjection<Value, Schema, At>
  : Keyword extends SectionKeyword ? MisplacedObjection<Value, Keyword, Schema>
  : Keyword extends "propertyNames" ? KeysObjection<Value, At["scope"]>
  : Keyword extends DependencyKeyword ? DependenciesObjection<Value, Schema, At>
  : never;

/** The value behind Ajv's `$data` is not known, so only the pointer and the keyword's place are checked. */
type DataObjection<
  Schema extends Indexable,
  Keyword extends string,
  Value extends Indexable,
  At extends Indexable,
> =
  KeywordAppliesTo<Keyword, TypeNamesAt<Schema, At>> extends false ? KindMistake<Keyword>
  : keyof Value extends "$data" ?
    string extends Value["$data"] ? never
    : Value["$data"] extends "" | `${"" | bigint}/${string}` | `${bigint}${"" | "#"}` ? never
    : Mistake<`${QuotedValue<Value["$data"]>} is no JSON pointer, absolute or relative`>
  : Mistake<"'$data' stands alone in its object">;

type KindMistake<Keyword extends string> =
  Mistake<`'${Keyword}' applies only to ${KindServedBy<Keyword>}s`> & unknown;

/** A subschema with no `type` goes by those of the schemas around it, if they have any. */
type TypeNamesAt<Schema extends Indexable, At extends Indexable> =
  "type" extends keyof Schema ? TypeNamesOrUnknown<Schema["type"]>
  : TypeNamesOrUnknown<Extract<At["head"]["schema"], { type: unknown }>["type"]>;

/** A `type` that is itself a mistake says nothing of the other keywords. */
type TypeNamesOrUnknown<Types> =
  [Types] extends [never] ? unknown
  : TypeNames<Types> extends TypeName | undefined ? TypeNames<Types>
  : unknown;

type KindServedBy<Keyword> =
  Keyword extends keyof StringKeywords<never> ? "string"
  : Keyword extends keyof NumberKeywords ? "number"
  : Keyword extends keyof ArrayKeywords<never> ? "array"
  : Keyword extends keyof ObjectKeywords<never> ? "object"
  : never;

type KeywordAppliesTo<Keyword, Types> =
  KindServedBy<Keyword> extends (
    Types | ("integer" extends Types ? "number" : never) | ("map" extends Types ? "object" : never)
  ) ?
    true
  : false;
