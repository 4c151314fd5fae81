import type { InertKeyword } from "../../schema/families.js";
import type {
  ArrayKeywords,
  DataReference,
  NumberKeywords,
  ObjectKeywords,
  StringKeywords,
  TypeName,
} from "../../schema/keywords.js";
import type { NextCount, PreviousCount } from "../../sets/counts.js";
import type { AnyList, IsFixed, IsPlainArray, SureMembers } from "../../sets/lists.js";
import type { Indexable, NamesOf, PositionsOf } from "../../sets/unions.js";
import type { Except, Not, ObjectWith, OnlyKinds } from "./synthetic.js";
import type { Kind, KindsOfType } from "./type.js";

/**
 * The ways in which a value can fail a schema, as a union of schemas. A value fails if one keyword
 * fails. Where no type can say when that is, as with `pattern`, every value of the keyword's kind
 * counts as failing, so the result is never too narrow. A keyword that may have several values
 * fails in the ways of each, so the types that take its `Value` distribute.
 */
export type Failures<Schema> =
  // Only `any` and `never` have every key.
  PropertyKey extends keyof Schema ? true : FailuresOfEach<Schema>;

type FailuresOfEach<Schema> =
  Schema extends true ? never
  : Schema extends object ? FailuresGiven<Schema, SuspectKinds<Schema, keyof Schema>>
  : true;

type FailuresGiven<Schema extends Indexable, Kinds> =
  Kind extends Kinds ? true
  : | ([Kinds] extends [never] ? never : OnlyKinds<Kinds>)
    | KeywordFailures<
        Schema,
        Exclude<
          keyof Schema,
          | ("object" extends Kinds ? keyof ObjectKeywords<never> : never)
          | ("array" extends Kinds ? keyof ArrayKeywords<never> : never)
        >
      >;

/** The kinds of which any value may fail one of `Keywords`. */
type SuspectKinds<Schema extends Indexable, Keywords extends PropertyKey> =
  Keywords extends InertKeyword | symbol | "nullable" ? never
  : Schema[Keywords] extends never ? Kind
  : KindsSuspectUnder<Keywords, Schema[Keywords]>;

/** An unknown keyword may fail anything. */
type KindsSuspectUnder<Keyword, Value> =
  Value extends undefined ? never
  : Keyword extends "then" | "else" | "enum" | "$ref" | "allOf" | "anyOf" | "not" | "if" ? never
  : Keyword extends "const" ?
    Value extends DataReference ?
      Kind
    : never
  : Keyword extends "type" ? KindsRefusedBy<Value>
  : Keyword extends "properties" ?
    string extends keyof Value ?
      "object"
    : never
  : Keyword extends "required" ?
    Value extends AnyList ?
      string extends Value[number] ?
        "object"
      : never
    : "object"
  : Keyword extends "minItems" | "maxItems" ?
    [NextCount<Value>] extends [never] ?
      "array"
    : never
  : Keyword extends "items" | "prefixItems" ?
    Value extends true ? never
    : Value extends AnyList ?
      IsFixed<Value> extends true ?
        never
      : "array"
    : "array"
  : Keyword extends "additionalProperties" ?
    Value extends true ?
      never
    : "object"
  : Keyword extends keyof ObjectKeywords<never> ? "object"
  : Keyword extends keyof ArrayKeywords<never> ? "array"
  : Keyword extends keyof StringKeywords<never> ? "string"
  : Keyword extends keyof NumberKeywords ? "integer" | "fraction"
  : Keyword extends "format" ? "string" | "integer" | "fraction"
  : Kind;

/** The kinds that a value of `type` may refuse. */
export type KindsRefusedBy<Type> =
  Type extends AnyList ?
    Type extends string ? Kind
    : IsPlainArray<Type> extends true ? Kind
    : Exclude<Kind, KindsOfType<SureMembers<Type>>>
  : Type extends TypeName ? Exclude<Kind, KindsOfType<Type>>
  : Kind;

type KeywordFailures<Schema extends Indexable, Keywords extends PropertyKey> =
  Keywords extends unknown ? ValueFailures<Keywords, Schema[Keywords], Schema> : never;

type ValueFailures<Keyword, Value extends Indexable, Schema extends Indexable> =
  Value extends undefined ? never
  : Keyword extends "const" ? Except<Value>
  : Keyword extends "enum" ?
    Value extends AnyList ?
      IsPlainArray<Value> extends true ?
        true
      : Except<SureMembers<Value>>
    : true
  : Keyword extends "required" ?
    MissingProperty<Exclude<`${Value[number] & string}`, NamesOf<Schema["properties"]>>>
  : Keyword extends "properties" ?
    PropertyFailures<Value, NamesOf<Value>, PossiblyRequired<Schema["required"]>>
  : Keyword extends "items" | "prefixItems" ? ItemFailures<Value, PositionsOf<Value>>
  : Keyword extends "minItems" ?
    Value extends 0 ?
      never
    : { "~kinds": "array"; maxItems: PreviousCount<Value> }
  : Keyword extends "maxItems" ? { "~kinds": "array"; minItems: NextCount<Value> }
  : Keyword extends "not" ? { allOf: [Value] }
  : Keyword extends "$ref" ? { "~notRef": Value }
  : Keyword extends "allOf" ? NegatedList<Value>[number]
  : Keyword extends "anyOf" ? { allOf: NegatedList<Value> }
  : Keyword extends "if" ?
    | ("then" extends keyof Schema ? { allOf: [Value, Not<Schema["then"]>] } : never)
    | ("else" extends keyof Schema ? { allOf: [Not<Value>, Not<Schema["else"]>] } : never)
  : never;

type PossiblyRequired<Lists> = Lists extends AnyList ? `${Lists[number] & string}` : never;

type NegatedList<List extends Indexable> = { [Position in keyof List]: Not<List[Position]> };

/** An object without the property. */
type MissingProperty<Names extends string> =
  Names extends unknown ? ObjectWith<Names, false, never> : never;

/** A required property also fails by being absent, so there it stays optional. */
type PropertyFailures<Properties extends Indexable, Names extends string, Needed> =
  Names extends unknown ? ObjectWith<Names, Not<Properties[Names]>, Exclude<Names, Needed>> : never;

type ItemFailures<List, Positions> =
  Positions extends `${infer Index extends number}` ?
    {
      "~kinds": "array";
      items: { [Position in keyof List]: Position extends Positions ? Not<List[Position]> : true };
      minItems: [NextCount<Index>] extends [never] ? 0 : NextCount<Index>;
    }
  : never;
