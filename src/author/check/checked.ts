import type { Outside, Part, Scope } from "../../infer/index.js";
import type {
  ExtendedJSONSchema,
  JSONSchema,
  JSONSchemaExtension,
} from "../../schema/json-schema.js";
import type { Report } from "./report.js";
import type { Search } from "./search.js";

/**
 * The type of a parameter that takes any schema without a mistake, unless `Otherwise` names one more.
 *
 * The last two members are `never` once `Schema` is known. Until then, the first lets the compiler
 * infer it, and the second makes TypeScript 5.0 keep its literals.
 */
export type Checked<Schema, Extension extends JSONSchemaExtension, Otherwise = never> =
  | Outcomes<Schema, Extension, Otherwise>[Verdict<Schema, Extension, Otherwise>]
  | (Schema & Later<Schema>)
  | Schema[Later<Schema>];

type Later<Schema> = keyof Schema extends unknown ? never : never;

type Root<Schema> = Scope<Schema, Outside<Schema, Record<never, never>>> & unknown;

/** While the editor asks for completions, it infers nothing, and `Schema` is `unknown`. */
type Verdict<Schema, Extension, Otherwise> =
  (JSONSchema extends Schema ? "clean" : Search<Schema, Root<Schema>, Extension>) extends (
    infer Found extends string
  ) ?
    [Otherwise] extends [never] ? Found
    : Found extends "faulty" ? "both"
    : "otherwise"
  : string;

interface Outcomes<in out Schema, in out Extension extends JSONSchemaExtension, in out Otherwise> {
  faulty: Report<Schema, Part<Schema, Root<Schema>, never>, never, Root<Schema>, Extension>;
  otherwise: Otherwise;
  /** The report may yet clear the schema, and `Otherwise` must hold then too. */
  both: this["faulty"] & Otherwise;
  /** Taken for a schema that holds a type parameter, which cannot be searched yet. */
  [verdict: string]: unknown;
  /** `object` lets the schema in at no cost. The hints are for the editor alone. */
  clean: object | ExtendedJSONSchema<Extension>;
}
