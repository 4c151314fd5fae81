import { isObject, type JSONObject, listOf } from "../../rewrite/json.js";
import { addKeywords, take } from "../../rewrite/node.js";
import { expandShorthands } from "../../rewrite/shorthands.js";
import { mapSubschemas } from "../../rewrite/subschemas.js";
import { isDraft2020 } from "../description.js";

const TYPES = "string number integer boolean null object array".split(" ");

/** The formats of JSON Schema and OpenAPI that ajv-formats knows. Ajv throws on any other. */
const FORMATS = `date time date-time duration email hostname ipv4 ipv6 uri uri-reference
  uri-template url uuid regex json-pointer relative-json-pointer int32 int64 float double byte
  binary password`.split(/\s+/);

const isSchema = (value: unknown): boolean => isObject(value) || typeof value === "boolean";

const isSchemaList = (value: unknown): boolean => Array.isArray(value) && value.every(isSchema);

const keywordsTaking = (test: (value: unknown) => boolean, keywords: string) =>
  keywords.split(/\s+/).map((keyword) => [keyword, test] as const);

/** The keywords that are kept, each with the test of a well-formed value. */
const WELL_FORMED = new Map([
  ...keywordsTaking((value) => value !== undefined, "const default example discriminator"),
  ...keywordsTaking(
    (value) => typeof value === "string",
    "$ref title description pattern contentEncoding contentMediaType",
  ),
  ...keywordsTaking(
    (value) => typeof value === "boolean",
    "nullable readOnly writeOnly deprecated uniqueItems",
  ),
  ...keywordsTaking(
    Number.isFinite,
    `minimum maximum multipleOf minLength maxLength minItems maxItems minContains maxContains
    minProperties maxProperties`,
  ),
  ...keywordsTaking(
    (value) => Number.isFinite(value) || typeof value === "boolean",
    "exclusiveMinimum exclusiveMaximum",
  ),
  ...keywordsTaking(Array.isArray, "enum required examples"),
  ...keywordsTaking(
    isSchema,
    `not if then else additionalItems unevaluatedItems contains additionalProperties
    unevaluatedProperties propertyNames`,
  ),
  ...keywordsTaking(isSchemaList, "allOf anyOf oneOf prefixItems"),
  ...keywordsTaking((value) => isSchema(value) || isSchemaList(value), "items"),
  ...keywordsTaking(
    isObject,
    "properties patternProperties dependencies dependentRequired dependentSchemas",
  ),
  ...keywordsTaking((value) => listOf(value).every((name) => TYPES.includes(`${name}`)), "type"),
  ...keywordsTaking((value) => FORMATS.includes(`${value}`), "format"),
]);

/** A pattern without the needless escapes, such as `\_`, that the `u` flag refuses. */
const unicodePattern = (pattern: string): string =>
  pattern.replace(/\\(.)|\[(?:\\.|[^\]])*\]/g, (match, escaped?: string) =>
    escaped === "-" ? "-" : (
      match.replace(/\\(.)/g, (pair, character: string) =>
        /[ !"#%&',:;<=>@_`~]/.test(character) ? character : pair,
      )
    ),
  );

const withoutRepeats = (values: unknown[]): unknown[] => [
  ...new Map(values.map((value) => [JSON.stringify(value), value])).values(),
];

/** Mends the slips on which Ajv would throw. */
const mend = (schema: JSONObject): void => {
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
  if (!("if" in schema && ("then" in schema || "else" in schema))) {
    take(schema, "if", "then", "else");
  }
  if (!("contains" in schema)) take(schema, "minContains", "maxContains");
};

/** A shallow copy of a description's schema, with the well-formed keywords that apply to it. */
export const ownKeywords = (document: JSONObject, written: unknown): JSONObject => {
  if (!isObject(written)) return written === false ? { not: {} } : {};
  let schema = mapSubschemas(written, (subschema) => subschema);
  if (typeof schema.$dynamicRef === "string") {
    throw new TypeError(`The $dynamicRef "${schema.$dynamicRef}" is not supported: use $ref`);
  }
  if (schema["x-nullable"] === true) schema.nullable = true;
  if (typeof schema.$ref === "string" && !isDraft2020(document)) {
    schema = take(schema, "$ref", "nullable", "readOnly", "writeOnly");
  }
  expandShorthands(schema);
  schema = Object.fromEntries(
    Object.entries(schema).filter(([keyword, value]) => WELL_FORMED.get(keyword)?.(value)),
  );
  mend(schema);
  return schema;
};
