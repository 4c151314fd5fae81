import type { Inferable, Settled } from "../schema/inferable.js";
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
// result's constraint, to find its variance, and to print it in a declaration file. So each public
// type is a conditional that waits until its arguments are known, and keeps its name till then.
// Its `infer` stops values from being assigned to it meanwhile.

/** The engine, behind stated variance. */
interface Entry<in out Document, in out Pointer, in out Options> {
  root: JSONSchema extends Document ? unknown : FromRoot<Document, Options>;
  at: unknown extends Document ? unknown
  : Infer<Target<Pointer, Scope<Document, Outside<Document, Options>>>>;
  [unknownYet: string]: unknown;
}

/** A key that is `string` for as long as `Known` is not. */
type Once<Known, Key> = [Known] extends [unknown] ? Key : string;

/** `FromSchema` without its constraints. */
export type Unchecked<Schema, Options> = Entry<Schema, "#", Options>[RootKey<
  Schema,
  Once<keyof Schema | keyof Options, "root">
>];

/** Waits for a type parameter deeper in the schema too. */
type RootKey<Schema, Key> = [Schema] extends [Settled] ? Key : Key;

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
  [Schema, keyof Options] extends [Settled, infer _Known] ? Unchecked<Schema, Options>
  : Unchecked<Schema, Options>;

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
  keyof Document | keyof Options | Pointer extends infer Known ?
    Entry<Document, Pointer, Options>[Once<Known, "at">]
  : never;

/** {@link FromSchema} for a schema with keywords of your own, which `deserialize` can match. */
export type FromExtendedSchema<
  Extension extends JSONSchemaExtension,
  Schema extends ExtendedJSONSchema<Extension>,
  Options extends FromExtendedSchemaOptions<Extension> = FromSchemaDefaultOptions,
> =
  [Schema, keyof Options] extends [Settled, infer _Known] ? Unchecked<Schema, Options>
  : Unchecked<Schema, Options>;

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
