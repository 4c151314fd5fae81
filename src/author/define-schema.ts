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
 * references, and the compiler names each mistake where it stands.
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
