import type { AcceptedSchema } from "../schema/accepted.js";
import type { JSONSchema } from "../schema/json-schema.js";
import { fillDefaultsFirst } from "./defaults.js";
import { isShared, unlessShared } from "./identity.js";
import { isObject } from "./json.js";
import { hasRefusedNullable, nullableForValidators } from "./nullable.js";
import { type RewriteRule, rewriteSchema } from "./rewrite-schema.js";
import { expandShorthands } from "./shorthands.js";

// Ajv knows a schema by identity, and refuses a second object with the same `$id`. So under an `$id`
// only what Ajv cannot compile is rewritten: the original may be registered, or be pointed into.

const makeSharedCompilable: RewriteRule = (node, place) => {
  if (isShared(place) && (node.union || hasRefusedNullable(node))) {
    expandShorthands(node);
    nullableForValidators(node, place);
  }
};

const results = new WeakMap<object, object>();
const sources = new WeakMap<object, JSONSchema>();

/**
 * Rewrites a schema so that a validator reads it as its type does: `type: "map"` and `union` become
 * standard JSON Schema, `nullable` adds `null` beside any keyword, and Ajv's `useDefaults` fills
 * defaults before anything tests them. Under an `$id`, it rewrites only what Ajv cannot compile.
 *
 * The input is not changed, and comes back as it is if it needs none of this. One input always gives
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
export function toJSONSchema<const Schema extends AcceptedSchema<Schema>>(schema: Schema): Schema {
  if (!isObject(schema) || sources.has(schema)) return schema;
  if (!results.has(schema)) {
    // This comes first because it names the cause if the schema contains itself.
    const text = JSON.stringify(schema);
    const result = rewriteSchema(schema, [
      makeSharedCompilable,
      expandShorthands,
      unlessShared(fillDefaultsFirst),
      unlessShared(nullableForValidators),
    ]);
    results.set(schema, JSON.stringify(result) === text ? schema : result);
    sources.set(result, schema);
  }
  return results.get(schema) as Schema;
}

/** The schema as its author wrote it, if `schema` came from {@link toJSONSchema}. */
export const sourceOf = (schema: JSONSchema): JSONSchema => sources.get(schema as object) ?? schema;
