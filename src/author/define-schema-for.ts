import type { SchemaFor } from "../schema/described.js";
import type { JSONSchemaExtension } from "../schema/json-schema.js";
import type {
  ConversionsIn,
  FromSchemaDefaultOptions,
  FromSchemaOptions,
} from "../schema/options.js";
import type { WithPlainArrays } from "./as-const.js";
import type { CheckedSchema } from "./checked-schema.js";
import type { SchemaMismatch } from "./match/index.js";

/** What {@link defineSchemaFor} returns. */
export type DefineSchemaFor<
  Type,
  Options extends FromSchemaOptions = FromSchemaDefaultOptions,
  Extension extends JSONSchemaExtension = Record<never, never>,
> = <const Schema, Argument = never, Members = never>(
  schema: CheckedSchema<
    WithPlainArrays<Schema>,
    Argument,
    Members,
    Extension,
    Type,
    SchemaMismatch<Type, Schema, Options>
  >,
) => SchemaFor<Schema, Type, ConversionsIn<Options>>;

/**
 * Like `defineSchema`, for a TypeScript type that comes first: the call compiles only if the schema
 * describes `Type`, and otherwise names the path where they differ. With the `precise` option, the
 * result is read as `Type` itself, unless `deserialize` converts something in it otherwise than
 * `Options` does here, or `direction` or `keepDefaultedPropertiesOptional` changes a property.
 *
 * A property that only one side has is a difference, even if it is typed `any`. The exception is an
 * optional function, which needs no place in the schema. Leave a required one out of `Type`.
 * Members of a union are paired by their tags, then by their keys, then by what they hold.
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
