import type { Unchecked } from "../infer/from-schema.js";
import type { JSONSchemaExtension } from "../schema/json-schema.js";
import type { FromSchemaDefaultOptions, FromSchemaOptions } from "../schema/options.js";
import type { Checked } from "./checked.js";
import type { Difference } from "./difference.js";
import type { Mistake } from "./mistake.js";

/** What {@link defineSchemaFor} returns. */
export type DefineSchemaFor<
  Type,
  Options extends FromSchemaOptions = FromSchemaDefaultOptions,
  Extension extends JSONSchemaExtension = Record<never, never>,
> = <const Schema>(schema: Checked<Schema, Extension, Mismatch<Type, Schema, Options>>) => Schema;

/** The type may be that of the data before its defaults are filled in, or after. */
type Mismatch<Type, Schema, Options> =
  unknown extends Schema ? never
  : Difference<Type, Inferred<Schema, Options, true>> extends infer Sentence extends string ?
    [Sentence] extends [never] ? never
    : [Difference<Type, Inferred<Schema, Options, false>>] extends [never] ? never
    : Mistake<Sentence>
  : never;

type Inferred<Schema, Options, KeepOptional> = Unchecked<
  Schema,
  Omit<Options, "extraProperties" | "keepDefaultedPropertiesOptional"> & {
    extraProperties: "omit";
    keepDefaultedPropertiesOptional: KeepOptional;
  }
>;

/**
 * Like `defineSchema`, for a TypeScript type that comes first: the call compiles only if the schema
 * describes `Type`, and otherwise names the path where they differ.
 *
 * @example
 * ```ts
 * import { defineSchemaFor } from "typeof-schema";
 *
 * interface Note {
 *   text: string;
 * }
 * const noteSchema = defineSchemaFor<Note>()({
 *   type: "object",
 *   properties: { text: { type: "string" } },
 *   required: ["text"],
 * });
 * ```
 */
export const defineSchemaFor =
  <
    Type,
    Options extends FromSchemaOptions = FromSchemaDefaultOptions,
    Extension extends JSONSchemaExtension = Record<never, never>,
  >(): DefineSchemaFor<Type, Options, Extension> =>
  (schema) =>
    schema as never;
