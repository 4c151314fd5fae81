import type { Inferable } from "../schema/inferable.js";
import type { ExtendedJSONSchema, JSONSchema, JSONSchemaExtension } from "../schema/json-schema.js";
import type {
  FromExtendedSchemaOptions,
  FromSchemaDefaultOptions,
  FromSchemaOptions,
} from "../schema/options.js";
import type { Outside, Scope } from "./references/scope.js";
import type { Target } from "./references/target.js";
import type { Infer, InferOne } from "./render/value.js";

// With a schema that is still a type parameter, the compiler would explore every branch of the
// engine. The two conditionals around each entry stop that; neither does alone.

/**
 * The type of the data that a JSON Schema accepts.
 *
 * @example
 * ```ts
 * import type { FromSchema } from "typeof-schema";
 *
 * const tagsSchema = { type: "array", items: { type: "string" } } as const;
 * type Tags = FromSchema<typeof tagsSchema>; // string[]
 * ```
 */
export type FromSchema<
  Schema extends Inferable,
  Options extends FromSchemaOptions = FromSchemaDefaultOptions,
> =
  JSONSchema extends Schema ? unknown
  : FromRoot<Schema, Options> extends infer Result ? Result
  : never;

type FromRoot<Schema, Options> =
  Schema extends unknown ? InferOne<Schema, Scope<Schema, Outside<Schema, Options>>> : never;

/**
 * The type of one schema inside a larger document, such as an OpenAPI description.
 *
 * @example
 * ```ts
 * import type { FromSchemaAt } from "typeof-schema";
 *
 * const api = { components: { schemas: { Id: { type: "integer" } } } } as const;
 * type Id = FromSchemaAt<typeof api, "#/components/schemas/Id">; // number
 * ```
 */
export type FromSchemaAt<
  Document,
  Pointer extends string,
  Options extends FromSchemaOptions = FromSchemaDefaultOptions,
> =
  unknown extends Document ? unknown
  : Infer<Target<Pointer, Scope<Document, Outside<Document, Options>>>> extends infer Result ?
    Result
  : never;

/** {@link FromSchema} for a schema with keywords of your own, which `deserialize` can match. */
export type FromExtendedSchema<
  Extension extends JSONSchemaExtension,
  Schema extends ExtendedJSONSchema<Extension>,
  Options extends FromExtendedSchemaOptions<Extension> = FromSchemaDefaultOptions,
> =
  ExtendedJSONSchema<Extension> extends Schema ? unknown
  : FromRoot<Schema, Options> extends infer Result ? Result
  : never;

/** {@link FromSchema} without the `[x: string]: unknown` of open objects. */
export type SchemaInstanceType<Schema extends Inferable> = FromSchema<
  Schema,
  { extraProperties: "omit" }
>;

/** {@link SchemaInstanceType} before defaults are filled in: what it takes to create a value. */
export type Creatable<Schema extends Inferable> = FromSchema<
  Schema,
  { extraProperties: "omit"; keepDefaultedPropertiesOptional: true }
>;
