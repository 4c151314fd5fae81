// A parser is a Standard Schema, so Hono's middleware takes it as it is.
import { sValidator } from "@hono/standard-validator";
import { Ajv } from "ajv";
import { Hono } from "hono";
import { wrapCompilerAsParser } from "typeof-schema";

const ajv = new Ajv({ useDefaults: true });
const makeParser = wrapCompilerAsParser((schema) => ajv.compile(schema));

const order = makeParser({
  type: "object",
  properties: { item: { type: "string" }, count: { type: "integer", default: 1 } },
  required: ["item"],
});

const app = new Hono().post("/orders", sValidator("json", order), (context) => {
  const { item, count } = context.req.valid("json");
  return context.json({ item: item.toUpperCase(), cents: count * 250 });
});

for (const body of [{ item: "tea" }, { item: 7 }]) {
  const response = await app.request("/orders", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });
  console.log(response.status, await response.text());
}
