import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { compile, literal, root, runCompiler, versions, withProject } from "../support/compiler.js";
import { createEditor } from "../support/editor.js";
import { integer, object, ref, text } from "./support.js";

const json = (schema: object) => ({ content: { "application/json": { schema } } });

const item = {
  parameters: [{ name: "id", in: "path", schema: integer }],
  get: { responses: { 200: json(ref("Folder")) } },
  put: {
    parameters: [{ name: "X-Site", in: "header", required: true, schema: text }],
    requestBody: { required: true, ...json(ref("Folder")) },
    responses: { 200: json(ref("Folder")), 204: {}, 404: json(ref("Problem")) },
  },
};

const header = (paths: object) => `
import { type Model, modelSchema, type Paths, routeSchema } from "typeof-schema/openapi";
export type Api = ${literal({
  openapi: "3.0.3",
  paths,
  components: {
    schemas: {
      Folder: object({ id: { ...integer, readOnly: true }, inside: { items: ref("Folder") } }),
      Problem: object({ reason: text }),
    },
  },
})};
declare const api: Api;
`;

const small = header({ "/folders/{id}": item, "/health": { get: {} } });

const consumer = `${small}
import { expectTypeOf } from "expect-type";
import Fastify from "fastify";
import createClient from "openapi-fetch";
import { wrapCompilerAsParser } from "typeof-schema";
import type { TypeofSchemaProvider } from "typeof-schema/fastify";

export const schema = modelSchema(api, "Folder");
export const parser = wrapCompilerAsParser(() => () => true)(schema);
export const folder = parser.parse(0);
expectTypeOf(folder).toEqualTypeOf<Model<Api, "Folder">>();

export const client = createClient<Paths<Api>>();
export const fetched = client.GET("/folders/{id}", { params: { path: { id: 1 } } });
export const operation = (paths: Paths<Api>) => paths["/folders/{id}"].put;

export const route = routeSchema(api, "/folders/{id}", "put");
export const extended = { ...route, tags: ["folders"] };
export const { body, response } = route;

const app = Fastify().withTypeProvider<TypeofSchemaProvider>();
app.put("/folders/:id", { schema: route }, async (request, reply) => {
  expectTypeOf(request.params).toEqualTypeOf<{ id: number }>();
  expectTypeOf(request.headers["x-site"]).toEqualTypeOf<string>();
  expectTypeOf<keyof typeof request.body>().toEqualTypeOf<"inside">();
  reply.code(204).send();
  reply.code(404).send({ reason: "gone" });
  // @ts-expect-error this is the body of another status
  reply.code(200).send({ reason: "gone" });
  return { id: 1, inside: [] };
});
// @ts-expect-error a response has its id
app.put("/", { schema: route }, async (request) => request.body);
`;

test.each(versions)("TypeScript %s types a server, and can declare all the results", (version) => {
  // Only in an installed copy does the compiler keep to the names that the package exports.
  const installed = [
    "package.json",
    "dist/index.d.ts",
    "dist/fastify.d.ts",
    "dist/openapi.d.ts",
  ].map((name) => [
    `app/node_modules/typeof-schema/${name}`,
    fs.readFileSync(path.join(root, name), "utf8"),
  ]);
  const files = { ...Object.fromEntries(installed), "app/main.ts": consumer };
  const options = {
    paths: {},
    types: ["node"],
    lib: ["es2022", "dom"],
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
  };
  withProject(files, options, (folder) => {
    expect(runCompiler(folder, version).errors).toEqual([]);
    const declared = fs.readFileSync(path.join(folder, "app/main.d.ts"), "utf8");
    expect(declared).toContain('RouteSchema<Api, "/folders/{id}", "put", Record<never, never>>');
    expect(declared).not.toMatch(/\bany\b/);
  });
});

test("the editor completes names, paths and methods", () => {
  const editor = createEditor();
  const offered = (call: string) => editor.completions(small + call);
  expect(offered('modelSchema(api, "‸")')).toEqual(["Folder", "Problem"]);
  expect(offered('routeSchema(api, "‸")')).toEqual(["/folders/{id}", "/health"]);
  expect(offered('routeSchema(api, "/folders/{id}", "‸")')).toEqual(["get", "put"]);
});

test("a path that no call uses costs little", () => {
  const costWith = (count: number) => {
    const paths = Array.from({ length: count }, (_, index) => [`/${index}/{id}`, item]);
    const main = `${header(Object.fromEntries(paths))}
      import createClient from "openapi-fetch";
      createClient<Paths<Api>>().GET("/0/{id}", { params: { path: { id: 1 } } });`;
    const { errors, instantiations } = compile({ "main.ts": main }, "7.1", {
      lib: ["es2022", "dom"],
    });
    expect(errors).toEqual([]);
    return instantiations;
  };
  expect((costWith(101) - costWith(1)) / 100).toBeLessThan(150);
});
