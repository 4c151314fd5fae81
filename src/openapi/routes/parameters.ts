import { isObject, type JSONObject, listOf, unique } from "../../rewrite/json.js";
import { hasAny, namesIn } from "../../rewrite/node.js";
import { followed, ownValue } from "../description.js";
import { schemaWithPointersOnly, withPointersOnly } from "../schemas/identifiers.js";
import { inEveryMember, possibleSchemas } from "../schemas/same-value.js";
import type { Warn } from "./warnings.js";

/** What stands between the items of a list, by `style` or by Swagger's `collectionFormat`. */
const DELIMITERS: Record<string, string> = {
  form: ",",
  simple: ",",
  csv: ",",
  spaceDelimited: " ",
  ssv: " ",
  pipeDelimited: "|",
  pipes: "|",
  tsv: "\t",
};

const FORM = "application/x-www-form-urlencoded";

/** Header names are the same in any case, and Fastify's router ends a name at `-` and `.`. */
const nameOf = ({ name, in: location }: JSONObject): string =>
  location === "header" ? `${name}`.toLowerCase()
  : location === "path" ? `${name}`.replace(/[-.]/g, "_")
  : `${name}`;

export const isRequired = (parameter: JSONObject): boolean =>
  parameter.required === true || parameter.in === "path";

/** How the value of a parameter is written. An exploded one is repeated, or spread over its keys. */
const styleOf = (parameter: JSONObject, isSwagger: boolean): string => {
  if (isSwagger) {
    const format = `${parameter.collectionFormat ?? "csv"}`;
    return format === "multi" ? "exploded" : format;
  }
  const style = `${parameter.style ?? (parameter.in === "query" ? "form" : "simple")}`;
  const isExploded = parameter.explode ?? style === "form";
  return isExploded && parameter.in === "query" && style !== "deepObject" ? "exploded" : style;
};

const isOfType = (
  document: JSONObject,
  schema: unknown,
  type: string,
  implying: string[],
): boolean =>
  inEveryMember(document, schema, (part) =>
    part.type ?
      listOf(part.type)
        .filter((name) => name !== "null")
        .join() === type
    : hasAny(part, implying),
  );

/** Whether an item of a list may be any text. One of another type refuses a delimiter by itself. */
const mayHoldText = (document: JSONObject, list: unknown): boolean =>
  !possibleSchemas(document, list).some(({ items }) =>
    inEveryMember(
      document,
      items,
      (item) => !!item.enum || !listOf(item.type ?? "string").includes("string"),
    ),
  );

/** A list of texts that refuses an item with `delimiter` in it. Fastify would take `a,b` for one. */
const undelimited = (schema: unknown, delimiter: string): JSONObject => {
  const items = { not: { type: "string", pattern: `[${delimiter}]` } };
  return {
    allOf: [{ type: ["array", "null"], items }, schema],
    default: ownValue(schema, "default"),
  };
};

const namesUnder = (document: JSONObject, schema: unknown): string[] =>
  unique(
    possibleSchemas(document, schema).flatMap((part) => namesIn(part.properties as JSONObject)),
  );

/** The test for a parameter. Ajv's strict mode wants each required name declared. */
export const having = (name: string): JSONObject => ({
  properties: { [name]: {} },
  required: [name],
});

/** What an object asks of the whole query, over which its properties are spread beside `others`. */
const spread = (
  document: JSONObject,
  parameter: JSONObject,
  schema: unknown,
  others: string[],
): JSONObject => {
  const { additionalProperties, properties, ...own } = followed(document, schema);
  const whole = {
    ...own,
    properties: {
      ...Object.fromEntries([nameOf(parameter), ...others].map((name) => [name, true])),
      ...(properties as JSONObject),
    },
    ...(isObject(additionalProperties) && { additionalProperties }),
  };
  const names = namesUnder(document, schema);
  const mayBeAbsent =
    !isRequired(parameter) && possibleSchemas(document, schema).some(({ required }) => required);
  const isPresent = { anyOf: names.map(having) };
  const applied = mayBeAbsent && names.length ? { if: isPresent, then: whole } : whole;
  // A `querystringParser` may have put the object under its own name.
  const name = nameOf(parameter);
  return names.includes(name) ? applied : { if: having(name), else: applied };
};

/** One object schema for parameters of the same location, if there are any. */
export const parametersSchema = (
  description: JSONObject,
  parameters: JSONObject[],
  warn: Warn,
): JSONObject | undefined => {
  if (!parameters.length) return undefined;
  const document = withPointersOnly(description);
  const isSwagger = "swagger" in description;
  const schemaOf = (parameter: JSONObject): unknown =>
    // A parameter with `content` is text. In Swagger 2.0, a parameter is its own schema.
    schemaWithPointersOnly(
      description,
      parameter.schema ?? (parameter.content ? { type: "string" } : parameter),
    );
  const keysBeside = (parameter: JSONObject): string[] =>
    parameters
      .filter((other) => other !== parameter)
      .flatMap((other) => [nameOf(other), ...namesUnder(document, schemaOf(other))]);
  const properties = new Map<string, unknown>();
  const required: string[] = [];
  const allOf: unknown[] = [];

  for (const parameter of parameters) {
    const name = nameOf(parameter);
    const note = (text: string): void => warn(`the parameter "${parameter.name}" ${text}`);
    if (properties.has(name)) throw new TypeError(`Two parameters would be named "${name}"`);
    // OpenAPI 3 leaves these two to the media types.
    if (!isSwagger && parameter.in === "header" && ["accept", "content-type"].includes(name)) {
      properties.set(name, { type: "string" });
      continue;
    }
    if (parameter.in === "querystring") {
      const form = followed(description, ownValue(parameter.content, FORM));
      if (form.schema) allOf.push(form.schema);
      else note("is no form, and is not checked");
      continue;
    }

    const schema = schemaOf(parameter);
    const style = styleOf(parameter, isSwagger);
    const isMap = isOfType(document, schema, "object", ["properties", "additionalProperties"]);
    const isList = isOfType(document, schema, "array", ["items", "prefixItems"]);
    properties.set(name, schema);

    if (isMap && style === "exploded") {
      if (namesUnder(document, schema).includes(name)) properties.delete(name);
      else properties.set(name, { allOf: [schema] });
      allOf.push(spread(document, parameter, schema, keysBeside(parameter)));
      continue;
    }
    if (isRequired(parameter)) required.push(name);
    const delimiter = DELIMITERS[style];
    if (!parameter.schema && parameter.content) note("arrives as text, which is not checked");
    else if (["label", "matrix"].includes(style)) note(`keeps the prefix of its style, ${style}`);
    else if (isMap) note("is an object, which no request has unless a hook or a parser builds it");
    else if (isList && delimiter) {
      note("is a delimited list, which is refused unless a hook or a parser splits it");
      if (mayHoldText(document, schema)) properties.set(name, undelimited(schema, delimiter));
    }
  }
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    required,
    ...(allOf.length && { allOf }),
  };
};
