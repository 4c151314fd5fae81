export { asConst } from "./author/as-const.js";
export type {
  Creatable,
  FromExtendedSchema,
  FromSchema,
  FromSchemaAt,
  SchemaInstanceType,
} from "./infer/from-schema.js";
export type { ExtendedJSONSchema, JSONSchema, JSONSchemaExtension } from "./schema/json-schema.js";
export type {
  DeserializationPattern,
  FromExtendedSchemaOptions,
  FromSchemaDefaultOptions,
  FromSchemaOptions,
} from "./schema/options.js";
export * from "./validate/index.js";
