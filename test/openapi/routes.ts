import Fastify from "fastify";
import { routeSchema } from "../../src/openapi.js";
import { frozen } from "./support.js";

export const json = (schema: object) => ({ content: { "application/json": { schema } } });

export const describing = (post: object, schemas: object = {}, openapi = "3.0.3") =>
  frozen({ openapi, paths: { "/": { post } }, components: { schemas } });

/** What a default Fastify's handler sees of a request, or the status with which it is refused. */
export function serve(document, path = "/", url = path) {
  const { response, ...schema } = routeSchema(document, path, "post");
  const app = Fastify();
  app.addContentTypeParser(
    "application/x-www-form-urlencoded",
    { parseAs: "string" },
    async (_, body) => Object.fromEntries(new URLSearchParams(body)),
  );
  let seen;
  app.post(url, { schema: { ...schema, response } }, async (request) => ((seen = request), ""));
  return async (options: object, part = "body") => {
    const { statusCode } = await app.inject({ method: "POST", url, ...options });
    return statusCode === 200 ? seen[part] : statusCode;
  };
}

export const as = (type: string, payload: string) => ({
  payload,
  headers: { "content-type": type },
});

export function receiving(schema: object, schemas?: object, version?: string) {
  const send = serve(
    describing({ requestBody: { required: true, ...json(schema) } }, schemas, version),
  );
  return (body: unknown) => send(as("application/json", JSON.stringify(body)));
}

export async function written(responses: object, schemas: object, value: unknown, status = 200) {
  const schema = routeSchema(describing({ responses }, schemas), "/", "post");
  const app = Fastify().post("/", { schema }, async (_, reply) => reply.code(status).send(value));
  return (await app.inject({ method: "POST", url: "/" })).json();
}
