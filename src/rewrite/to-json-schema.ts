import type { JSONSchema } from "../schema/json-schema.js";
import { expandShorthands } from "./shorthands.js";
import { mapSchemas } from "./subschemas.js";

// Ajv knows a schema by identity, and refuses a second object with the same `$id`.
const results = new WeakMap<object, unknown>();

/**
 * Rewrites `type: "map"` and `union` into standard JSON Schema, for a validator or a framework.
 *
 * The input is not changed, and comes back as it is if it has no shorthand. One input always gives
 * the same object. The result keeps the input's static type, so the same type is inferred from it.
 *
 * @example
 * ```ts
 * import { toJSONSchema } from "typeof-schema";
 *
 * toJSONSchema({ union: ["auto", { type: "number" }] });
 * // { anyOf: [{ const: "auto" }, { type: "number" }] }
 * ```
 */
export const toJSONSchema = <const Schema extends JSONSchema>(schema: Schema): Schema =>
  mapSchemas(schema, (root) => {
    if (!results.get(root)) {
      // This comes first because it names the cause if the schema contains itself.
      const text = JSON.stringify(root);
      const result = expandShorthands(root, root);
      results.set(root, JSON.stringify(result) === text ? root : result);
    }
    return results.get(root);
  }) as Schema;
