import { expectTypeOf } from "expect-type";
import Fastify from "fastify";
import { defineSchema } from "typeof-schema";
import type { TypeofSchemaProvider } from "typeof-schema/fastify";

const app = Fastify().withTypeProvider<TypeofSchemaProvider>();

// A schema in a variable has its type only if it has kept its literals.
const widened = { type: "string" };
const kept = defineSchema({ type: "string" });
app.post("/widened", { schema: { body: widened } }, ({ body }) => expectTypeOf(body).toBeUnknown());
app.post("/kept", { schema: { body: kept } }, ({ body }) => expectTypeOf(body).toBeString());
