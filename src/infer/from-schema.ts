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

// Given a type parameter, the compiler would explore every branch of the engine: to find the
// result's constraint, to find its variance, and to compare two results. Each entry therefore
// reads the engine through `Entry`, whose variance is stated, by a key that is known only once the
// arguments are, and hands the result on through `infer`, which has no constraint.

interface Entry<in out Document, in out Pointer, in out Options> {
  root: FromRoot<Document, Options>;
  at: Infer<Target<Pointer, Scope<Document, Outside<Document, Options>>>>;
  [unknownYet: string]: unknown;
}

/** `FromSchema` without its constraints. */
export type Unchecked<Schema, Options> = Entry<Schema, "#", Options>[
  keyof Schema | keyof Options extends unknown ?
  "root"
: string];

type FromRoot<Schema, Options> =
  Schema extends unknown ? InferOne<Schema, Scope<Schema, Outside<Schema, Options>>> : never;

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
  : Unchecked<Schema, Options> extends infer Result ? Result
  : never;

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
  : Entry<Document, Pointer, Options>[keyof Document | keyof Options | Pointer extends unknown ?
    "at"
  : string] extends infer Result ?
    Result
  : never;

/** {@link FromSchema} for a schema with keywords of your own, which `deserialize` can match. */
export type FromExtendedSchema<
  Extension extends JSONSchemaExtension,
  Schema extends ExtendedJSONSchema<Extension>,
  Options extends FromExtendedSchemaOptions<Extension> = FromSchemaDefaultOptions,
> =
  ExtendedJSONSchema<Extension> extends Schema ? unknown
  : Unchecked<Schema, Options> extends infer Result ? Result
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
