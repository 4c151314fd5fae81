// A Fastify plugin whose request and replies are typed by its schemas, one shared and recursive.
import Fastify from "fastify";
import { type FromSchema, toJSONSchema } from "typeof-schema";
import type { FastifyPluginAsyncTypeofSchema, TypeofSchemaProvider } from "typeof-schema/fastify";

const partSchema = {
  $id: "part",
  type: "object",
  properties: {
    grams: { type: "number" },
    parts: { type: "array", items: { $ref: "part" }, default: [] },
  },
  required: ["grams"],
} as const;

type Options = { references: [typeof partSchema] };
type Provider = TypeofSchemaProvider<Options>;

const weigh = ({ grams, parts = [] }: FromSchema<{ $ref: "part" }, Options>): number =>
  parts.reduce((sum, part) => sum + weigh(part), grams);

const routes: FastifyPluginAsyncTypeofSchema<{ limit: number }, Provider> = async (
  app,
  options,
) => {
  const schema = {
    params: { type: "object", properties: { id: { type: "integer" } }, required: ["id"] },
    querystring: toJSONSchema({
      type: "object",
      properties: { copies: { type: "integer", default: 1 }, round: { union: ["up", "down"] } },
    }),
    headers: { type: "object", properties: { "X-Site": { type: "string" } }, required: ["X-Site"] },
    body: { $ref: "part" },
    response: {
      200: {
        type: "object",
        properties: {
          label: { type: "string" },
          weight: { type: "number" },
          unit: { type: "string", default: "g" },
        },
        required: ["label", "weight"],
      },
      422: { type: "object", properties: { excess: { type: "number" } }, required: ["excess"] },
    },
  } as const;

  app.post("/parts/:id", { schema }, async ({ params, query, headers, body }, reply) => {
    const weight = Math[query.round === "up" ? "ceil" : "floor"](weigh(body) * query.copies);
    if (weight > options.limit) return reply.code(422).send({ excess: weight - options.limit });
    return { label: `${headers["x-site"].toUpperCase()}-${params.id + 1000}`, weight };
  });
};

const app = Fastify().addSchema(partSchema);
await app.register(routes, { limit: 100 });
const address = await app.listen({ host: "127.0.0.1", port: 0 });

for (const part of [{ grams: 2.5 }, { grams: 500 }, { grams: "heavy" }]) {
  const response = await fetch(`${address}/parts/7?round=up`, {
    method: "POST",
    headers: { "content-type": "application/json", "x-site": "north" },
    body: JSON.stringify({ grams: 10, parts: [part] }),
  });
  console.log(response.status, await response.text());
}
await app.close();
