import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import ts from "typescript";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { defaultOptions, root, runCompiler, versions } from "./support/compiler.js";

const manifest = JSON.parse(fs.readFileSync(path.join(root, "package.json"), "utf8"));

function exportsOf(file) {
  const program = ts.createProgram([file], { types: [], module: ts.ModuleKind.NodeNext });
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map(({ name }) => name)
    .sort();
}

// Every name here is released. Add to the lists; never take from them.
const values = [
  "ValidationError",
  "asConst",
  "defineSchema",
  "defineSchemaFor",
  "toJSONSchema",
  "wrapCompilerAsParser",
  "wrapCompilerAsTypeGuard",
  "wrapValidatorAsTypeGuard",
];
const types = [
  "$Compiler",
  "$Validator",
  "ArraySchema",
  "BooleanSchema",
  "Compiler",
  "Creatable",
  "DefineSchema",
  "DefineSchemaFor",
  "DeserializationPattern",
  "EnumSchema",
  "ExtendedJSONSchema",
  "FromExtendedSchema",
  "FromExtendedSchemaOptions",
  "FromSchema",
  "FromSchemaAt",
  "FromSchemaDefaultOptions",
  "FromSchemaOptions",
  "JSONSchema",
  "JSONSchemaExtension",
  "MapSchema",
  "NullSchema",
  "NumberSchema",
  "ObjectSchema",
  "ParseResult",
  "Parser",
  "SchemaInstanceType",
  "StringSchema",
  "UnionSchema",
  "ValidationIssue",
  "Validator",
];
const fastifyTypes = [
  "FastifyPluginAsyncTypeofSchema",
  "FastifyPluginCallbackTypeofSchema",
  "TypeofSchemaProvider",
];
const deriveNames = ["Derived", "extend", "nullable", "omit", "partial", "pick", "required"];
const openApiNames = ["Model", "ObjectModel", "Paths", "RouteSchema", "modelSchema", "routeSchema"];

describe("the public names", () => {
  test.each(["d.ts", "d.cts"])("in the %s files", (extension) => {
    expect(exportsOf(path.join(root, `dist/index.${extension}`))).toEqual(
      [...values, ...types].sort(),
    );
    expect(exportsOf(path.join(root, `dist/derive.${extension}`))).toEqual(deriveNames);
    expect(exportsOf(path.join(root, `dist/fastify.${extension}`))).toEqual(fastifyTypes);
    expect(exportsOf(path.join(root, `dist/openapi.${extension}`))).toEqual(openApiNames);
  });

  test("include all of json-schema-to-ts's", () => {
    const theirs = exportsOf(
      path.join(root, "node_modules/json-schema-to-ts/lib/types/index.d.ts"),
    );
    expect(theirs).toHaveLength(16);
    expect([...values, ...types]).toEqual(expect.arrayContaining(theirs));
  });

  test("and the entry points", () => {
    expect(Object.keys(manifest.exports)).toEqual([
      ".",
      "./derive",
      "./fastify",
      "./openapi",
      "./package.json",
    ]);
    expect(Object.keys(manifest.bin)).toEqual(["typeof-schema"]);
    expect(manifest.dependencies).toBeUndefined();
  });
});

const consumer = `
import * as library from "typeof-schema";
import { asConst, defineSchema, defineSchemaFor, wrapCompilerAsParser, wrapCompilerAsTypeGuard } from "typeof-schema";
import type { FromSchema, FromSchemaAt, JSONSchema } from "typeof-schema";
import { nullable, omit } from "typeof-schema/derive";

declare const console: { log(text: string): void };

export const listSchema = defineSchema({ type: "array", items: { type: "integer" } });
export const define = defineSchema<{ unit: string }>();
export const defineText = defineSchemaFor<string>();
export const tagSchema = asConst({ const: "tag" });
export const constantOf = <const Value,>(value: Value) => asConst({ const: value });
export const listOf = <Item extends JSONSchema>(items: Item) => defineSchema({ type: "array", items });

const compiler = () => (data: unknown) => Array.isArray(data);
export const guardFor = <Schema extends JSONSchema>(schema: Schema) => wrapCompilerAsTypeGuard(compiler)(schema);
export type List<Item extends JSONSchema> = FromSchema<{ type: "array"; items: Item }>;
export const sameList = <Item extends JSONSchema>(list: List<Item>) => list;
export const tagGuard = <Tag extends string>(tag: Tag) =>
  guardFor<{ type: "object"; properties: { tag: { const: Tag } } }>({ type: "object", properties: { tag: { const: tag } } });
export const listGuard = <Item extends JSONSchema>(items: Item) => guardFor({ type: "array", items } as const);
declare function modelOf<const Document>(document: Document): FromSchemaAt<Document, "#/models/page">;
export const pageOf = <Item extends JSONSchema>(items: Item) => () =>
  modelOf({ models: { page: { type: "object", properties: { items } } } });
export const linkedPageOf = <Item extends JSONSchema>(item: Item) => () =>
  modelOf({ models: { page: { type: "array", items: { $ref: "#/models/row" } }, row: { type: "object", properties: { item } } } });
export const anonymous = <Entity extends JSONSchema>(entity: Entity) => nullable(omit(entity, ["id"]));
export const parser = wrapCompilerAsParser(compiler)(listSchema);

// @ts-expect-error the items are numbers
export const wrong: FromSchema<typeof listSchema> = ["1"];

const input: unknown = [20, 22];
console.log(JSON.stringify({
  sum: guardFor(listSchema)(input) && input.reduce((sum, item) => sum + item),
  refused: !parser.safeParse("text").success,
  returned: [define({ unit: "kg" }), defineText({ type: "string" }), tagSchema],
  names: Object.keys(library).filter((name) => name !== "default").sort(),
}));
`;

describe("the packed tarball, installed outside the checkout", () => {
  let folder;
  const run = (command, ...rest) =>
    execFileSync(command, rest, { cwd: folder, encoding: "utf8", stdio: "pipe" });

  beforeAll(() => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), "typeof-schema-consumer-"));
    // Packing the checkout itself would rebuild it under the other tests.
    const copy = path.join(folder, "source");
    for (const name of [...manifest.files, "README.md", "LICENSE"])
      fs.cpSync(path.join(root, name), path.join(copy, name), { recursive: true });
    fs.writeFileSync(path.join(copy, "package.json"), JSON.stringify({ ...manifest, scripts: {} }));
    fs.writeFileSync(path.join(folder, "package.json"), "{}");
    run("npm", "pack", copy);
    fs.rmSync(copy, { recursive: true });
    run("npm", "install", "--offline", "--no-audit", `./typeof-schema-${manifest.version}.tgz`);

    const compilerOptions = {
      ...defaultOptions,
      module: "nodenext",
      moduleResolution: "nodenext",
      skipLibCheck: false,
      noEmit: false,
      declaration: true,
      outDir: "out",
    };
    fs.writeFileSync(
      path.join(folder, "tsconfig.json"),
      JSON.stringify({ compilerOptions, files: ["main.mts", "main.cts", "unnamed.mts"] }),
    );
    // The declaration of this file has to name `FromSchema`, which it does not import.
    fs.writeFileSync(
      path.join(folder, "unnamed.mts"),
      `import { wrapCompilerAsTypeGuard, type JSONSchema } from "typeof-schema";
      export const guardFor = <S extends JSONSchema>(schema: S) => wrapCompilerAsTypeGuard(() => () => true)(schema);`,
    );
    for (const name of ["main.mts", "main.cts"])
      fs.writeFileSync(path.join(folder, name), consumer);
  });
  afterAll(() => fs.rmSync(folder, { recursive: true }));

  test("brings no other package", () => {
    expect(
      fs.readdirSync(path.join(folder, "node_modules")).filter((name) => !name.startsWith(".")),
    ).toEqual(["typeof-schema"]);
  });

  test("has the manual", () => {
    expect(fs.readdirSync(path.join(folder, "node_modules/typeof-schema/docs"))).toEqual(
      fs.readdirSync(path.join(root, "docs")),
    );
  });

  test.each(versions)("compiles with TypeScript %s, and runs as ESM and as CJS", (version) => {
    fs.rmSync(path.join(folder, "out"), { recursive: true, force: true });
    expect(runCompiler(folder, version).errors).toEqual([]);
    for (const file of ["out/main.mjs", "out/main.cjs"]) {
      expect(JSON.parse(run(process.execPath, file))).toEqual({
        sum: 42,
        refused: true,
        returned: [{ unit: "kg" }, { type: "string" }, { const: "tag" }],
        names: values,
      });
    }
    expect(fs.readFileSync(path.join(folder, "out/main.d.mts"), "utf8")).not.toMatch(/\bany\b/);
  });

  test("has the command", () => {
    expect(run("npm", "exec", "--offline", "--", "typeof-schema", "--version").trim()).toContain(
      manifest.version,
    );
  });
});
