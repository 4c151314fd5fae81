import type { JSONSchema } from "../schema/json-schema.js";
import { fillDefaultsFirst } from "./defaults.js";
import { renameResources, unlessShared } from "./identity.js";
import { isObject, type JSONObject } from "./json.js";
import { nullableForValidators } from "./nullable.js";
import { type RewriteRule, rewriteSchema } from "./rewrite-schema.js";
import { expandShorthands } from "./shorthands.js";
import { sourceOf } from "./to-json-schema.js";

const CORRECTIONS = [fillDefaultsFirst, nullableForValidators];

const copies = new WeakMap<object, JSONObject | undefined>();
let count = 0;

/**
 * For a schema that needs its defaults or its `nullable` rewritten under an `$id`: a copy with every
 * rewrite, and with identifiers that no other schema has.
 */
export const ownCopyOf = (schema: JSONSchema): JSONSchema | undefined => {
  const source = sourceOf(schema);
  if (!isObject(source)) return undefined;
  if (!copies.has(source)) {
    const rewrite = (...rules: RewriteRule[]) =>
      rewriteSchema(source, [expandShorthands, ...rules]);
    const isNeeded =
      JSON.stringify(rewrite(...CORRECTIONS)) !==
      JSON.stringify(rewrite(...CORRECTIONS.map(unlessShared)));
    copies.set(
      source,
      isNeeded ? rewrite(...CORRECTIONS, renameResources(`copy=${++count}`)) : undefined,
    );
  }
  return copies.get(source);
};
