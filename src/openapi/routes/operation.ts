import { fromKeys, isObject, type JSONObject, listOf, mapValues } from "../../rewrite/json.js";
import { followed, ownValue } from "../description.js";
import { isRequired, parametersSchema } from "./parameters.js";
import type { Warn } from "./warnings.js";

const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace"] as const;

/** Fastify refuses a schema for the body of these. */
const BODYLESS_METHODS = ["get", "head", "trace"];

const LOCATIONS = ["path", "query", "querystring", "header", "body", "formData"];

/** The methods under which a path item of any version holds its operations. */
export type HttpMethod = (typeof METHODS)[number];

/** The schemas of a body or a response, by media type. */
export type SchemasByMedia = Record<string, unknown>;

/** An operation, with its references followed and in one form for every version of OpenAPI. */
export interface OperationSchemas {
  parametersIn: (...locations: string[]) => JSONObject[];
  body: SchemasByMedia;
  isBodyRequired: boolean;
  /** By status, in lower case. */
  responses: Record<string, SchemasByMedia>;
  /** The `itemSchema` of each response that is a sequence. */
  streamedItems: unknown[];
}

const findOperation = (document: JSONObject, path: string, method: string): JSONObject[] => {
  const written = ownValue(document.paths, path);
  if (!isObject(written)) throw new TypeError(`The description has no path "${path}"`);
  const item = followed(document, written);
  const operations: JSONObject = {
    ...fromKeys([...METHODS, "query"], (name) => item[name]),
    ...(item.additionalOperations as JSONObject),
  };
  const methods = Object.keys(operations).filter((name) => isObject(operations[name]));
  if (methods.includes(method)) return [item, followed(document, operations[method])];
  throw new TypeError(
    `The path "${path}" has no method "${method}". It has: ${methods.join(", ") || "none"}`,
  );
};

/** Header names are the same in any case. */
const identityOf = ({ name, in: location }: JSONObject): string =>
  `${location} ${location === "header" ? `${name}`.toLowerCase() : name}`;

/** Whether a form's field is written otherwise than as one pair for each value. */
const isJoinedOrNested = (encoding: unknown): boolean =>
  ownValue(encoding, "explode") === false || (ownValue(encoding, "style") ?? "form") !== "form";

/** Reads the operation at a path and method, or throws an error that names the one that is wrong. */
export const readOperation = (
  document: JSONObject,
  path: string,
  method: string,
  warn: Warn,
): OperationSchemas => {
  const [item = {}, operation = {}] = findOperation(document, path, method);
  // A parameter of the operation replaces the path's of the same name and location.
  const byIdentity = new Map(
    [...listOf(item.parameters), ...listOf(operation.parameters)]
      .map((written) => followed(document, written))
      .map((parameter) => [identityOf(parameter), parameter]),
  );
  const parametersIn = (...locations: string[]): JSONObject[] =>
    [...byIdentity.values()].filter((parameter) => locations.includes(`${parameter.in}`));

  for (const { name, in: location } of byIdentity.values()) {
    if (!LOCATIONS.includes(`${location}`)) warn(`the ${location} "${name}" is not checked`);
  }

  const mediaIn = (content: unknown): Record<string, JSONObject> =>
    mapValues(isObject(content) ? content : {}, (media) => followed(document, media));
  const schemasIn = (content: unknown): SchemasByMedia =>
    mapValues(mediaIn(content), (media, type) => {
      if (ownValue(media, "itemSchema")) warn(`the items of ${type} are not checked`);
      if (Object.values(ownValue(media, "encoding") ?? {}).some(isJoinedOrNested)) {
        warn(`the encoding of ${type} is left to its parser`);
      }
      return ownValue(media, "schema") ?? {};
    });

  /** Swagger 2.0 has one schema, and lists the media types apart from it. */
  const under = (list: string, fallback: string, schema: unknown): SchemasByMedia => {
    const listed = listOf(operation[list] ?? document[list]);
    const types = listed.length ? listed : [fallback];
    return schema === undefined ? {} : Object.fromEntries(types.map((type) => [type, schema]));
  };

  const requestBody = followed(document, operation.requestBody);
  const [bodyParameter] = parametersIn("body");
  const form = parametersSchema(document, parametersIn("formData"), warn);
  const body =
    requestBody.content ? schemasIn(requestBody.content)
    : bodyParameter ? under("consumes", "application/json", bodyParameter.schema ?? {})
    : under("consumes", "application/x-www-form-urlencoded", form);
  const isBodyless = BODYLESS_METHODS.includes(method);
  if (isBodyless && Object.keys(body).length) warn("Fastify reads no body under this method");

  const responses = Object.entries(operation.responses ?? {})
    .filter(([status]) => /^([1-5](\d\d|xx)|default)$/i.test(status))
    .map(([status, written]) => [status.toLowerCase(), followed(document, written)] as const);
  return {
    parametersIn,
    body: isBodyless ? {} : body,
    isBodyRequired: [requestBody, ...parametersIn("body", "formData")].some(isRequired),
    responses: Object.fromEntries(
      responses.map(([status, { content, schema }]) => [
        status,
        content ? schemasIn(content) : under("produces", "application/json", schema),
      ]),
    ),
    streamedItems: responses
      .flatMap(([, { content }]) => Object.values(mediaIn(content)))
      .flatMap(({ itemSchema }) => itemSchema ?? []),
  };
};
