import { isObject, type JSONObject, listOf, unique } from "../../rewrite/json.js";
import { mapSubschemas } from "../../rewrite/subschemas.js";

/** The keywords that JSDoc can put beside a union or a `$ref`, by the type that they apply to. */
const constraints: Record<string, readonly string[]> = {
  string: ["minLength", "maxLength", "pattern", "format"],
  number: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"],
  array: ["minItems", "maxItems", "uniqueItems", "contains"],
  object: ["minProperties", "maxProperties", "propertyNames"],
};

/** The same schema in the forms that Ajv's strict mode and `defineSchema` accept. */
export function inStrictForm(root: JSONObject): JSONObject {
  const visit = (schema: JSONObject): JSONObject => {
    const copy = mapSubschemas(schema, (inner) => (isObject(inner) ? visit(inner) : inner));
    return withFixedTuples(withSingleTypes(withBooleanDeprecated(copy), root));
  };
  return visit(root);
}

/** `deprecated` is a boolean, so the reason after `@deprecated` goes into the description. */
function withBooleanDeprecated(schema: JSONObject): JSONObject {
  const { deprecated, description } = schema;
  if (deprecated === undefined || typeof deprecated === "boolean") return schema;
  const text = [...listOf(description), `Deprecated: ${String(deprecated)}`].join("\n\n");
  return { ...schema, description: text, deprecated: true };
}

/** Ajv wants a `type` beside each constraint, and no list of types unless the second is `null`. */
function withSingleTypes(schema: JSONObject, root: JSONObject): JSONObject {
  const isConstrained = Object.values(constraints)
    .flat()
    .some((keyword) => keyword in schema);
  if (!isConstrained && !Array.isArray(schema.type)) return schema;
  const types = typesOf(schema, root, []);
  if (types.length === 0) return schema;
  if (types.filter((type) => type !== "null").length <= 1) {
    return { ...schema, type: types.length === 1 ? types[0] : types };
  }

  const keywordsOf = (type: string): readonly string[] =>
    constraints[type === "integer" ? "number" : type] ?? [];
  const rest = without(schema, ["type", ...types.flatMap(keywordsOf)]);
  if (!isConstrained && "enum" in rest) return rest;
  const anyOf = types.map((type) => ({
    type,
    ...Object.fromEntries(Object.entries(schema).filter(([key]) => keywordsOf(type).includes(key))),
  }));
  return "anyOf" in rest ? { ...rest, allOf: [{ anyOf }] } : { ...rest, anyOf };
}

/** The types of value that a schema allows, or none if it does not say. */
function typesOf(schema: JSONObject, root: JSONObject, followed: readonly string[]): string[] {
  const { type, $ref, anyOf } = schema;
  if (type !== undefined) return listOf(type as string | string[]);
  if (Array.isArray(anyOf)) {
    const branches = anyOf.map((branch: JSONObject) => typesOf(branch, root, followed));
    return branches.some((types) => types.length === 0) ? [] : unique(branches.flat());
  }
  if (typeof $ref !== "string" || followed.includes($ref)) return [];
  const definitions = (root.definitions ?? {}) as JSONObject;
  const target = $ref === "#" ? root : definitions[$ref.replace("#/definitions/", "")];
  return isObject(target) ? typesOf(target, root, [...followed, $ref]) : [];
}

/** Ajv wants a tuple to have one length, so optional items become a branch for each length. */
function withFixedTuples(schema: JSONObject): JSONObject {
  const { items, minItems, maxItems } = schema;
  if (!Array.isArray(items) || maxItems !== items.length) return schema;
  if (typeof minItems !== "number" || minItems >= items.length) return schema;
  const anyOf = Array.from({ length: items.length - minItems + 1 }, (_, extra) => {
    const length = minItems + extra;
    const listed = length === 0 ? {} : { items: items.slice(0, length), minItems: length };
    return { type: "array", ...listed, maxItems: length };
  });
  return { ...without(schema, ["items", "minItems", "maxItems"]), anyOf };
}

function without(schema: JSONObject, keywords: readonly string[]): JSONObject {
  return Object.fromEntries(Object.entries(schema).filter(([key]) => !keywords.includes(key)));
}
