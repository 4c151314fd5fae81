// Serves a contract over HTTP, and validates what comes in and what goes out.
import { createServer, type IncomingMessage, type Server } from "node:http";
import { json } from "node:stream/consumers";
import type { FromSchema } from "typeof-schema";
import { compileMethods, type Contract, type Options } from "./contract.js";

export type Handlers<Api extends Contract, ServerContext> = {
  [Name in keyof Api["methods"]]: (
    context: FromSchema<Api["context"], Options> & ServerContext,
    request: FromSchema<Api["methods"][Name]["request"], Options>,
  ) => Promise<FromSchema<Api["methods"][Name]["response"], Options>>;
};

export function serve<Api extends Contract, ServerContext extends object>(
  contract: Api,
  readContext: (message: IncomingMessage) => ServerContext,
  handlers: Handlers<Api, ServerContext>,
): Server {
  const methods = compileMethods(contract);

  async function answer(message: IncomingMessage): Promise<[status: number, body: unknown]> {
    const method = methods.find(({ name }) => message.url === `/${name}`);
    if (!method) return [404, "No such method"];
    const call = method.call.safeParse(await json(message).catch(() => undefined));
    if (!call.success) return [400, call.issues];
    // The server's part comes last, so that a client cannot forge it.
    const context = Object.assign({}, call.data.context, readContext(message));
    const handler = handlers[method.name] as (context: unknown, request: unknown) => unknown;
    return [200, method.response.parse(await handler(context, call.data.request))];
  }

  return createServer(async (message, reply) => {
    const [status, body] = await answer(message).catch(() => [500, "Internal error"] as const);
    reply.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
  });
}
