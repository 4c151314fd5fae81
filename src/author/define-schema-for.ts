import type { Unchecked } from "../infer/index.js";
import type { JSONSchemaExtension } from "../schema/json-schema.js";
import type { FromSchemaDefaultOptions, FromSchemaOptions } from "../schema/options.js";
import type { Checked } from "./check/checked.js";
import type { Difference } from "./match/difference.js";
import type { Mistake } from "./mistake.js";

/** What {@link defineSchemaFor} returns. */
export type DefineSchemaFor<
  Type,
  Options extends FromSchemaOptions = FromSchemaDefaultOptions,
  Extension extends JSONSchemaExtension = Record<never, never>,
> = <const Schema>(schema: Checked<Schema, Extension, Mismatch<Type, Schema, Options>>) => Schema;

/**
 * The type may be that of the data before its defaults are filled in or after, and need not follow
 * `not` and `if`, which mostly add rules that nobody writes as types.
 */
type Mismatch<Type, Schema, Options> =
  unknown extends Schema ? never
  : Differing<Type, Schema, Options, true, true> extends infer Sentence ?
    [Sentence] extends [never] ? never
    : [Differing<Type, Schema, Options, false, true>] extends [never] ? never
    : [Differing<Type, Schema, Options, true, false>] extends [never] ? never
    : [Differing<Type, Schema, Options, false, false>] extends [never] ? never
    : Mistake<Extract<Sentence, string>>
  : never;

type Differing<Type, Schema, Options, KeepOptional, Conditions> = Difference<
  Type,
  Unchecked<Schema, Omit<Options, keyof Reading<never, never>> & Reading<KeepOptional, Conditions>>
>;

interface Reading<out KeepOptional, out Conditions> {
  extraProperties: "omit";
  keepDefaultedPropertiesOptional: KeepOptional;
  parseNotKeyword: Conditions;
  parseIfThenElseKeywords: Conditions;
}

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
