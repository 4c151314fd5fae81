import type { Fields } from "../../sets/unions.js";
import type { AnnotationKeywords, NumberKeywords, StringKeywords } from "../../schema/keywords.js";
import type { AnyObject } from "./subschemas.js";

// Shapes that have no mistake of their own, provided that they have no keyword but those listed
// for them. The search clears these without going through the rules.

type Notes = Pick<
  AnnotationKeywords,
  | "title"
  | "description"
  | "$comment"
  | "deprecated"
  | "readOnly"
  | "writeOnly"
  | "examples"
  | "example"
>;

type Note = keyof Notes | `x-${string}`;

export type Section = "definitions" | "$defs";

export interface KeywordsOf {
  string: Note | "type" | "format" | "minLength" | "maxLength" | "pattern";
  number: Note | "type" | "format" | keyof NumberKeywords;
  integer: KeywordsOf["number"];
  boolean: Note | "type";
  listed: Note | "type" | "enum" | "const";
  object: Note | "type" | "properties" | "required" | "additionalProperties" | Section;
  array: Note | "type" | "items" | "minItems" | "maxItems" | "uniqueItems";
  reference: Note | "$ref" | Section;
  /** Reached only by a `type` that is `any`. */
  [other: string]: string;
}

export interface Leaf
  extends
    Notes,
    NumberKeywords,
    Pick<StringKeywords<never>, "minLength" | "maxLength" | "pattern"> {
  type: "string" | "number" | "integer" | "boolean";
  format?: string;
  enum?: never;
  const?: never;
}

export interface TextEnum extends Notes {
  enum: readonly string[];
  type?: "string";
  const?: never;
}

export interface Tag extends Notes {
  const: string;
  type?: "string";
  enum?: never;
}

export interface TypeList extends Notes {
  type: readonly ("string" | "number" | "integer" | "boolean" | "null")[];
  enum?: never;
  const?: never;
}

interface AllObjects {
  readonly [name: string]: Fields;
}

interface Defining extends Notes {
  definitions?: AllObjects;
  $defs?: AllObjects;
}

export interface Struct extends Defining {
  type: "object";
  properties: AllObjects;
  required?: readonly string[];
  additionalProperties?: boolean;
}

export interface List extends Notes {
  type: "array";
  items: AnyObject;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
}

export interface Reference extends Defining {
  $ref: `#${string}`;
}
