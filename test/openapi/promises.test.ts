// What a route promises, over generated descriptions, requests and replies.

import Fastify from "fastify";
import Fastify50 from "fastify-5.0";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { routeSchema } from "../../src/openapi.js";
import { chooser, MARKED, modelMaker, seeds } from "./generated.js";
import { frozen, integer, object, text } from "./support.js";

const ROUTES = 15;
const SAMPLES = 4;

const servers = { latest: Fastify, "5.0": Fastify50 };
const runs = seeds.map((seed) => ({ seed, version: seed % 2 ? "latest" : "5.0" }));

const ERROR_MODELS = [
  object({ code: integer, message: text }),
  object({ error: object({ type: text }) }),
  { type: "array", items: text },
  { oneOf: [object({ title: text }), object({ detail: text })] },
  object({ message: text }),
];

beforeEach(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));

/** Routes of one description, each with a model of its own. `operationFor` says where that stands. */
function generate({ seed, version }, mark: string, operationFor) {
  const pick = chooser(seed);
  const { schemas, container } = modelMaker(pick, mark);
  const models = Array.from({ length: ROUTES }, () => container(pick(1, 2, 3)));
  const operations = models.map(({ schema }) => operationFor(schema, pick));
  const paths = Object.fromEntries(operations.map((post, index) => [`/${index}`, { post }]));
  const description = frozen({ openapi: "3.1.0", paths, components: { schemas } });

  return models.map((model, index) => {
    const schema = routeSchema(description, `/${index}`, "post");
    let handle;
    const app = servers[version]().post("/", { schema }, async (...call) => handle(...call));
    const send = (request: object, handler) => {
      handle = handler;
      return app.inject({ method: "POST", url: "/", ...request });
    };
    const samples = Array.from({ length: SAMPLES }, model.sample);
    return { send, samples, pick, context: `/${index} ${JSON.stringify(operations[index])}` };
  });
}

const taking = (schema: object, pick) => ({
  parameters: [
    {
      name: "limit",
      in: "query",
      schema: { ...integer, minimum: 1, default: pick(0, 5), readOnly: true },
    },
    { name: "paging", in: "query", required: true, schema: { properties: { page: integer } } },
  ],
  requestBody: {
    required: pick(true, false),
    content: { [pick("application/json", "Application/JSON; charset=utf-8", "*/*")]: { schema } },
  },
  responses: {
    [pick("400", "4XX", "default")]: {
      content: { "application/json": { schema: pick(...ERROR_MODELS) } },
    },
  },
});

const asJson = (body: unknown, type = "application/json") => ({
  payload: JSON.stringify(body),
  headers: { "content-type": type },
});

describe.each(runs)("seed $seed, Fastify $version", (run) => {
  test("a reply loses its writeOnly values, and nothing else", async () => {
    const replying = (schema: object, pick) => {
      const media = pick("application/json", "application/*+json", "*/*");
      const content = { [media]: { schema }, ...pick({}, { "text/csv": { schema: text } }) };
      return { responses: { [pick("200", "2XX", "default")]: { content } } };
    };
    for (const { send, samples, pick, context } of generate(run, "writeOnly", replying)) {
      for (const { full, shown } of samples) {
        const type = pick("application/json", "application/hal+json");
        const { body } = await send({}, (_, reply) => reply.type(type).send(full));
        expect(body, context).not.toContain(MARKED);
        expect(JSON.parse(body), context).toEqual(shown);
      }
    }
  });

  test("a bad request gets a 400", async () => {
    for (const { send, samples, pick, context } of generate(run, "readOnly", taking)) {
      const [{ full }] = samples;
      const types = ["application/json", "application/json ; a=b", "APPLICATION/json"];
      const requests = [
        ...samples.flatMap(({ spoilt }) => spoilt).map((body) => asJson(body, pick(...types))),
        ...["limit=Infinity", "limit=0", "page=x"].map((query) => ({ ...asJson(full), query })),
        { ...asJson(full), payload: "{" },
      ];
      for (const request of requests) {
        const { statusCode } = await send(request, () => "");
        // Fastify 5.0 has no parser for some spellings.
        expect([400, 415], `${context} ${JSON.stringify(request)}`).toContain(statusCode);
      }
    }
  });

  test("a good request arrives as it was sent, less its readOnly values", async () => {
    for (const { send, samples, pick, context } of generate(run, "readOnly", taking)) {
      for (const { full, shown } of samples) {
        const type = pick("application/json", "application/json; charset=UTF-8");
        const request = { ...asJson(pick(full, full, shown), type), query: "page=2" };
        const reply = await send(request, ({ body, query }) => JSON.stringify([body, query.page]));
        expect(JSON.parse(reply.body), `${context} ${request.payload}`).toEqual([shown, 2]);
      }
    }
  });
});
