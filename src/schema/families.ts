import type { AnnotationKeywords, IdentityKeywords } from "./keywords.js";

/** The keywords that hold subschemas, for the types and for the run time. */
export const SUBSCHEMA_KEYWORDS = {
  single: [
    "items",
    "additionalItems",
    "unevaluatedItems",
    "contains",
    "additionalProperties",
    "unevaluatedProperties",
    "propertyNames",
    "contentSchema",
    "not",
    "if",
    "then",
    "else",
    "keys",
    "values",
  ],
  list: ["allOf", "anyOf", "oneOf", "union", "prefixItems", "items"],
  named: [
    "properties",
    "patternProperties",
    "dependentSchemas",
    "dependencies",
    "definitions",
    "$defs",
  ],
  inPlace: [
    "allOf",
    "anyOf",
    "oneOf",
    "union",
    "not",
    "if",
    "then",
    "else",
    "dependentSchemas",
    "dependencies",
  ],
} as const;

/** The value is a subschema. */
export type SingleKeyword = (typeof SUBSCHEMA_KEYWORDS.single)[number];

/** The value is a list of subschemas. */
export type ListKeyword = (typeof SUBSCHEMA_KEYWORDS.list)[number];

/** The value holds subschemas by name. */
export type NamedKeyword = (typeof SUBSCHEMA_KEYWORDS.named)[number];

/** The subschemas describe the same value as the schema that holds them. */
export type InPlaceKeyword = (typeof SUBSCHEMA_KEYWORDS.inPlace)[number];

/** The keyword never refuses a value. */
export type InertKeyword = keyof AnnotationKeywords | keyof IdentityKeywords<never>;
