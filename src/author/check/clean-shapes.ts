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

type LengthKeyword = "minLength" | "maxLength" | "pattern";

export interface KeywordsOfCleanShape {
  leaf: NoteKeyword | "type" | "format" | "enum" | "const" | LengthKeyword | keyof NumberKeywords;
  object:
    NoteKeyword | "type" | "properties" | "required" | "additionalProperties" | DefinitionSection;
  array: NoteKeyword | "type" | "items" | "minItems" | "maxItems" | "uniqueItems";
  reference: NoteKeyword | "$ref" | DefinitionSection;
}

export type CleanLeaf = CleanString | CleanNumber | CleanPlain | CleanStringEnum | CleanStringConst;

export type IsCleanLeaf<Schema> =
  Schema extends CleanLeaf ?
    keyof Schema extends KeywordsOfCleanShape["leaf"] ?
      true
    : false
  : false;

type Without<Keywords extends string> = { [Keyword in Keywords]?: never };

interface CleanFormat extends CleanNotes {
  format?: string;
}

interface CleanText
  extends CleanFormat, Pick<StringKeywords<never>, LengthKeyword>, Without<keyof NumberKeywords> {
  type?: "string";
}

interface CleanString extends CleanText, Without<"enum" | "const"> {
  type: "string";
}

interface CleanStringEnum extends CleanText, Without<"const"> {
  enum: readonly string[];
}

interface CleanStringConst extends CleanText, Without<"enum"> {
  const: string;
}

interface CleanNumber
  extends CleanFormat, NumberKeywords, Without<"enum" | "const" | LengthKeyword> {
  type: "number" | "integer";
}

interface CleanPlain
  extends CleanFormat, Without<"enum" | "const" | LengthKeyword | keyof NumberKeywords> {
  type: "boolean" | readonly ("string" | "number" | "integer" | "boolean" | "null")[];
}

/** Whether a clean leaf allows its own `default`. That takes no solver. */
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
