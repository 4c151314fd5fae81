import { rmSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runCompiler } from "../support/compiler.js";
import { assertions, bundler, compile, fromSource, nodenext } from "./compile.js";
import { Project, repository } from "./project.js";

const projectOf = (files: Record<string, unknown>): Project =>
  new Project(
    Object.fromEntries(
      Object.entries(files).map(([name, value]) => [
        name,
        typeof value === "string" ? value : JSON.stringify(value, undefined, 2),
      ]),
    ),
  ).install("yaml");

const record = (references: Record<string, string>, rest: object = {}) => ({
  ...rest,
  type: "object",
  properties: Object.fromEntries(Object.entries(references).map(([key, $ref]) => [key, { $ref }])),
  required: Object.keys(references),
  additionalProperties: false,
});

const withEntries = {
  ...fromSource,
  paths: {
    ...fromSource.paths,
    "typeof-schema/derive": [`${repository}/src/derive.ts`],
    "typeof-schema/openapi": [`${repository}/src/openapi.ts`],
  },
};

const schemas = {
  "s/a/root.json": record(
    {
      near: "item.json",
      far: "../item.json",
      yaml: "../more%20defs.yml#/$defs/%E8%89%B2",
      percent: "../more defs.yml#/$defs/5%25",
      anchor: "../more%20defs.yml#last",
      self: "root.json#/$defs/own",
      loop: "../b/loop.json",
    },
    { $defs: { own: { const: "own" } } },
  ),
  "s/a/item.json": { const: "near" },
  "s/item.json": { const: "far" },
  "s/b/loop.json": { type: "array", items: { $ref: "../a/root.json" } },
  "s/more defs.yml": `$defs:
    色: { $ref: "#/$defs/own" }
    形: { const: shape }
    own: { const: colour }
    5%: { const: percent }
    other: { $anchor: last, const: anchor }`,
  "ids/order.json": record(
    {
      byId: "/people/customer",
      mirrored: "plain.json",
      decoy: "other.json",
      inner: "#/$defs/inner",
    },
    {
      $id: "https://example.com/shop/order",
      $defs: { inner: { $id: "deep/", allOf: [{ $ref: "plain.json" }] } },
    },
  ),
  "ids/buyer.json": { $id: "https://example.com/people/customer", const: "by id" },
  "ids/plain.json": { const: "mirrored" },
  "ids/deep/plain.json": { const: "deep" },
  "ids/other.json": { $id: "https://example.org/other.json", const: "decoy" },
};

const description = {
  "api/main.yaml": `
openapi: 3.0.3
paths:
  /jars: { $ref: paths/jars.yaml }
components:
  schemas:
    Jar: { $ref: "common.yaml#/components/schemas/Jar" }
    Lid: { properties: { ofMain: { type: string } } }`,
  "api/paths/jars.yaml": `
x-size: { name: size, in: query, required: true, schema: { $ref: "#/x-litres" } }
x-litres: { type: number }
post: { $ref: fill.yaml }
put:
  parameters: [{ $ref: "#/x-size" }]
  responses:
    default: { $ref: "../common.yaml#/components/responses/default" }
    200: { content: { text/plain: { schema: { $ref: "../main.yaml#/components/schemas/Lid" } } } }`,
  "api/paths/fill.yaml": `
requestBody: { required: true, content: { text/plain: { schema: { $ref: "#/example" } } } }
example: { $ref: "../common.yaml#/components/schemas/Lid" }`,
  "api/common.yaml": `
components:
  responses:
    default: { content: { text/plain: { schema: { $ref: "#/components/schemas/Lid" } } } }
  schemas:
    Jar: { properties: { lid: { $ref: "#/components/schemas/Lid" } }, required: [lid] }
    Lid: { enum: [screw, clip] }`,
};

test.each([
  ["5.0", nodenext],
  ["7.1", bundler],
] as const)("TypeScript %s follows references between files", (version, options) => {
  const project = projectOf({
    ...schemas,
    ...description,
    "package.json": { type: "module" },
    "main.ts": `
      import type { FromSchema, FromSchemaAt } from "typeof-schema";
      import type { Derived } from "typeof-schema/derive";
      import type { Model, Paths } from "typeof-schema/openapi";
      import type api from "./api/main.yaml";
      import type order from "./ids/order.json";
      import type root from "./s/a/root.json";
      ${assertions}
      type Root = FromSchema<root.Document>;
      assert<Equal<
        Omit<Root["loop"][0], "loop">,
        { near: "near"; far: "far"; yaml: "colour"; percent: "percent"; anchor: "anchor"; self: "own" }
      >>();
      assert<Equal<FromSchemaAt<root.Document, "#/properties/far">, "far">>();
      assert<Equal<FromSchema<{ type: "array"; items: root.Document["properties"]["near"] }>, "near"[]>>();
      export const text: root.Document["properties"]["near"] = { $ref: "item.json" };
      assert<Equal<
        FromSchema<order.Document>,
        { byId: "by id"; mirrored: "mirrored"; decoy: unknown; inner: "deep" }
      >>();
      assert<Equal<
        FromSchema<Derived<order.Document, { omit: ["decoy", "inner"] }>>,
        { byId: "by id"; mirrored: "mirrored" }
      >>();

      type Put = Paths<api.Document>["/jars"]["put"];
      assert<Equal<Model<api.Document, "Jar">["lid"], "screw" | "clip">>();
      type Post = Paths<api.Document>["/jars"]["post"];
      assert<Equal<Post["requestBody"]["content"]["text/plain"], "screw" | "clip">>();
      assert<Equal<Put["parameters"]["query"], { size: number }>>();
      assert<Equal<Put["responses"]["default"]["content"]["text/plain"], "screw" | "clip">>();
      assert<Equal<Put["responses"][200]["content"]["text/plain"], { ofMain?: string }>>();`,
  });
  const paths = ["s/a/root.json", "ids/order.json", "api/main.yaml"];
  expect(project.run("declare", ...paths)).toMatchObject({
    status: 0,
    stderr:
      'ids/order.json:22: $ref "other.json" is not followed: it means https://example.com/shop/other.json, but ids/other.json has another $id\n',
  });
  expect(project.run("declare", "--check", ...paths).stdout).toBe("13 up to date\n");
  expect(compile(project, version, { ...options, ...withEntries })).toEqual([]);
});

test("a schema that is derived from a linked one can be exported", () => {
  const project = projectOf({
    ...schemas,
    "package.json": { type: "module" },
    "main.ts": `
      import { omit } from "typeof-schema/derive";
      import type order from "./ids/order.json";
      declare const orderSchema: order.Document;
      export const derivedSchema = omit(orderSchema, ["decoy"]);`,
  });
  project.run("declare", "ids/order.json");
  const paths = {
    "typeof-schema": [`${repository}/dist/index.d.ts`],
    "typeof-schema/derive": [`${repository}/dist/derive.d.ts`],
  };
  expect(compile(project, "7.1", { ...bundler, paths, declaration: true })).toEqual([]);
});

// Users commit these bytes. If they have to change, so does the format number.
const linked = `// @generated by typeof-schema declare, format 3. Do not edit.
/* eslint-disable */
// prettier-ignore
declare namespace json {
\ttype Document = {
\t\treadonly "$ref": "sub/b.yaml#/c" & { readonly "~link"?: readonly [typeof import("./sub/b.yaml").default, "#/c"] };
\t};
}
// prettier-ignore
declare const json: json.Document;
// prettier-ignore
// @ts-ignore TS1203 in an ES module package
export = json;
`;

describe("--check", () => {
  const files = { "a.json": { $ref: "sub/b.yaml#/c" }, "sub/b.yaml": "c: true" };

  test("sees a change in a file that is only referred to", () => {
    const project = projectOf(files);
    project.run("declare", project.path("a.json"));
    expect(project.read("a.d.json.ts")).toBe(linked);
    const verdict = () => {
      const { status, stderr } = project.run("declare", "--check", "a.json");
      return `${status} ${stderr}`;
    };
    expect(verdict()).toBe("0 ");
    project.write("sub/b.yaml", "c: false");
    expect(verdict()).toBe("1 sub/b.d.yaml.ts: stale; run typeof-schema declare on sub/b.yaml\n");
    project.write("sub/b.yaml", "c: [");
    expect(verdict()).toMatch(/^1 sub.b.yaml:1:5: invalid YAML/);
    rmSync(project.path("sub/b.yaml"));
    expect(verdict()).toMatch(/^1 a.json:2: .* does not exist\na.d.json.ts: stale/);
  });

  test("passes format 2, which has no links, and declare upgrades it", () => {
    const stored = linked.replace("format 3", "format 2").replace(/ & .*;/, ";");
    const project = projectOf({ ...files, "a.d.json.ts": stored });
    expect(project.run("declare", "--check", "a.json")).toMatchObject({ status: 0, stderr: "" });
    project.run("declare", "a.json");
    expect(project.read("a.d.json.ts")).toBe(linked);
  });

  test("finds again a file that was found by its $id among the named ones", () => {
    const project = projectOf({ "a/a.json": { $ref: "urn:x:b" }, "b/b.json": { $id: "urn:x:b" } });
    project.run("declare", "a", "b");
    expect(project.run("declare", "--check", "a")).toEqual({
      status: 0,
      stdout: "2 up to date\n",
      stderr: "",
    });
  });
});

test("a reference that leads nowhere is named with its line, and fails nothing", () => {
  const references = {
    "gone.json": "gone.json does not exist",
    "fine.json#/no": "fine.json has nothing at #/no",
    "#nowhere": "a.yaml has nothing at #nowhere",
    "broken.json":
      "broken.json:1:2: expected a property name in double quotes, found the end of the file",
    "notes.txt": "notes.txt does not end in .json, .yaml or .yml",
    "taken.json":
      "taken.d.json.ts: not written by typeof-schema, so it is left alone; move or delete it",
    "https://example.com/a.json": "no file here has that $id, and nothing is fetched",
    "a%2Fb.json": "no file here has that $id, and nothing is fetched",
  };
  const members = Object.keys(references).map((text) => `  - $ref: "${text}"`);
  const project = projectOf({
    "a.yaml": ["anyOf:", ...members, "const: { $ref: data.json }"].join("\n"),
    "fine.json": {},
    "broken.json": "{",
    "notes.txt": "",
    "taken.json": {},
    "taken.d.json.ts": "// Mine",
  });
  const stderr = Object.entries(references)
    .map(
      ([text, cause], index) => `a.yaml:${index + 2}: $ref "${text}" is not followed: ${cause}\n`,
    )
    .join("");
  expect(project.run("declare", "a.yaml")).toMatchObject({ status: 0, stderr });
  expect(project.run("declare", "--check", "a.yaml")).toMatchObject({ status: 0, stderr });
  expect(project.read("a.d.yaml.ts")).not.toContain("~link");
  expect(project.read("taken.d.json.ts")).toBe("// Mine");
});

test("a program pays for the files that it reaches, in proportion", () => {
  const count = 500;
  const project = projectOf(
    Object.fromEntries(
      Array.from({ length: count }, (_, index) => [
        `s/${index}.json`,
        record({ next: `${(index + 1) % count}.json`, other: `${(index * 7) % count}.json` }),
      ]),
    ),
  );
  expect(project.run("declare", "s/0.json").stdout).toContain(`${count} written`);
  const costOf = (steps: number): number => {
    const reads = Array.from({ length: steps }, (_, step) => `const v${step + 1} = v${step}.next;`);
    project.write(
      "main.ts",
      `import type { FromSchema } from "typeof-schema";
      import type first from "./s/0.json";
      declare const v0: FromSchema<first.Document>;
      ${reads.join("\n")}`,
    );
    const paths = { "typeof-schema": [`${repository}/dist/index.d.ts`] };
    expect(compile(project, "5.9", { ...bundler, paths, skipLibCheck: true })).toEqual([]);
    return runCompiler(project.root, "5.9").instantiations;
  };
  const [one, all] = [costOf(1), costOf(count)];
  expect(one).toBeLessThan(2000);
  expect(all - one).toBeLessThan(count * 300);
});
