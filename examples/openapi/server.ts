import Fastify from "fastify";
import type { TypeofSchemaProvider } from "typeof-schema/fastify";
import { type Model, routeSchema } from "typeof-schema/openapi";
import { api } from "./api.js";

const parcels = new Map<number, Model<typeof api, "Parcel">>();

export const server = Fastify().withTypeProvider<TypeofSchemaProvider>();

server.post(
  "/parcels",
  { schema: routeSchema(api, "/parcels", "post") },
  async ({ body }, reply) => {
    const parcel = { ...body, id: parcels.size + 1 };
    parcels.set(parcel.id, parcel);
    return reply.code(201).send(parcel);
  },
);

server.get(
  "/parcels/:id",
  { schema: routeSchema(api, "/parcels/{id}", "get") },
  async ({ params }, reply) =>
    parcels.get(params.id) ?? reply.code(404).send({ message: `No parcel ${params.id}` }),
);
