import type { JSONSchema } from "./json-schema.js";
import type {
  AnnotationKeywords,
  ArrayKeywords,
  GeneralKeywords,
  IdentityKeywords,
  MapKeywords,
  NumberKeywords,
  ObjectKeywords,
  StringKeywords,
  TypeName,
  VendorKeywords,
} from "./keywords.js";

// A schema of one kind, for `as const satisfies`. Each refuses the keywords of the other kinds.

interface Common<Type>
  extends
    IdentityKeywords<JSONSchema>,
    AnnotationKeywords,
    Omit<GeneralKeywords<JSONSchema>, "type"> {
  /** The kind of value. */
  readonly type: Type;
}

/** As in `JSONSchema`, the member without `x-*` is there for interfaces. */
type OfKind<Keywords> = Keywords | (Keywords & VendorKeywords);

type Untyped = Partial<Common<TypeName | readonly TypeName[]>>;

/** A schema with `type: "string"`. */
export type StringSchema = OfKind<Common<"string"> & StringKeywords<JSONSchema>>;

/** A schema with `type: "number"` or `type: "integer"`. */
export type NumberSchema = OfKind<Common<"number" | "integer"> & NumberKeywords>;

/** A schema with `type: "boolean"`. */
export type BooleanSchema = OfKind<Common<"boolean">>;

/** A schema with `type: "null"`. */
export type NullSchema = OfKind<Common<"null">>;

/** A schema that lists its values in `enum`. */
export type EnumSchema = OfKind<Untyped & { readonly enum: readonly unknown[] }>;

/** A schema with `type: "array"`. */
export type ArraySchema = OfKind<Common<"array"> & ArrayKeywords<JSONSchema>>;

/** A schema with `type: "object"`. */
export type ObjectSchema = OfKind<Common<"object"> & ObjectKeywords<JSONSchema>>;

/** A schema with `type: "map"`, whose type is a `Record` of its `keys` and `values`. */
export type MapSchema = OfKind<
  Common<"map"> & {
    readonly keys: JSONSchema;
    readonly values: JSONSchema;
  } & MapKeywords<JSONSchema> &
    ObjectKeywords<JSONSchema>
>;

/** A schema that lists its members in `union`. */
export type UnionSchema = OfKind<
  Untyped & { readonly union: readonly (JSONSchema | string | number | null)[] }
>;
