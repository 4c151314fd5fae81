// Schemas and a description that span several files. After an edit: `typeof-schema declare api`.
import { fileURLToPath } from "node:url";
import { bundle } from "@apidevtools/json-schema-ref-parser";
import { Ajv } from "ajv";
import Fastify from "fastify";
import { wrapCompilerAsParser } from "typeof-schema";
import type { TypeofSchemaProvider } from "typeof-schema/fastify";
import { routeSchema } from "typeof-schema/openapi";
import type apiFile from "./api/main.yaml";
import type orderFile from "./api/order.yaml";

const pathOf = (name: string): string => fileURLToPath(new URL(`api/${name}`, import.meta.url));

// The declarations follow the references for the compiler, and `bundle` does for the validator.
const orderSchema = await bundle<orderFile.Document>(pathOf("order.yaml"));
const api = await bundle<apiFile.Document>(pathOf("main.yaml"));

const ajv = new Ajv();
const orders = wrapCompilerAsParser((schema) => ajv.compile(schema))(orderSchema);
const order = orders.parse({ plant: "fern", count: 3 });
console.log(`parse: ${order.count.toFixed()} of ${order.plant}`);
const result = orders.safeParse({ plant: "fern", count: 0 });
if (!result.success) console.log(`issues: ${JSON.stringify(result.issues)}`);

const schema = routeSchema(api, "/orders/times/{factor}", "post");
const server = Fastify()
  .withTypeProvider<TypeofSchemaProvider>()
  .post("/orders/times/:factor", { schema }, async ({ body, params }) => ({
    plant: body.plant,
    count: body.count * params.factor,
  }));

for (const factor of ["2", "many"]) {
  const reply = await server.inject({
    method: "POST",
    url: `/orders/times/${factor}`,
    body: order,
  });
  console.log(reply.statusCode, reply.statusCode === 200 ? reply.body : reply.json().message);
}
