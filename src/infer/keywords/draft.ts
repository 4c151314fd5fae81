// The keywords of a schema that are sure to have an effect.

/** Leaves out the keywords that may be absent, as in `JSONSchema` itself, and those that rest on them. */
export type DefiniteKeywords<Schema> = Omit<Schema, UncertainKeywords<Schema, keyof Schema>>;

type UncertainKeywords<Schema, Keywords extends keyof Schema> =
  Keywords extends "default" ? never
  : undefined extends Schema[Keywords] ?
    Keywords | ([Schema[Keywords]] extends [undefined] ? never : KeywordsRestingOn<Keywords>)
  : never;

type KeywordsRestingOn<Keyword> =
  | "unevaluatedProperties"
  | "unevaluatedItems"
  | (Keyword extends "properties" | "patternProperties" ? "additionalProperties" : never)
  | (Keyword extends "prefixItems" ? "items" : never);

type AfterDraft7 =
  | "prefixItems"
  | "unevaluatedItems"
  | "unevaluatedProperties"
  | "dependentRequired"
  | "dependentSchemas"
  | "minContains"
  | "$dynamicRef"
  | "$recursiveRef";

/** Up to draft 7, nothing else has an effect beside `$ref`. */
type KeptBesideReference =
  "$ref" | "description" | "readOnly" | "writeOnly" | "format" | `x-${string}`;

/** Leaves out the keywords that a draft ignores. */
export type KeywordsInDraft<Schema, Draft> =
  Draft extends 4 | 7 ?
    Schema extends { $ref: string } ?
      keyof Schema extends KeptBesideReference ?
        Schema
      : Pick<Schema, keyof Schema & KeptBesideReference>
    : WithoutKeywords<Schema, AfterDraft7>
  : Draft extends 2019 ? WithoutKeywords<Schema, "prefixItems" | "$dynamicRef">
  : Schema;

type WithoutKeywords<Schema, Ignored extends string> =
  keyof Schema & Ignored extends never ? Schema : Omit<Schema, Ignored>;
