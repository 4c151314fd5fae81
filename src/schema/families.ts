import type { AnnotationKeywords, IdentityKeywords } from "./keywords.js";

// Keywords grouped by what their value holds.

/** The value is a subschema. */
export type SingleKeyword =
  | "items"
  | "additionalItems"
  | "unevaluatedItems"
  | "contains"
  | "additionalProperties"
  | "unevaluatedProperties"
  | "propertyNames"
  | "contentSchema"
  | "not"
  | "if"
  | "then"
  | "else"
  | "keys"
  | "values";

/** The value is a list of subschemas. */
export type ListKeyword = "allOf" | "anyOf" | "oneOf" | "union" | "prefixItems" | "items";

/** The value holds subschemas by name. */
export type NamedKeyword =
  | "properties"
  | "patternProperties"
  | "dependentSchemas"
  | "dependencies"
  | "definitions"
  | "$defs";

/** The keyword never refuses a value. */
export type InertKeyword = keyof AnnotationKeywords | keyof IdentityKeywords<never>;

/** The subschemas describe the same value as the schema that holds them. */
export type InPlaceKeyword =
  | "allOf"
  | "anyOf"
  | "oneOf"
  | "union"
  | "not"
  | "if"
  | "then"
  | "else"
  | "dependentSchemas"
  | "dependencies";
