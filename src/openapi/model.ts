import type { InheritedTagParts, Reachable, RootScope, TypeWithPart } from "../infer/index.js";
import type { FromSchemaOptions } from "../schema/options.js";
import type { Indexable, OnceKnown, Opaque } from "../sets/unions.js";

/** The names of a description's models. */
export type ModelName<Document> = keyof ModelSchemas<Document> & string;

type ModelSchemas<Document> =
  Document extends { components: { schemas: infer Schemas } } ? Schemas
  : Document extends { definitions: infer Schemas } ? Schemas
  : Record<never, never>;

/**
 * The type of one model of an OpenAPI or Swagger description, read as its authors mean it: with
 * `precise`, implied types, defaulted properties optional, `x-nullable` and discriminators.
 *
 * @example
 * ```ts
 * import type { Model } from "typeof-schema/openapi";
 *
 * const api = {
 *   openapi: "3.1.0",
 *   components: { schemas: { Tag: { properties: { label: { type: "string" } } } } },
 * } as const;
 * type Tag = Model<typeof api, "Tag">; // { label?: string }
 * ```
 */
export type Model<
  Document,
  Name extends ModelName<Document>,
  Options extends FromSchemaOptions = Record<never, never>,
> =
  // Waits for its arguments, and keeps its name till then, as `FromSchema` does.
  keyof Document | keyof Options | Name extends infer Known ?
    EntryNamed<Description<Document, Options>[OnceKnown<Known, "models">], Name>
  : never;

/**
 * What a {@link Model} that is an object resolves to. It is exported so that hovers and declaration
 * files can name a model instead of spelling out all that it reaches; write `Model` yourself.
 */
export type ObjectModel<Document, Name extends string, Options = Record<never, never>> = {
  [Key in keyof ObjectOf<Document, Name, Options>]: ObjectOf<Document, Name, Options>[Key];
};

/** Each key of the model reads this, and the compiler keeps a conditional's answer. */
type ObjectOf<Document, Name extends string, Options> =
  keyof Document | keyof Options | Name extends infer Known ?
    NonNullable<EntryNamed<Description<Document, Options>[OnceKnown<Known, "types">], Name>>
  : never;

type EntryNamed<Table, Name> = Name extends keyof Table ? Table[Name] : unknown;

/** The type of any schema in a description, read as {@link Model} reads it. */
export type OpenApiType<Schema, Document, Options> = SchemaReading<
  Schema,
  Document,
  Options
>[OnceKnown<keyof Schema | keyof Document | keyof Options, "type">];

interface SchemaReading<in out Schema, in out Document, in out Options> {
  type: TypeWithPart<Opaque<Schema>, never, DescriptionScope<Document, Options>>;
  [unknownYet: string]: unknown;
}

type DescriptionScope<Document, Options> = RootScope<Document, ModelOptions<Document, Options>>;

type ModelOptions<Document, Options> = Omit<ModelDefaults, keyof Options> &
  Options & { "~openapi": Description<Document, Options> };

interface ModelDefaults {
  precise: true;
  impliedTypes: true;
  keepDefaultedPropertiesOptional: true;
}

/** What the engine needs to know of a description. A model costs nothing until its type is read. */
interface Description<in out Document, in out Options> {
  /** Before 3.1, the keywords beside a `$ref` are ignored, as in draft 7. */
  draft: Document extends { swagger: unknown } | { openapi: `3.0${string}` } ? 7 : 2020;
  prefix: Document extends { components: { schemas: unknown } } ? "#/components/schemas/"
  : "#/definitions/";
  schemas: ModelSchemas<Document>;
  scope: DescriptionScope<Document, Options>;
  types: TypesOfModels<Opaque<this["schemas"]>, this["scope"]>;
  models: NamedModels<this["schemas"], this["types"], this["scope"], Document, Options>;
  [unknownYet: string]: unknown;
}

type TypesOfModels<Schemas extends Indexable, Scope extends Indexable> = {
  [Name in keyof Schemas]: TypeWithPart<Schemas[Name], InheritedTagParts<Name, Scope>, Scope>;
};

type NamedModels<Schemas, Types extends Indexable, Scope extends Indexable, Document, Options> = {
  [Name in keyof Schemas]: IsObjectModel<Schemas[Name], Scope, Options> extends true ?
    ObjectModel<Document, Name & string, Options> | (Types[Name] & null)
  : Types[Name];
};

/**
 * Whether schemas that all apply give a single object type with named properties. To ask that of the
 * type itself would resolve its members, and so the other models, and so this one again.
 */
type IsObjectModel<Schema, Scope extends Indexable, Options> =
  Schema | (Scope["converts"] & true) extends LoneObjectShape ? true
  : IsOneObject<Reachable<Schema, Scope>, Options>;

type IsOneObject<Schemas, Options> =
  Schemas | 0 extends SingleObjectShape | 0 ?
    Extract<Schemas, ConvertedIn<Options>> extends never ?
      Extract<
        Schemas,
        Options extends { impliedTypes: false } ? TypedObjectModelSchema : ObjectModelSchema
      > extends never ?
        false
      : true
    : false
  : false;

interface ObjectModelSchema {
  properties: object;
}

interface TypedObjectModelSchema extends ObjectModelSchema {
  type: "object";
}

type ConvertedIn<Options> =
  Options extends { deserialize: readonly { pattern: infer Patterns }[] } ? Patterns : never;

/** Has no keyword that could give a union, or a value that is no object. */
interface SingleObjectShape extends Indexable {
  type?: "object";
  anyOf?: never;
  oneOf?: never;
  not?: never;
  if?: never;
  enum?: never;
  const?: never;
  items?: never;
  dependencies?: never;
  dependentRequired?: never;
  dependentSchemas?: never;
}

/** Most models, which lead to no other schema. */
interface LoneObjectShape extends SingleObjectShape, ObjectModelSchema {
  type: "object";
  $ref?: never;
  allOf?: never;
}
