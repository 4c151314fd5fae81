import { isObject, type JSONObject } from "../../rewrite/json.js";
import { mapSubschemas } from "../../rewrite/subschemas.js";

/**
 * Lists first the properties that may tell the members of a union apart. Ajv tests properties in
 * order, so a member then fails on its tag before it has converted a date that another needs as text.
 */
export function withTagsFirst(schema: JSONObject): JSONObject {
  const copy = mapSubschemas(schema, (inner) => (isObject(inner) ? withTagsFirst(inner) : inner));
  if (!isObject(copy.properties)) return copy;
  const tags = Object.entries(copy.properties).filter(
    ([, property]) => isObject(property) && ("const" in property || "enum" in property),
  );
  return { ...copy, properties: { ...Object.fromEntries(tags), ...copy.properties } };
}
