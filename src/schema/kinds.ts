import type { JSONSchema } from "./json-schema.js";
import type {
  AnnotationKeywords,
  ArrayKeywords,
  GeneralKeywords,
  IdentityKeywords,
  MapKeywords,
  NumberKeywords,
  ObjectKeywords,
  SchemaForms,
  StringKeywords,
} from "./keywords.js";

// A schema of one kind, for `as const satisfies`. Each refuses the keywords of the other kinds.

type KeywordsOfAnyKind = IdentityKeywords<JSONSchema> &
  AnnotationKeywords &
  Omit<GeneralKeywords<JSONSchema>, "type">;

type WithType<Type> = KeywordsOfAnyKind & {
  /** The kind of value. */
  readonly type: Type;
};

type WithOptionalType = KeywordsOfAnyKind & Pick<GeneralKeywords<JSONSchema>, "type">;

/** A schema with `type: "string"`. */
export type StringSchema = SchemaForms<WithType<"string"> & StringKeywords<JSONSchema>>;

/** A schema with `type: "number"` or `type: "integer"`. */
export type NumberSchema = SchemaForms<WithType<"number" | "integer"> & NumberKeywords>;

/** A schema with `type: "boolean"`. */
export type BooleanSchema = SchemaForms<WithType<"boolean">>;

/** A schema with `type: "null"`. */
export type NullSchema = SchemaForms<WithType<"null">>;

/** A schema that lists its values in `enum`. */
export type EnumSchema = SchemaForms<WithOptionalType & { readonly enum: readonly unknown[] }>;

/** A schema with `type: "array"`. */
export type ArraySchema = SchemaForms<WithType<"array"> & ArrayKeywords<JSONSchema>>;

/** A schema with `type: "object"`. */
export type ObjectSchema = SchemaForms<WithType<"object"> & ObjectKeywords<JSONSchema>>;

/** A schema with `type: "map"`, whose type is a `Record` of its `keys` and `values`. */
export type MapSchema = SchemaForms<
  WithType<"map"> & {
    readonly keys: JSONSchema;
    readonly values: JSONSchema;
  } & MapKeywords<JSONSchema> &
    ObjectKeywords<JSONSchema>
>;

/** A schema that lists its members in `union`. */
export type UnionSchema = SchemaForms<
  WithOptionalType & { readonly union: readonly (JSONSchema | string | number | null)[] }
>;
