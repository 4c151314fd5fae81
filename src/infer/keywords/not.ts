import type { InertKeyword } from "../../schema/families.js";
import type {
  ArrayKeywords,
  DataReference,
  NumberKeywords,
  ObjectKeywords,
  StringKeywords,
} from "../../schema/keywords.js";
import type { NextCount, PreviousCount } from "../../sets/counts.js";
import type { IsLiteral } from "../../sets/literals.js";
import type { Indexable, NamesOf, PositionsOf } from "../../sets/unions.js";
import type { RequiredNames } from "./names.js";
import type { Except, Not, ObjectWith, OnlyKinds } from "./synthetic.js";
import type { Kind, KindsOfType } from "./type.js";

/**
 * The ways in which a value can fail a schema, as a union of schemas. A value fails if one keyword
 * fails. Where no type can say when that is, as with `pattern`, every value of the keyword's kind
 * counts as failing, so the result is never too narrow.
 */
export type Failures<Schema> =
  unknown extends Schema ? true
  : Schema extends true ? never
  : Schema extends object ?
    Schema extends Required<Schema> ?
      FailuresGiven<Schema, SuspectKinds<Schema, keyof Schema>>
    : true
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

/** The kinds of which any value may fail one of `Keywords`. An unknown keyword may fail anything. */
type SuspectKinds<Schema extends Indexable, Keywords> =
  Keywords extends (

      | InertKeyword
      | symbol
      | "nullable"
      | "then"
      | "else"
      | "enum"
      | "$ref"
      | "allOf"
      | "anyOf"
      | "not"
      | "if"
  ) ?
    never
  : Keywords extends "const" ?
    Schema["const"] extends DataReference ?
      Kind
    : never
  : Keywords extends "type" ? KindsRefusedBy<Schema["type"]>
  : Keywords extends "properties" ?
    string extends keyof Schema["properties"] ?
      "object"
    : never
  : Keywords extends "required" ?
    string extends Schema["required"][number] ? "object"
    : Schema["required"] extends DataReference ? "object"
    : never
  : Keywords extends "minItems" | "maxItems" ?
    [NextCount<Schema[Keywords]>] extends [never] ?
      "array"
    : never
  : Keywords extends "items" | "prefixItems" ?
    Schema[Keywords] extends true | readonly [] | readonly [unknown, ...unknown[]] ?
      never
    : "array"
  : Keywords extends "additionalProperties" ?
    Schema[Keywords] extends true ?
      never
    : "object"
  : Keywords extends keyof ObjectKeywords<never> ? "object"
  : Keywords extends keyof ArrayKeywords<never> ? "array"
  : Keywords extends keyof StringKeywords<never> ? "string"
  : Keywords extends keyof NumberKeywords ? "integer" | "fraction"
  : Keywords extends "format" ? "string" | "integer" | "fraction"
  : Kind;

type KindsRefusedBy<Type> =
  IsLiteral<Type> extends true ?
    Type extends unknown ?
      Exclude<Kind, KindsOfType<Type>>
    : never
  : Kind;

type KeywordFailures<Schema extends Indexable, Keywords> =
  Keywords extends "const" ? ExceptEach<Schema["const"]>
  : Keywords extends "enum" ?
    Schema["enum"] extends DataReference ? true
    : IsLiteral<Schema["enum"]> extends true ? Except<Schema["enum"][number]>
    : true
  : Keywords extends "required" ?
    MissingProperty<Exclude<RequiredNames<Schema>, NamesOf<Schema["properties"]>>>
  : Keywords extends "properties" ?
    PropertyFailures<Schema["properties"], NamesOf<Schema["properties"]>, RequiredNames<Schema>>
  : Keywords extends "items" | "prefixItems" ?
    ItemFailures<Schema[Keywords], PositionsOf<Schema[Keywords]>>
  : Keywords extends "minItems" ?
    Schema["minItems"] extends 0 ?
      never
    : { "~kinds": "array"; maxItems: PreviousCount<Schema["minItems"]> }
  : Keywords extends "maxItems" ? { "~kinds": "array"; minItems: NextCount<Schema["maxItems"]> }
  : Keywords extends "not" ? { allOf: [Schema["not"]] }
  : Keywords extends "$ref" ? { "~notRef": Schema["$ref"] }
  : Keywords extends "allOf" ? NotEachOf<Schema["allOf"][number]>
  : Keywords extends "anyOf" ? { allOf: NegatedList<Schema["anyOf"]> }
  : Keywords extends "if" ?
    | ("then" extends keyof Schema ? { allOf: [Schema["if"], Not<Schema["then"]>] } : never)
    | ("else" extends keyof Schema ? { allOf: [Not<Schema["if"]>, Not<Schema["else"]>] } : never)
  : never;

type ExceptEach<Values> = Values extends unknown ? Except<Values> : never;

type NotEachOf<Schemas> = Schemas extends unknown ? Not<Schemas> : never;

type NegatedList<List> = { [Position in keyof List]: Not<List[Position]> };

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
