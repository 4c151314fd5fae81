// One OpenAPI description types and validates a Fastify server and an openapi-fetch client.
import { Ajv } from "ajv";
import createClient from "openapi-fetch";
import { wrapCompilerAsParser } from "typeof-schema";
import { type Model, modelSchema, type Paths } from "typeof-schema/openapi";
import { api } from "./api.js";
import { server } from "./server.js";

const baseUrl = await server.listen({ host: "127.0.0.1", port: 0 });
const client = createClient<Paths<typeof api>>({ baseUrl });

// openapi-fetch trusts the server. A parser checks what really arrives.
const ajv = new Ajv();
const parcel = wrapCompilerAsParser((schema) => ajv.compile(schema))(modelSchema(api, "Parcel"));

const label = ({ id, to }: Model<typeof api, "Parcel">): string =>
  `parcel ${id} to ${to.kind === "door" ? to.street : `box ${to.box}`}`;

for (const grams of [250, 0]) {
  const { data, error } = await client.POST("/parcels", {
    body: { grams, note: null, to: { kind: "locker", box: 12 } },
  });
  console.log(data ? `sent ${label(parcel.parse(data))}` : `server refuses: ${error.message}`);
}

for (const id of [1, 2]) {
  const { data, error } = await client.GET("/parcels/{id}", { params: { path: { id } } });
  console.log(data ? `found ${label(parcel.parse(data))}` : error.message);
}

console.log("client refuses:", JSON.stringify(parcel.safeParse({ id: 3, grams: 1 })));
await server.close();
