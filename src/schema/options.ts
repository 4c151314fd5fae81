import type { ExtendedJSONSchema, JSONSchemaExtension } from "./json-schema.js";

/** Where a schema is assignable to `pattern`, its type becomes `output`. */
export type DeserializationPattern = Readonly<{ pattern: unknown; output: unknown }>;

type HasIdentifier = { readonly $id: string } | { readonly id: string };

/** The second argument of `FromSchema`. */
export type FromSchemaOptions = {
  /**
   * The type that a person would have written: no signature for undescribed keys, bounded arrays,
   * an exclusive `oneOf`, patterns in strings and keys, and `T` for a `defineSchemaFor<T>()` schema.
   */
  precise?: boolean;
  /** Other schemas that a `$ref` may name by their `$id`. */
  references?: readonly HasIdentifier[] | false;
  /** Types that replace the inferred ones, for data that the validator converts. */
  deserialize?: readonly DeserializationPattern[] | false;
  /** Leaves a property with a `default` optional. Off by default. */
  keepDefaultedPropertiesOptional?: boolean;
  /** Applies `not`. On by default. */
  parseNotKeyword?: boolean;
  /** Applies `if`, `then` and `else`. On by default. */
  parseIfThenElseKeywords?: boolean;
  /**
   * The index signature of an object with named properties: `"unknown"` (the default), `"typed"`
   * for the union of its value types, or `"omit"` for that and none where it would be `unknown`.
   * `precise` makes `"omit"` the default.
   */
  extraProperties?: "unknown" | "typed" | "omit";
  /** Without `type`, object keywords imply an object and array keywords an array. */
  impliedTypes?: boolean;
  /** `minItems` and `maxItems` up to 16 shape every array. On with `precise`. */
  arrayBounds?: boolean;
  /** `"request"` leaves out `readOnly` properties, and `"response"` `writeOnly` ones. */
  direction?: "request" | "response";
};

/** The options that apply when none are given. */
export type FromSchemaDefaultOptions = {
  references: false;
  deserialize: false;
  keepDefaultedPropertiesOptional: false;
  parseNotKeyword: true;
  parseIfThenElseKeywords: true;
};

/** {@link FromSchemaOptions} whose `references` may use the keywords of `Extension`. */
export type FromExtendedSchemaOptions<Extension extends JSONSchemaExtension> = Omit<
  FromSchemaOptions,
  "references"
> & { references?: readonly (ExtendedJSONSchema<Extension> & HasIdentifier)[] | false };

/** The entries of the `deserialize` option. */
export type ConversionsIn<Options> =
  Options extends HasConversions ? Options["deserialize"][number] : never;

interface HasConversions {
  deserialize: readonly unknown[];
}
