import { isObject, type JSONObject, listOf, mapValues } from "../../rewrite/json.js";
import { followed, ownValue } from "../description.js";

const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace"] as const;

/** The methods under which a path item holds its operations. */
export type HttpMethod = (typeof METHODS)[number];

/** The schemas of a body or a response, by media type. */
export type SchemasByMedia = Record<string, unknown>;

/** An operation, with its references followed and in one form for every version of OpenAPI. */
export interface OperationSchemas {
  /** An object schema for the parameters in one location, if there are any. */
  parametersIn: (location: string) => JSONObject | undefined;
  body: SchemasByMedia;
  isBodyRequired: boolean;
  responses: Record<string, SchemasByMedia>;
}

const findOperation = (document: JSONObject, path: string, method: string): JSONObject[] => {
  const written = ownValue(document.paths, path);
  if (!isObject(written)) throw new TypeError(`The description has no path "${path}"`);
  const item = followed(document, written);
  const methods: string[] = METHODS.filter((name) => isObject(item[name]));
  if (methods.includes(method)) return [item, item[method] as JSONObject];
  throw new TypeError(
    `The path "${path}" has no method "${method}". It has: ${methods.join(", ") || "none"}`,
  );
};

/** Header names are the same in any case. */
const nameOf = (parameter: JSONObject): string =>
  parameter.in === "header" ? `${parameter.name}`.toLowerCase() : `${parameter.name}`;

/** A parameter with `content` is text. In Swagger 2.0, a parameter is its own schema. */
const schemaOf = (parameter: JSONObject): unknown =>
  parameter.schema ?? (parameter.content ? { type: "string" } : parameter);

const isRequired = (parameter: JSONObject): boolean =>
  parameter.required === true || parameter.in === "path";

const schemasIn = (content: unknown): SchemasByMedia =>
  mapValues(isObject(content) ? content : {}, (media) => ownValue(media, "schema") ?? {});

/** Reads the operation at a path and method, or throws an error that names the one that is wrong. */
export const readOperation = (
  document: JSONObject,
  path: string,
  method: string,
): OperationSchemas => {
  const [item = {}, operation = {}] = findOperation(document, path, method);
  // A parameter of the operation replaces the path's of the same name and location.
  const byIdentity = new Map(
    [...listOf(item.parameters), ...listOf(operation.parameters)]
      .map((written) => followed(document, written))
      .map((parameter) => [`${parameter.in} ${nameOf(parameter)}`, parameter]),
  );
  const listedIn = (...locations: string[]): JSONObject[] =>
    [...byIdentity.values()].filter((parameter) => locations.includes(`${parameter.in}`));

  const parametersIn = (location: string): JSONObject | undefined => {
    const parameters = listedIn(location);
    if (!parameters.length) return undefined;
    return {
      type: "object",
      properties: Object.fromEntries(parameters.map((each) => [nameOf(each), schemaOf(each)])),
      required: parameters.filter(isRequired).map(nameOf),
    };
  };

  /** Swagger 2.0 has one schema, and lists the media types apart from it. */
  const under = (list: string, fallback: string, schema: unknown): SchemasByMedia => {
    const listed = listOf(operation[list] ?? document[list]);
    const types = listed.length ? listed : [fallback];
    return schema === undefined ? {} : Object.fromEntries(types.map((type) => [type, schema]));
  };

  const requestBody = followed(document, operation.requestBody);
  const [bodyParameter] = listedIn("body");
  const responses = Object.entries(operation.responses ?? {})
    .filter(([status]) => /^([1-5](\d\d|xx)|default)$/i.test(status))
    .map(([status, written]) => {
      const { content, schema } = followed(document, written);
      return [status, content ? schemasIn(content) : under("produces", "application/json", schema)];
    });
  return {
    parametersIn,
    body:
      requestBody.content ? schemasIn(requestBody.content)
      : bodyParameter ? under("consumes", "application/json", bodyParameter.schema ?? {})
      : under("consumes", "application/x-www-form-urlencoded", parametersIn("formData")),
    isBodyRequired: [requestBody, ...listedIn("body", "formData")].some(isRequired),
    responses: Object.fromEntries(responses),
  };
};
