import { isObject, type JSONObject, listOf, unique } from "../../rewrite/json.js";
import { unicodePattern } from "../../rewrite/patterns.js";
import { mapSubschemas } from "../../rewrite/subschemas.js";

/** The keywords that JSDoc can put beside a union or a `$ref`, by the type that they apply to. */
const constraints: Record<string, readonly string[]> = {
  string: ["minLength", "maxLength", "pattern", "format"],
  number: ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf"],
  array: ["minItems", "maxItems", "uniqueItems", "contains"],
  object: ["minProperties", "maxProperties", "propertyNames"],
};

/** The same schema in the forms that Ajv's strict mode and `defineSchema` accept. `root` is `#`. */
export function inStrictForm(whole: JSONObject, root: JSONObject = whole): JSONObject {
  const visit = (schema: JSONObject): JSONObject => {
    const copy = mapSubschemas(schema, (inner) => (isObject(inner) ? visit(inner) : inner));
    const annotated = withDefaultAsText(withBooleanDeprecated(withUnicodePattern(copy)), root);
    return withFixedTuples(withSingleTypes(annotated, root));
  };
  return visit(whole);
}

function withUnicodePattern(schema: JSONObject): JSONObject {
  const { pattern } = schema;
  return typeof pattern === "string" ? { ...schema, pattern: unicodePattern(pattern) } : schema;
}

function withParagraph(schema: JSONObject, text: string): JSONObject {
  return { ...schema, description: [...listOf(schema.description), text].join("\n\n") };
}

/** `deprecated` is a boolean, so the reason after `@deprecated` goes into the description. */
function withBooleanDeprecated(schema: JSONObject): JSONObject {
  const { deprecated } = schema;
  if (deprecated === undefined || typeof deprecated === "boolean") return schema;
  return { ...withParagraph(schema, `Deprecated: ${String(deprecated)}`), deprecated: true };
}

/** A `@default` that is no JSON, such as `60 * 1000`, arrives as a string. It is meant for readers. */
function withDefaultAsText(schema: JSONObject, root: JSONObject): JSONObject {
  const text = schema.default;
  if (typeof text !== "string") return schema;
  const allowsText = (member: JSONObject): boolean =>
    listOf(member.type ?? "string").includes("string") &&
    listOf(member.enum ?? member.const ?? text).includes(text);
  if (choicesOf(schema, root, []).some(allowsText)) return schema;
  return withParagraph(without(schema, ["default"]), `Default: ${text}`);
}

/** Ajv wants a `type` beside each constraint, and no list of types unless the second is `null`. */
function withSingleTypes(schema: JSONObject, root: JSONObject): JSONObject {
  const isConstrained = Object.values(constraints)
    .flat()
    .some((keyword) => keyword in schema);
  if (!isConstrained && !Array.isArray(schema.type)) return schema;
  const types = typesOf(schema, root);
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
function typesOf(schema: JSONObject, root: JSONObject): string[] {
  const types = choicesOf(schema, root, []).map(
    ({ type }) => type as string | string[] | undefined,
  );
  return types.includes(undefined) ? [] : unique(types.flatMap(listOf));
}

/** The schemas that one with no `type` offers a choice of, through `anyOf` and `$ref`. */
function choicesOf(
  schema: JSONObject,
  root: JSONObject,
  followed: readonly string[],
): JSONObject[] {
  const { type, $ref, anyOf } = schema;
  if (type !== undefined) return [schema];
  if (Array.isArray(anyOf)) {
    return anyOf.flatMap((branch: JSONObject) => choicesOf(branch, root, followed));
  }
  if (typeof $ref !== "string" || followed.includes($ref)) return [schema];
  const definitions = (root.definitions ?? {}) as JSONObject;
  const target = $ref === "#" ? root : definitions[$ref.replace("#/definitions/", "")];
  return isObject(target) ? choicesOf(target, root, [...followed, $ref]) : [schema];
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
