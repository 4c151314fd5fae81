import type { JSONSchemaExtension } from "../schema/json-schema.js";
import type { WithPlainArrays } from "./as-const.js";
import type { CheckedSchema } from "./checked-schema.js";

/** The signatures of {@link defineSchema}. */
export interface DefineSchema<Extension extends JSONSchemaExtension = Record<never, never>> {
  <const Schema, Argument = never, Members = never>(
    schema: CheckedSchema<WithPlainArrays<Schema>, Argument, Members, Extension>,
  ): Schema;
  /** Declares keywords of your own, and returns a `defineSchema` that accepts them. */
  <More extends JSONSchemaExtension>(): DefineSchema<Extension & More>;
}

/**
 * Returns its argument with literal types. The editor completes keywords, required names and local
 * references, and the compiler names each mistake where it stands. The arrays in the result are
 * mutable, so it fits an SDK's `required?: string[]`.
 *
 * - A name in `required` or in a dependency passes if any schema for the same value declares it:
 *   the enclosing one, a sibling, or one behind a `$ref`.
 * - `additionalProperties: false` inside `properties` is taken for a misplaced brace. To forbid a
 *   property of that name, write `{ not: {} }`.
 * - A `default` counts with the defaults inside it filled in, so `default: {}` fits if each
 *   required property has one.
 * - Ajv's `{ $data: "1/from" }` may stand for the value of `const`, `enum`, `format`, `pattern`,
 *   `required`, `uniqueItems`, `multipleOf`, and the bounds on numbers, lengths, items and
 *   properties.
 *
 * @example
 * ```ts
 * import { defineSchema } from "typeof-schema";
 *
 * const pointSchema = defineSchema({
 *   type: "object",
 *   properties: { x: { type: "number" }, y: { type: "number" } },
 *   required: ["x", "y"],
 * });
 * ```
 */
export const defineSchema = ((...given: unknown[]): unknown =>
  given.length > 0 ? given[0] : defineSchema) as DefineSchema;
