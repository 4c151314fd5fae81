import type { Keywords, MapKeywords, SchemaForms } from "./keywords.js";

/**
 * Any JSON Schema from draft 4 to 2020-12, with OpenAPI's keywords and `x-*`.
 *
 * @example
 * ```ts
 * import type { JSONSchema } from "typeof-schema";
 *
 * const portSchema = { type: "integer", maximum: 65535 } as const satisfies JSONSchema;
 * ```
 */
export type JSONSchema = boolean | SchemaForms<SchemaObject>;

/** A mapped type is resolved late, which lets it hold `JSONSchema`. */
export type SchemaObject = {
  [Keyword in keyof Keywords<unknown>]: Keywords<JSONSchema>[Keyword];
};

/** Keywords of your own, each with the type of its value. */
export type JSONSchemaExtension = Record<string, unknown>;

/**
 * A {@link JSONSchema} that may use the keywords of `Extension` at any depth. One of them may take
 * the name of a keyword from outside draft 7, such as `id` or `deprecated`, and then replaces it.
 *
 * @example
 * ```ts
 * import type { ExtendedJSONSchema } from "typeof-schema";
 *
 * type Units = { unit: "kg" | "lb" };
 * const massSchema = { type: "number", unit: "kg" } as const satisfies ExtendedJSONSchema<Units>;
 * ```
 */
export type ExtendedJSONSchema<Extension extends JSONSchemaExtension = JSONSchemaExtension> =
  boolean | SchemaForms<StandardKeywords<Extension> & Readonly<Partial<Extension>>>;

type StandardKeywords<Extension extends JSONSchemaExtension> = {
  [Keyword in keyof Keywords<unknown>]: Keyword extends ReplaceableKeyword ?
    UnlessReplaced<Keyword, Extension, Keywords<ExtendedJSONSchema<Extension>>[Keyword]>
  : Keywords<ExtendedJSONSchema<Extension>>[Keyword];
};

/** Distributes, so that generic code reads `Value`, which is the result for the constraint. */
type UnlessReplaced<Keyword, Extension, Value> =
  Extension extends unknown ?
    string extends keyof Extension ? Value
    : Keyword extends keyof Extension ? unknown
    : Value
  : never;

/** The names that json-schema-to-ts leaves free. An extension can only narrow the other keywords. */
type ReplaceableKeyword =
  | keyof MapKeywords<never>
  | "union"
  | "id"
  | "$anchor"
  | "$defs"
  | "$vocabulary"
  | `$${"dynamic" | "recursive"}${"Anchor" | "Ref"}`
  | `dependent${"Required" | "Schemas"}`
  | `unevaluated${"Items" | "Properties"}`
  | `${"min" | "max"}Contains`
  | "prefixItems"
  | "contentSchema"
  | "deprecated"
  | "discriminator"
  | "example"
  | "externalDocs"
  | "xml";
