import { join } from "node:path";
import { expect, test } from "vitest";
import { assertions, bundler, compile, nodenext } from "./compile.js";
import { Project, repository } from "./project.js";

const userSchema = {
  type: "object",
  properties: { name: { type: "string" }, role: { $ref: "#/$defs/role" } },
  required: ["name"],
  additionalProperties: false,
  $defs: { role: { enum: ["admin", "guest"] } },
};

const api = {
  openapi: "3.1.0",
  components: {
    schemas: {
      Id: { type: "integer" },
      Ids: { type: "array", items: { $ref: "#/components/schemas/Id" } },
    },
  },
};

test.each([
  ["bundler", bundler, ""],
  ["nodenext", nodenext, ' with { type: "json" }'],
])("declared files feed FromSchema and FromSchemaAt under %s", (_name, options, attributes) => {
  const project = new Project({
    "package.json": '{ "type": "module" }',
    "schemas/user.json": JSON.stringify(userSchema),
    "schemas/api.json": JSON.stringify(api),
    "main.ts": `
      import type { FromSchema, FromSchemaAt } from "typeof-schema";
      import user from "./schemas/user.json"${attributes};
      import api from "./schemas/api.json"${attributes};
      ${assertions}
      assert<Equal<FromSchema<typeof user>, { name: string; role?: "admin" | "guest" }>>();
      assert<Equal<FromSchemaAt<typeof api, "#/components/schemas/Ids">, number[]>>();`,
  });
  expect(project.run("declare", "schemas").status).toBe(0);
  const paths = { "typeof-schema": [join(repository, "src/index.ts")] };
  expect(compile(project, "typescript", { ...options, paths })).toBe("exit 0");
});
