import type { AcceptedSchema } from "../schema/accepted.js";
import type { JSONSchema } from "../schema/json-schema.js";
import { fillDefaultsFirst } from "./defaults.js";
import { isObject } from "./json.js";
import { hasRefusedNullable, nullableForValidators } from "./nullable.js";
import { NO_BASE } from "./places.js";
import { type RewriteRule, rewriteSchema } from "./rewrite-schema.js";
import { expandShorthands } from "./shorthands.js";

/** Rewrites the `nullable` that Ajv throws on, and the one beside a `union`. */
const makeNullableReadable: RewriteRule = (node, place) => {
  if (!node.union && !hasRefusedNullable(node)) return;
  expandShorthands(node);
  nullableForValidators(node, place);
};

// Ajv knows a schema by identity, and refuses a second object with the same `$id`. So under an `$id`
// only what Ajv cannot compile is rewritten: the original may be registered, or be pointed into.
const FOR_ANY_USE: RewriteRule[] = [
  (node, place) => place.base !== NO_BASE && makeNullableReadable(node, place),
  expandShorthands,
  (node, place) => place.base === NO_BASE && fillDefaultsFirst(node, place),
  (node, place) => place.base === NO_BASE && nullableForValidators(node, place),
];

/** For each schema, its results: by the rules that gave them, and by their text. */
const results = new WeakMap<object, Map<RewriteRule[] | string, object>>();
const sources = new WeakMap<object, JSONSchema>();

/** The schema as its author wrote it, if `schema` is the result of a rewrite. */
export const sourceOf = (schema: JSONSchema): JSONSchema => sources.get(schema as object) ?? schema;

/** Applies `rules` once. Equal results are one object, which is `schema` if nothing has changed. */
export const rewriteOnce = (schema: JSONSchema, rules: RewriteRule[]): JSONSchema => {
  if (!isObject(schema) || sources.has(schema)) return schema;
  // The text comes first because it names the cause if the schema contains itself.
  const known = results.get(schema) ?? new Map().set(JSON.stringify(schema), schema);
  if (!known.has(rules)) {
    const result = rewriteSchema(schema, rules);
    const text = JSON.stringify(result);
    if (!known.has(text)) known.set(text, result);
    results.set(schema, known.set(rules, known.get(text)));
    sources.set(result, schema);
  }
  return known.get(rules);
};

/**
 * Rewrites a schema so that a validator reads it as its type does: `type: "map"` and `union` become
 * standard JSON Schema, `nullable` adds `null` beside any keyword, and Ajv's `useDefaults` fills
 * defaults before anything tests them. Under an `$id`, it rewrites only what Ajv cannot compile.
 *
 * The input is not changed, and comes back as it is if it needs none of this. One input always gives
 * the same object. The result keeps the input's static type, so the same type is inferred from it.
 *
 * Subschemas are found under the standard keywords and `components.schemas`. A `$ref` within the
 * document follows its target, so `#/union/1` becomes `#/anyOf/1`. One from another document
 * cannot: members of `allOf` keep their places, but a keyword beside `nullable` or a tested default
 * may move. The search for tested defaults stops one turn into a recursion, and after the first 300
 * values that two subschemas both describe.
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
  return rewriteOnce(schema, FOR_ANY_USE) as Schema;
}
