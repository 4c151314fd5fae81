import { type JSONObject, mapValues } from "./json.js";

/**
 * Replaces each schema object in `value`, which is a schema or a list of them. Booleans stay, and
 * so do the names that `dependencies` lists.
 */
export const mapSchemas = (value: unknown, replace: (schema: JSONObject) => unknown): unknown =>
  Array.isArray(value) ? value.map((member) => mapSchemas(member, replace))
  : value && typeof value === "object" ? replace(value as JSONObject)
  : value;

// `components` and `schemas` lead to the schemas of an OpenAPI description.
const HOLDS_SCHEMAS =
  /^(items|prefixItems|additionalItems|unevaluatedItems|additionalProperties|unevaluatedProperties|propertyNames|contains|contentSchema|components|allOf|anyOf|oneOf|not|if|then|else)$/;
const HOLDS_NAMED_SCHEMAS =
  /^(properties|patternProperties|dependencies|dependentSchemas|definitions|\$defs|schemas)$/;

/** A copy of `schema` with its direct subschemas replaced. Data and unknown keywords stay. */
export const mapSubschemas = (
  schema: JSONObject,
  replace: (subschema: JSONObject) => unknown,
): JSONObject =>
  mapValues(schema, (value, keyword) =>
    HOLDS_SCHEMAS.test(keyword) ? mapSchemas(value, replace)
    : HOLDS_NAMED_SCHEMAS.test(keyword) ?
      mapSchemas(value, (group) => mapValues(group, (value) => mapSchemas(value, replace)))
    : value,
  );
