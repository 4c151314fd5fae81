import type { KindOf, KindsOfType } from "../../infer/index.js";
import type { Indexable } from "../../sets/unions.js";
import type {
  AnnotationKeywords,
  ByName,
  NumberKeywords,
  StringKeywords,
} from "../../schema/keywords.js";
import type { NonArrayObject } from "./subschemas.js";

// Shapes that have no mistake of their own, provided that they have no keyword but those listed
// for them. The search clears these without going through the rules.

type CleanNotes = Pick<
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

type NoteKeyword = keyof CleanNotes | `x-${string}`;

export type DefinitionSection = "definitions" | "$defs";

export interface KeywordsOfCleanShape {
  string: NoteKeyword | "type" | "format" | "minLength" | "maxLength" | "pattern";
  number: NoteKeyword | "type" | "format" | keyof NumberKeywords;
  integer: KeywordsOfCleanShape["number"];
  boolean: NoteKeyword | "type";
  listed: NoteKeyword | "type" | "enum" | "const";
  object:
    NoteKeyword | "type" | "properties" | "required" | "additionalProperties" | DefinitionSection;
  array: NoteKeyword | "type" | "items" | "minItems" | "maxItems" | "uniqueItems";
  reference: NoteKeyword | "$ref" | DefinitionSection;
  /** Reached only by a `type` that is `any`. */
  [other: string]: string;
}

export interface CleanPrimitive
  extends
    CleanNotes,
    NumberKeywords,
    Pick<StringKeywords<never>, "minLength" | "maxLength" | "pattern"> {
  type: "string" | "number" | "integer" | "boolean";
  format?: string;
  enum?: never;
  const?: never;
}

export interface CleanStringEnum extends CleanNotes {
  enum: readonly string[];
  type?: "string";
  const?: never;
}

export interface CleanStringConst extends CleanNotes {
  const: string;
  type?: "string";
  enum?: never;
}

export interface CleanTypeList extends CleanNotes {
  type: readonly ("string" | "number" | "integer" | "boolean" | "null")[];
  enum?: never;
  const?: never;
}

/** Whether one of the four shapes above allows its own `default`. That takes no solver. */
export type DefaultFitsLeaf<Schema extends Indexable> =
  Schema extends CleanStringEnum ?
    Schema["default"] extends Schema["enum"][number] ?
      true
    : false
  : Schema extends CleanStringConst ? false
  : KindOf<Schema["default"]> extends KindsOfType<Schema["type"]> ? true
  : false;

interface CleanDefinitions extends CleanNotes {
  definitions?: ByName<Indexable>;
  $defs?: ByName<Indexable>;
}

export interface CleanObject extends CleanDefinitions {
  type: "object";
  properties: ByName<Indexable>;
  required?: readonly string[];
  additionalProperties?: boolean;
}

export interface CleanArray extends CleanNotes {
  type: "array";
  items: NonArrayObject;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
}

export interface CleanReference extends CleanDefinitions {
  $ref: `#${string}`;
}
