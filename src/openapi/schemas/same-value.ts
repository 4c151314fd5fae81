import { type JSONObject, listOf } from "../../rewrite/json.js";
import { targetOf } from "../description.js";
import { ownKeywords } from "./own-keywords.js";
import { membersOf } from "./reach.js";

const collect = (
  document: JSONObject,
  start: unknown,
  further: (schema: JSONObject) => unknown[],
): JSONObject[] => {
  // A set visits what is added to it during the loop, and each member once.
  const written = new Set([start]);
  const found: JSONObject[] = [];
  for (const each of written) {
    const schema = ownKeywords(document, each);
    found.push(schema);
    if (typeof schema.$ref === "string") written.add(targetOf(document, schema.$ref));
    for (const next of [...listOf(schema.allOf), ...further(schema)]) written.add(next);
  }
  return found;
};

/** A schema and those that always apply with it, through `$ref` and `allOf`, the nearest first. */
export const certainSchemas = (document: JSONObject, schema: unknown): JSONObject[] =>
  collect(document, schema, () => []);

/** Those, and the ones that may apply, through `anyOf` and `oneOf`. */
export const possibleSchemas = (document: JSONObject, schema: unknown): JSONObject[] =>
  collect(document, schema, membersOf);
