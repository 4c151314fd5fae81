import { fromKeys, isObject, type JSONObject, mapValues } from "../../rewrite/json.js";
import { addKeywords, take } from "../../rewrite/node.js";
import { matchesPattern, patternWithout, unicodePattern } from "../../rewrite/patterns.js";
import { expandShorthands } from "../../rewrite/shorthands.js";
import { mapSubschemas } from "../../rewrite/subschemas.js";
import { oncePer } from "../../rewrite/cached.js";
import { isDraft2020, ownValue } from "../description.js";
import { isSchema, isWellFormed } from "./well-formed.js";

const withoutRepeats = (values: unknown[]): unknown[] => [
  ...new Map(values.map((value) => [JSON.stringify(value), value])).values(),
];

/** Ajv refuses a pattern beside a name that it matches, so such a property takes both schemas. */
const partNamesFromPatterns = (schema: JSONObject): void => {
  const { properties, patternProperties } = schema;
  if (!isObject(properties) || !isObject(patternProperties)) return;
  const patterns = Object.entries(patternProperties);
  schema.properties = mapValues(properties, (property, name) => {
    const matching = patterns.filter(([pattern]) => matchesPattern(pattern, name));
    const allOf = [property, ...matching.map(([, value]) => value)];
    return matching.length ? { allOf, default: ownValue(property, "default") } : property;
  });
  schema.patternProperties = Object.fromEntries(
    patterns.map(([pattern, value]) => {
      const names = Object.keys(properties).filter((name) => matchesPattern(pattern, name));
      return [names.length ? patternWithout(names, pattern) : pattern, value];
    }),
  );
};

/** Mends the slips on which Ajv would throw. */
const mend = (schema: JSONObject): void => {
  // YAML reads an unquoted `null` as the value.
  if (Array.isArray(schema.type)) schema.type = schema.type.map(String);
  else if (schema.type === null) delete schema.type;
  for (const keyword of ["type", "enum", "required"]) {
    const list = schema[keyword];
    if (Array.isArray(list)) schema[keyword] = withoutRepeats(list);
  }
  for (const keyword of ["type", "enum", "anyOf", "oneOf", "allOf", "prefixItems", "required"]) {
    const list = schema[keyword];
    if (!Array.isArray(list) || list.length) continue;
    take(schema, keyword);
    if (["type", "enum", "anyOf", "oneOf"].includes(keyword)) addKeywords(schema, { not: {} });
  }
  if (isObject(schema.properties)) {
    const entries = Object.entries(schema.properties);
    schema.properties = Object.fromEntries(entries.filter(([, value]) => isSchema(value)));
  }
  if (typeof schema.pattern === "string") schema.pattern = unicodePattern(schema.pattern);
  if (isObject(schema.patternProperties)) {
    const entries = Object.entries(schema.patternProperties);
    schema.patternProperties = Object.fromEntries(
      entries.map(([pattern, value]) => [unicodePattern(pattern), value]),
    );
  }
  partNamesFromPatterns(schema);
  if (!("if" in schema && ("then" in schema || "else" in schema))) {
    take(schema, "if", "then", "else");
  }
  if (!("contains" in schema)) take(schema, "minContains", "maxContains");
};

const wellFormed = (document: JSONObject, written: JSONObject): JSONObject => {
  let schema = written.union ? mapSubschemas(written, (subschema) => subschema) : { ...written };
  if (typeof schema.$dynamicRef === "string") {
    throw new TypeError(`The $dynamicRef "${schema.$dynamicRef}" is not supported: use $ref`);
  }
  if (schema["x-nullable"] === true) schema.nullable = true;
  if (typeof schema.$ref === "string" && !isDraft2020(document)) {
    schema = take(schema, "$ref", "nullable", "readOnly", "writeOnly");
  }
  expandShorthands(schema);
  const kept = Object.keys(schema).filter((keyword) => isWellFormed(keyword, schema[keyword]));
  const result = fromKeys(kept, (keyword) => schema[keyword]);
  mend(result);
  return result;
};

const keywordsIn = oncePer((document: JSONObject) =>
  oncePer((written: JSONObject) => wellFormed(document, written)),
);

/** These are well formed already, and may still be changed. */
const copies = /* @__PURE__ */ new WeakSet<JSONObject>();

/** The well-formed keywords that apply to a description's schema. They are shared: change none. */
export const keywordsOf = (document: JSONObject, written: unknown): JSONObject =>
  !isObject(written) ?
    written === false ?
      { not: {} }
    : {}
  : copies.has(written) ? written
  : keywordsIn(document)(written);

/** A shallow copy of those. */
export const ownKeywords = (document: JSONObject, written: unknown): JSONObject => {
  const copy = { ...keywordsOf(document, written) };
  copies.add(copy);
  return copy;
};
