import type { Part, RootScope } from "../infer/index.js";
import type { ExtendedJSONSchema, JSONSchema, JSONSchemaExtension } from "../schema/json-schema.js";
import type { Describing } from "../schema/described.js";
import type { ByName } from "../schema/keywords.js";
import type { AnyLiteralValue } from "./as-const.js";
import type { MistakeReport, MistakeSearch } from "./check/index.js";
import type { DocumentedSchema, SchemaHints, TypeListHints } from "./hints/index.js";

/**
 * The type of a parameter that takes any schema without a mistake, unless `Otherwise` names one more.
 * `Type` is what the schema is to describe.
 *
 * The last branch lets the compiler infer `Schema`. As a member of the union, it would be shown one
 * member of the argument's type at a time, and keep the first. `WhileInferring` is `never` once the
 * argument is known.
 */
export type CheckedSchema<
  Schema,
  Argument,
  Members,
  Extension extends JSONSchemaExtension,
  Type = never,
  Otherwise = never,
> =
  keyof Schema extends unknown ?
    | ParameterByVerdict<Schema, Members, Extension, Type, Otherwise>[SchemaVerdict<
        Schema,
        Argument,
        Extension,
        Otherwise
      >]
    | WhileInferring<Argument, Members>
  : Schema & NeverOnceKnown<Schema>;

type NeverOnceKnown<Schema> = keyof Schema extends unknown ? never : never;

/**
 * Makes the arrays mutable, as `asConst` does, and infers the argument again, and the union of its
 * members. `Schema` would not do for `Argument`: where the call is itself an argument, the compiler
 * starts with a guess at it.
 */
type WhileInferring<Argument, Members> =
  keyof Argument extends unknown ? never
  : AnyLiteralValue | (Argument & ByName<Members> & NeverOnceKnown<Argument>);

type AuthoredScope<Schema> = RootScope<Schema, unknown>;

/** While the editor asks for completions, it infers no `Argument`. */
type SchemaVerdict<Schema, Argument, Extension, Otherwise> =
  [Argument] extends [never] ?
    unknown extends Schema ?
      "editing"
    : "stated"
  : unknown extends Schema ? "unknown"
  : VerdictOnFindings<
      JSONSchema extends Schema ? "clean" : MistakeSearch<Schema, AuthoredScope<Schema>, Extension>,
      Otherwise
    >;

/** The brackets also stop the `any` that a half-typed name leaves, under which nothing is offered. */
type VerdictOnFindings<Found, Otherwise> =
  [Found | Otherwise] extends ["clean"] ? "clean"
  : [Found] extends ["clean"] ? "otherwise"
  : [Found] extends ["faulty"] ?
    [Otherwise] extends [never] ?
      "faulty"
    : "both"
  : string;

interface ParameterByVerdict<
  in out Schema,
  in out Members,
  in out Extension extends JSONSchemaExtension,
  in out Type,
  in out Otherwise,
> {
  faulty: MistakeReport<
    Schema,
    Part<Schema, AuthoredScope<Schema>, never>,
    never,
    AuthoredScope<Schema>,
    Extension
  >;
  otherwise: Otherwise;
  /** The report may yet clear the schema, and `Otherwise` must hold then too. */
  both: Otherwise & this["faulty"];
  /**
   * Taken for a schema that holds a type parameter, which cannot be searched yet. `unknown` would
   * swallow `WhileInferring`.
   */
  [verdict: string]: NonNullable<unknown> | null | undefined;
  /** What `Parameters` gives, which a declaration file has to be able to name. */
  unknown: object | (keyof Extension extends never ? JSONSchema : ExtendedJSONSchema<Extension>);
  clean: DocumentedSchema<Extension>;
  /** The caller has written a type argument. The editor may have guessed one, and needs the hints. */
  stated: Schema | ((SchemaHints<Type, Extension> | TypeListHints<Members>) & Describing<never>);
  editing: object | boolean | SchemaHints<Type, Extension> | TypeListHints<Members>;
}
