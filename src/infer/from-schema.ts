import type { Inferable } from "../schema/inferable.js";
import type { ExtendedJSONSchema, JSONSchemaExtension } from "../schema/json-schema.js";
import type {
  FromExtendedSchemaOptions,
  FromSchemaDefaultOptions,
  FromSchemaOptions,
} from "../schema/options.js";
import type { OnceSettled, SettledDocument } from "../schema/settled.js";
import type { Box, Indexable, NotNullish, OnceKnown } from "../sets/unions.js";
import type { Masked } from "./masked.js";
import type { Outside, Scope } from "./references/scope.js";
import type { ReferenceTarget } from "./references/target.js";
import type { NamedRootType, SchemaType } from "./render/fast/schema.js";
import type { NamedRootShape } from "./render/fast/shapes.js";
import type { Settings } from "./settings.js";

// Given a type parameter, the compiler would explore every branch of the engine: to find the
// result's constraint, to find its variance, and to print it in a declaration file. So each public
// type is a conditional that waits until its arguments are known, and keeps its name till then.
// Its `infer` stops values from being assigned to it meanwhile. What it infers is `unknown` only
// when the compiler asks for the constraint, which is all that generic code can use of the type.

/** The engine, behind stated variance. */
interface EngineEntry<in out Document, in out Pointer, in out Options> {
  /**
   * A schema as wide as `JSONSchema` may be `true`. A `never` is what a generic spread leaves of two
   * schemas that disagree.
   */
  root: true extends Document ? unknown
  : PropertyKey extends keyof Document ? unknown
  : Document extends NamedRootShape ? NamedRootType<Document, RootScope<Document, Options>>
  : Document extends Indexable ? SchemaType<Document, RootScope<Document, Options>>
  : Document extends false ? never
  : unknown;
  at: unknown extends Document ? unknown
  : TypeAt<ReferenceTarget<Pointer, RootScope<Document, Options>>>;
  schema: unknown extends Document ? unknown
  : ReferenceTarget<Pointer, RootScope<Document, unknown>>["schema"];
  meanwhile: TypeAt<ReferenceTarget<Pointer, RootScope<Masked<Document, Box<Options>>, Options>>>;
  [unknownYet: string]: unknown;
}

/** `FromSchema` without its constraints. */
export type UncheckedFromSchema<Schema, Options> = EngineEntry<Schema, "#", Options>[OnceKnown<
  OnceSettled<Schema> | keyof Options,
  "root"
>];

/** What is known of the type while a parameter inside the document is not. */
type TypeMeanwhile<Document, Pointer, Options> = EngineEntry<Document, Pointer, Options>[OnceKnown<
  keyof Document | keyof Options | Pointer,
  "meanwhile"
>];

type TypeAt<Found extends Indexable> = SchemaType<Found["schema"], Found["scope"]>;

/** The scope of a whole document. */
export type RootScope<Document, Options> = Scope<Document, Outside<Document, Settings<Options>>> &
  unknown;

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
  OnceSettled<Schema> | keyof Options extends infer Known ?
    unknown extends Known ?
      TypeMeanwhile<Schema, "#", Options>
    : EngineEntry<Schema, "#", Options>[OnceKnown<Known, "root">]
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

    | (Document & NotNullish extends SettledDocument ? "" : "")
    | OnceSettled<PointedAt<Document, Pointer>>
    | OnceSettled<Document>
    | keyof Options
    | Pointer extends infer Known ?
    unknown extends Known ?
      TypeMeanwhile<Document, Pointer, Options>
    : EngineEntry<Document, Pointer, Options>[OnceKnown<Known, "at">]
  : never;

type PointedAt<Document, Pointer> = EngineEntry<Document, Pointer, unknown>[OnceKnown<
  keyof Document | Pointer,
  "schema"
>];

/**
 * {@link FromSchema} for a schema with keywords of your own, which `deserialize` can match. As in
 * json-schema-to-ts, a fourth argument is read in place of the schema.
 */
export type FromExtendedSchema<
  Extension extends JSONSchemaExtension,
  Schema extends ExtendedJSONSchema<Extension>,
  Options extends FromExtendedSchemaOptions<Extension> = FromSchemaDefaultOptions,
  ReadSchema = Schema,
> =
  OnceSettled<ReadSchema> | keyof Options extends infer Known ?
    unknown extends Known ?
      TypeMeanwhile<ReadSchema, "#", Options>
    : EngineEntry<ReadSchema, "#", Options>[OnceKnown<Known, "root">]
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
