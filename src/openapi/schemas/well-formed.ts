import { isObject, listOf } from "../../rewrite/json.js";
import { SUBSCHEMA_KEYWORDS } from "../../schema/families.js";
import { cached } from "../../rewrite/cached.js";

const TYPES = ["string", "number", "integer", "boolean", "null", "object", "array"];

/** The formats of JSON Schema and OpenAPI that ajv-formats knows. Ajv throws on any other. */
const FORMATS = [
  "date",
  "time",
  "date-time",
  "duration",
  "email",
  "hostname",
  "ipv4",
  "ipv6",
  "uri",
  "uri-reference",
  "uri-template",
  "url",
  "uuid",
  "regex",
  "json-pointer",
  "relative-json-pointer",
  "int32",
  "int64",
  "float",
  "double",
  "byte",
  "binary",
  "password",
];

/** These hold subschemas, but none that a validator goes to except through a reference. */
const UNAPPLIED = ["definitions", "$defs", "contentSchema", "keys", "values"];

export const isSchema = (value: unknown): boolean => isObject(value) || typeof value === "boolean";

const bounds = (...measures: string[]): string[] =>
  measures.flatMap((measure) => [`min${measure}`, `max${measure}`]);

/** Each form of value, with the keywords that take it. */
const FORMS: [(value: unknown) => boolean, readonly string[]][] = [
  [isSchema, SUBSCHEMA_KEYWORDS.single],
  [(value) => Array.isArray(value) && value.every(isSchema), SUBSCHEMA_KEYWORDS.list],
  [isObject, [...SUBSCHEMA_KEYWORDS.named, "dependentRequired"]],
  [Array.isArray, ["enum", "required", "examples"]],
  [(value) => value !== undefined, ["const", "default", "example", "discriminator"]],
  [
    (value) => typeof value === "string",
    ["$ref", "title", "description", "pattern", "contentEncoding", "contentMediaType"],
  ],
  [
    (value) => typeof value === "boolean",
    ["nullable", "readOnly", "writeOnly", "deprecated", "uniqueItems"],
  ],
  [
    Number.isFinite,
    ["minimum", "maximum", "multipleOf", ...bounds("Length", "Items", "Contains", "Properties")],
  ],
  [
    (value) => Number.isFinite(value) || typeof value === "boolean",
    ["exclusiveMinimum", "exclusiveMaximum"],
  ],
  [(value) => listOf(value).every((name) => TYPES.includes(`${name}`)), ["type"]],
  [(value) => FORMATS.includes(`${value}`), ["format"]],
];

const FORMS_BY_KEYWORD = /* @__PURE__ */ new Map<string, typeof FORMS>();

/** Whether a keyword is one that is kept, with a value that Ajv takes for it. */
export const isWellFormed = (keyword: string, value: unknown): boolean =>
  !UNAPPLIED.includes(keyword) &&
  cached(FORMS_BY_KEYWORD, keyword, () =>
    FORMS.filter(([, keywords]) => keywords.includes(keyword)),
  ).some(([fits]) => fits(value));
