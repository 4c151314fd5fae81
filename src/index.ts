export { asConst } from "./author/as-const.js";
export { defineSchema, type DefineSchema } from "./author/define-schema.js";
export { defineSchemaFor, type DefineSchemaFor } from "./author/define-schema-for.js";
export type {
  Creatable,
  FromExtendedSchema,
  FromSchema,
  FromSchemaAt,
  SchemaInstanceType,
} from "./infer/index.js";
export type { ExtendedJSONSchema, JSONSchema, JSONSchemaExtension } from "./schema/json-schema.js";
export type {
  ArraySchema,
  BooleanSchema,
  EnumSchema,
  MapSchema,
  NullSchema,
  NumberSchema,
  ObjectSchema,
  StringSchema,
  UnionSchema,
} from "./schema/kinds.js";
export type {
  DeserializationPattern,
  FromExtendedSchemaOptions,
  FromSchemaDefaultOptions,
  FromSchemaOptions,
} from "./schema/options.js";
export * from "./validate/index.js";
