import type { Keywords, VendorKeywords } from "./keywords.js";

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
export type JSONSchema = boolean | SchemaObject | VendorSchemaObject;

// An interface is never assignable to an index signature such as `x-${string}`, so schemas that are
// written as interfaces need a member of the union without one.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias could not recurse
export interface SchemaObject extends Keywords<JSONSchema> {}

export interface VendorSchemaObject extends SchemaObject, VendorKeywords {}

/** Keywords of your own, each with the type of its value. */
export type JSONSchemaExtension = Record<string, unknown>;

/**
 * A {@link JSONSchema} that may use the keywords of `Extension` at any depth.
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
  | boolean
  | (Keywords<ExtendedJSONSchema<Extension>> & Readonly<Partial<Extension>>)
  | (Keywords<ExtendedJSONSchema<Extension>> & Readonly<Partial<Extension>> & VendorKeywords);
