const main = `
import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import Fastify from "fastify";
import { wrapCompilerAsParser } from "typeof-schema";
import { partial } from "typeof-schema/derive";
import type { TypeofSchemaProvider } from "typeof-schema/fastify";
import "typeof-schema/fastify";
import { type Model, modelSchema } from "typeof-schema/openapi";
import { parse } from "yaml";
import type api from "./api.yaml";
import type { Task } from "./models.js";
import { taskSchema } from "./models.schema.js";

const ajv = new Ajv();
const makeParser = wrapCompilerAsParser<{ precise: true }>((schema) => ajv.compile(schema));

const task: Task = makeParser(taskSchema).parse({ title: "Pack" });
console.log(task.title, makeParser(taskSchema).is({ title: 1 }), makeParser(partial(taskSchema)).is({}));

const description: typeof api = parse(readFileSync("api.yaml", "utf8"));
const boxSchema = modelSchema(description, "Box");
const box: Model<typeof api, "Box"> = makeParser(boxSchema).parse({ litres: 20 });
// @ts-expect-error the property is a number
const wrong: string = box.litres;

Fastify()
  .withTypeProvider<TypeofSchemaProvider>()
  .post("/", { schema: { body: boxSchema } }, async ({ body }) => body.litres.toFixed(1))
  .inject({ method: "POST", url: "/", payload: box })
  .then(({ body }) => console.log(body));
`;

export const expectedOutput = "Pack false true\n20.0\n";

const api = `openapi: 3.0.3
components:
  schemas:
    Box:
      type: object
      properties:
        litres: { type: number }
      required: [litres]
`;

const compilerOptions = {
  strict: true,
  module: "nodenext",
  target: "es2022",
  types: ["node"],
  allowArbitraryExtensions: true,
  skipLibCheck: true,
  outDir: "out",
};

/** A user's project whose package.json has this `type`. */
export const projectFiles = (type: string) => ({
  "package.json": JSON.stringify({ type }),
  "tsconfig.json": JSON.stringify({ compilerOptions }),
  "api.yaml": api,
  "models.ts": "export interface Task { title: string }\n",
  "main.ts": main,
});
