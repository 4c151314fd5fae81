import type { Part, RootScope } from "../../infer/index.js";
import type {
  ExtendedJSONSchema,
  JSONSchema,
  JSONSchemaExtension,
} from "../../schema/json-schema.js";
import type { AnyLiteralValue } from "../as-const.js";
import type { MistakeReport } from "./report.js";
import type { MistakeSearch } from "./search.js";

/**
 * The type of a parameter that takes any schema without a mistake, unless `Otherwise` names one more.
 *
 * The last three members are `never` once `Schema` is known. Until then, the first lets the compiler
 * infer it, the second makes TypeScript 5.0 keep its literals, and the third makes its arrays
 * mutable, as `asConst` does. `Pending` is a type parameter that nothing infers. `Schema` would not
 * do there: where the call is itself an argument, the compiler starts with a guess at it.
 */
export type CheckedSchema<
  Schema,
  Pending,
  Extension extends JSONSchemaExtension,
  Otherwise = never,
> =
  | ParameterByVerdict<Schema, Extension, Otherwise>[SchemaVerdict<Schema, Extension, Otherwise>]
  | (Schema & NeverOnceKnown<Schema>)
  | Schema[NeverOnceKnown<Schema>]
  | NeverOnceKnown<Pending, AnyLiteralValue>;

type NeverOnceKnown<Schema, Meanwhile = never> = keyof Schema extends unknown ? never : Meanwhile;

type AuthoredScope<Schema> = RootScope<Schema, unknown>;

/** While the editor asks for completions, it infers nothing, and `Schema` is `unknown`. */
type SchemaVerdict<Schema, Extension, Otherwise> =
  (
    JSONSchema extends Schema ?
      "clean"
    : MistakeSearch<Schema, AuthoredScope<Schema>, Extension>
  ) extends infer Found extends string ?
    [Otherwise] extends [never] ? Found
    : Found extends "faulty" ? "both"
    : "otherwise"
  : string;

interface ParameterByVerdict<
  in out Schema,
  in out Extension extends JSONSchemaExtension,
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
  both: this["faulty"] & Otherwise;
  /** Taken for a schema that holds a type parameter, which cannot be searched yet. */
  [verdict: string]: unknown;
  /** `object` lets the schema in at no cost. The rest is for the editor alone. */
  clean: object | (keyof Extension extends never ? JSONSchema : ExtendedJSONSchema<Extension>);
}
