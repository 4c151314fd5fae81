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

/** Leaves out the keywords that a draft ignores, or that one of several may. */
export type KeywordsInDraft<Schema, Draft> =
  Draft extends 4 | 7 | "several" ?
    Schema extends { $ref: string } ?
      keyof Schema extends KeptBesideReference ?
        Schema
      : Pick<Schema, keyof Schema & KeptBesideReference>
    : WithoutKeywords<Schema, Draft extends "several" ? UnsureOfEffect<keyof Schema> : AfterDraft7>
  : Draft extends 2019 ? WithoutKeywords<Schema, "prefixItems" | "$dynamicRef">
  : Schema;

/** `minContains` may allow more than its absence does, and `items` rests on `prefixItems`. */
type UnsureOfEffect<Keywords> =
  Exclude<AfterDraft7, "minContains"> | ("prefixItems" extends Keywords ? "items" : never);

type WithoutKeywords<Schema, Ignored extends string> =
  keyof Schema & Ignored extends never ? Schema : Omit<Schema, Ignored>;
