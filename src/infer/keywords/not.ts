import type { InertKeyword } from "../../schema/families.js";
import type {
  ArrayKeywords,
  NumberKeywords,
  ObjectKeywords,
  StringKeywords,
} from "../../schema/keywords.js";
import type { IsLiteral } from "../../sets/literals.js";
import type { Only, Part } from "../core/part.js";
import type { Fields, NamesOf, PositionsOf } from "../../sets/unions.js";
import type { Enter } from "../references/scope.js";
import type { Except } from "./enum.js";
import type { Next, Previous } from "./lengths.js";
import type { RequiredNames } from "./names.js";
import type { Kind, RefusedByType } from "./type.js";

/** Allows what `Schema` refuses. Unlike `not`, no option turns it off. */
export interface Not<in out Schema> {
  "~not": Schema;
}

/** A part that allows at least every value that `Schema` refuses. */
export type Negated<Schema, Scope extends Fields, Exempt> =
  true extends Failures<Schema> ? never : Part<Failures<Schema>, Enter<Schema, Scope>, Exempt>;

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
      Collect<Schema, Suspects<Schema, keyof Schema>>
    : true
  : true;

type Collect<Schema extends Fields, Kinds> =
  Kind extends Kinds ? true
  : | ([Kinds] extends [never] ? never : Only<Kinds>)
    | Ways<
        Schema,
        Exclude<
          keyof Schema,
          | ("object" extends Kinds ? keyof ObjectKeywords<never> : never)
          | ("array" extends Kinds ? keyof ArrayKeywords<never> : never)
        >
      >;

/** The kinds of which any value may fail one of `Keywords`. An unknown keyword may fail anything. */
type Suspects<Schema extends Fields, Keywords> =
  Keywords extends (

      | InertKeyword
      | "nullable"
      | "then"
      | "else"
      | "const"
      | "enum"
      | "$ref"
      | "allOf"
      | "anyOf"
      | "not"
      | "if"
  ) ?
    never
  : Keywords extends "type" ? RefusedByEach<Schema["type"]>
  : Keywords extends "properties" ?
    string extends keyof Schema["properties"] ?
      "object"
    : never
  : Keywords extends "required" ?
    string extends Schema["required"][number] ?
      "object"
    : never
  : Keywords extends "minItems" | "maxItems" ?
    [Next<Schema[Keywords]>] extends [never] ?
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

type RefusedByEach<Type> =
  IsLiteral<Type> extends true ?
    Type extends unknown ?
      RefusedByType<Type>
    : never
  : Kind;

type Ways<Schema extends Fields, Keywords> =
  Keywords extends "const" ? NotEach<Schema["const"]>
  : Keywords extends "enum" ?
    IsLiteral<Schema["enum"]> extends true ?
      Except<Schema["enum"][number]>
    : true
  : Keywords extends "required" ?
    Lacks<Exclude<RequiredNames<Schema>, NamesOf<Schema["properties"]>>>
  : Keywords extends "properties" ?
    PropertyFails<Schema["properties"], NamesOf<Schema["properties"]>, RequiredNames<Schema>>
  : Keywords extends "items" | "prefixItems" ?
    ItemFails<Schema[Keywords], PositionsOf<Schema[Keywords]>>
  : Keywords extends "minItems" ?
    Schema["minItems"] extends 0 ?
      never
    : { "~kinds": "array"; maxItems: Previous<Schema["minItems"]> }
  : Keywords extends "maxItems" ? { "~kinds": "array"; minItems: Next<Schema["maxItems"]> }
  : Keywords extends "not" ? Nested<Schema["not"]>
  : Keywords extends "$ref" ? { "~notRef": Schema["$ref"] }
  : Keywords extends "allOf" ? NotAny<Schema["allOf"][number]>
  : Keywords extends "anyOf" ? { allOf: NotAll<Schema["anyOf"]> }
  : Keywords extends "if" ?
    | ("then" extends keyof Schema ? { allOf: [Schema["if"], Not<Schema["then"]>] } : never)
    | ("else" extends keyof Schema ? { allOf: [Not<Schema["if"]>, Not<Schema["else"]>] } : never)
  : never;

type NotEach<Values> = Values extends unknown ? Except<Values> : never;

type NotAny<Schemas> = Schemas extends unknown ? Not<Schemas> : never;

type NotAll<List> = { [Position in keyof List]: Not<List[Position]> };

interface Nested<in out Schema> {
  allOf: [Schema];
}

/** An object without the property. */
type Lacks<Names extends string> = Names extends unknown ? ObjectWith<Names, false, never> : never;

/** An object whose property `Name` matches `Schema`, and which has the keys in `Present`. */
export interface ObjectWith<in out Name extends string, in out Schema, in out Present> {
  "~kinds": "object";
  properties: Record<Name, Schema>;
  required: Present[];
}

/** A required property also fails by being absent, so there it stays optional. */
type PropertyFails<Properties extends Fields, Names extends string, Needed> =
  Names extends unknown ? ObjectWith<Names, Not<Properties[Names]>, Exclude<Names, Needed>> : never;

type ItemFails<List, Positions> =
  Positions extends `${infer Index extends number}` ?
    {
      "~kinds": "array";
      items: { [Position in keyof List]: Position extends Positions ? Not<List[Position]> : true };
      minItems: [Next<Index>] extends [never] ? 0 : Next<Index>;
    }
  : never;
