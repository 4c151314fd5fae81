import { fillDefaultsFirst } from "../../rewrite/defaults.js";
import { inDialect } from "../../rewrite/dialect.js";
import { type JSONObject, mapValues } from "../../rewrite/json.js";
import { type RewriteRule, rewriteSchema } from "../../rewrite/rewrite-schema.js";
import { dropUnusableDefaults } from "../schemas/defaults.js";
import { nullFirst } from "../schemas/nullable.js";
import { standalone } from "../schemas/standalone.js";
import { keepContestedTypes } from "./contested-types.js";
import { byBareMedia, countDistinct, isJson, withContentType } from "./media.js";
import { readOperation, type SchemasByMedia } from "./operation.js";
import {
  firstCoercionWins,
  firstMemberWins,
  guideCoercion,
  nullMemberAsNullable,
  refuseInsteadOfRemoving,
} from "./request-rules.js";
import { simplifyForSerializer, splitTypeList } from "./response-rules.js";

const REQUEST_RULES = [refuseInsteadOfRemoving, nullFirst, fillDefaultsFirst];

/** Parameters and forms arrive as text, which has to be coerced. JSON has its types already. */
const RULES = {
  text: [dropUnusableDefaults, guideCoercion, firstCoercionWins, ...REQUEST_RULES],
  json: [nullMemberAsNullable, keepContestedTypes, dropUnusableDefaults, ...REQUEST_RULES],
  response: [dropUnusableDefaults, nullMemberAsNullable, firstMemberWins, simplifyForSerializer],
} satisfies Record<string, RewriteRule[]>;

/** Fastify refuses a schema for the body of these. */
const BODYLESS_METHODS = ["get", "head", "trace"];

const forFastify = (document: JSONObject, schema: unknown, use: keyof typeof RULES): JSONObject => {
  const whole = standalone(document, schema, { isRequest: use !== "response" });
  return inDialect(rewriteSchema(whole, RULES[use]), "draft-07");
};

/** Takes any payload. The members of Fastify's own errors are written only if a schema names them. */
const anyError = (): JSONObject => ({
  if: { type: "object" },
  then: {
    type: "object",
    properties: { statusCode: {}, code: {}, error: {}, message: {} },
    additionalProperties: true,
  },
});

const responseSchema = (
  document: JSONObject,
  status: string,
  written: SchemasByMedia,
): JSONObject => {
  const schemas = byBareMedia(written);
  const convert = (schema: unknown): JSONObject =>
    rewriteSchema(forFastify(document, schema, "response"), [splitTypeList]);
  const count = countDistinct(schemas);
  if (count === 0 && !/^[123]/.test(status)) return anyError();
  if (count < 2) return convert(Object.values(schemas)[0]);
  // An object is sent as `application/json` unless the handler says otherwise.
  const json = Object.keys(schemas).find(isJson);
  if (json) schemas["application/json"] ??= schemas[json];
  return { content: mapValues(schemas, (schema) => ({ schema: convert(schema) })) };
};

/** The schemas of one operation, as Fastify takes them. A part that it lacks is left out. */
export const routeParts = (document: JSONObject, path: string, method: string): JSONObject => {
  const { parametersIn, body, isBodyRequired, responses } = readOperation(document, path, method);
  const bodies = BODYLESS_METHODS.includes(method) ? {} : byBareMedia(body);
  const media = Object.keys(bodies);
  let headers = parametersIn("header");
  const route: JSONObject = {};

  if (isBodyRequired && countDistinct(bodies) === 1) {
    const schema = forFastify(
      document,
      Object.values(bodies)[0],
      media.some(isJson) ? "json" : "text",
    );
    route.body = schema;
    // Fastify tests `null` for a missing body, which Ajv would coerce to anything but an object.
    if (schema.type !== "object") headers = withContentType(headers, [], true);
  } else if (media.length) {
    // Under `content`, Fastify validates neither a missing body nor one of an unlisted type.
    headers = withContentType(headers, media, isBodyRequired);
    route.body = {
      content: mapValues(bodies, (schema, type) => ({
        schema: forFastify(document, schema, isJson(type) ? "json" : "text"),
      })),
    };
  }

  const parameters = { params: parametersIn("path"), querystring: parametersIn("query"), headers };
  for (const [part, schema] of Object.entries(parameters)) {
    if (schema) route[part] = forFastify(document, schema, "text");
  }
  route.response = Object.fromEntries(
    Object.entries(responses).map(([status, schemas]) => [
      status.toLowerCase(),
      responseSchema(document, status, schemas),
    ]),
  );
  return route;
};
