import { expect, test } from "vitest";
import ts from "typescript";
import { stringify } from "yaml";
import { defaultOptions } from "../support/compiler.js";
import { assertions, bundler, compile, fromSource, nodenext } from "./compile.js";
import { Project } from "./project.js";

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
    "schemas/api.yaml": stringify(api),
    "main.ts": `
      import type { FromSchema, FromSchemaAt } from "typeof-schema";
      import user from "./schemas/user.json"${attributes};
      import type api from "./schemas/api.yaml";
      ${assertions}
      assert<Equal<FromSchema<typeof user>, { name: string; role?: "admin" | "guest" }>>();
      assert<Equal<FromSchemaAt<typeof api, "#/components/schemas/Ids">, number[]>>();`,
  }).install("yaml");
  expect(project.run("declare", "schemas", "schemas/api.yaml").status).toBe(0);
  expect(compile(project, "7.1", { ...options, ...fromSource })).toEqual([]);
});

test("a property of the data has its description as text, and is deprecated only if it says so", () => {
  const properties = {
    name: { type: "string", description: "Ends */ here\n@deprecated {@link x} @ts-ignore" },
    nick: { type: "string", description: "Old", deprecated: true },
  };
  const project = new Project({
    "user.json": JSON.stringify({ type: "object", properties }),
    "main.ts": `import type { FromSchema } from "typeof-schema";
      import type user from "./user.json";
      let data: FromSchema<typeof user>;`,
  });
  project.run("declare", "user.json");
  const settings = { ...defaultOptions, allowArbitraryExtensions: true, paths: fromSource.paths };
  const { options } = ts.convertCompilerOptionsFromJson(settings, project.root);
  const program = ts.createProgram([project.path("main.ts")], options);
  const checker = program.getTypeChecker();
  const last = program.getSourceFile(project.path("main.ts"))
    ?.statements[2] as ts.VariableStatement;
  const data = checker.getTypeAtLocation(last.declarationList.declarations[0]);
  expect(
    data
      .getProperties()
      .map((property) => [
        ts.displayPartsToString(property.getDocumentationComment(checker)),
        property.getJsDocTags(checker).map(({ name }) => name),
      ]),
  ).toEqual([
    ["Ends *\\/ here\n\\@deprecated {\\@link x} \\@ts-ignore", []],
    ["Old", ["deprecated"]],
  ]);
});
