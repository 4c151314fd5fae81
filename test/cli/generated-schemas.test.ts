import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Ajv, type SchemaValidateFunction } from "ajv";
import formats from "ajv-formats";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { wrapCompilerAsParser } from "../../src/index.js";
import { assertions, compile, fromSource, nodenext } from "./compile.js";
import {
  cases as plain,
  computed,
  computedPreamble,
  otherFile,
  preamble,
} from "./generate-cases.js";
import { Project, repository } from "./project.js";

const cases = [...plain, ...computed];
const files = {
  "package.json": '{ "type": "module" }',
  "other.ts": otherFile,
  "models.ts": [preamble, ...plain.map(([, source]) => source)].join("\n"),
  "computed.ts": [computedPreamble, ...computed.map(([, source]) => source)].join("\n"),
};
const project = new Project(files).install("ts-json-schema-generator", "zod");
const result = project.run("generate", "models.ts", "computed.ts");

buildSync({
  stdin: {
    contents: 'export * from "./models.schema.ts"; export * from "./computed.schema.ts";',
    resolveDir: project.root,
  },
  outfile: project.path("schemas.cjs"),
  alias: { "typeof-schema": join(repository, "src/index.ts") },
  bundle: true,
  format: "cjs",
});
const schemas = createRequire(import.meta.url)(project.path("schemas.cjs"));
const constantOf = (name: string): string =>
  Object.keys(schemas).find((key) => key.toLowerCase() === `${name.toLowerCase()}schema`) ?? "";
const schemaOf = (name: string) => schemas[constantOf(name)];

test("each exported type gets a schema", () => {
  expect(result).toMatchObject({ status: 0, stderr: "" });
  expect(Object.keys(schemas)).toHaveLength(cases.length);
  expect(Object.keys(schemas)).toEqual(expect.arrayContaining(["townSchema", "httpErrorSchema"]));
});

test.each(cases)("%s passes Ajv's strict mode and tells good from bad", (name, _, good, ...bad) => {
  // No draft-07 schema for a tuple with a rest of another type passes `strictTuples`.
  const ajv = new Ajv({ strict: true, strictTuples: name !== "Trip" });
  formats.default(ajv);
  const validate = ajv.compile(schemaOf(name));
  expect(validate(good)).toBe(true);
  expect(bad.map((value) => validate(value))).toEqual(bad.map(() => false));
});

test("comments become annotations, and their text stays text", () => {
  expect(schemaOf("Signup")).toMatchObject({
    description: "A new user.",
    properties: {
      name: { description: 'Ends *\\/ nothing, ${runs} "nothing" \u202e' },
      seats: { default: 1 },
      nick: { deprecated: true, description: "Deprecated: use name" },
    },
  });
  expect(schemaOf("Tuning").properties).toMatchObject({
    wait: { description: "Default: 60 * 1000" },
    colour: { description: "Default: Colour.Red" },
    label: { description: "Default: undefined" },
    since: { description: "Default: new Date()" },
    shade: { default: "red" },
  });
  expect(project.read("models.schema.ts")).not.toContain("\u202e");
  expect(schemaOf("ZodInput")).not.toHaveProperty("description");
});

test("a keyword on `$comment` revives each Date, and no string that only looks like one", () => {
  const revive: SchemaValidateFunction = (comment, data, _schema, context) => {
    if (comment === "Date" && context)
      context.parentData[context.parentDataProperty] = new Date(data);
    return true;
  };
  const ajv = new Ajv({ strict: true }).removeKeyword("$comment");
  ajv.addKeyword({ keyword: "$comment", modifying: true, post: true, validate: revive });
  formats.default(ajv);
  const makeParser = wrapCompilerAsParser((schema) => ajv.compile(schema));
  const { parse } = makeParser(schemaOf("Meeting"));
  const text = "2030-05-01T09:00:00Z";
  const at = new Date(text);
  expect(parse({ at: text, until: text, text })).toEqual({ at, until: at, text });
  expect(parse({ at: text, until: null })).toEqual({ at, until: null });
  expect(makeParser(schemaOf("Shift")).parse({ at: text, kind: "off" })).toEqual({
    at,
    kind: "off",
  });
});

test("a union keeps the order in which it is written", () => {
  expect(schemaOf("Size").enum).toEqual(["S", "L"]);
  expect(schemaOf("Choice").enum).toEqual(["auto", 0, false, null]);
});

test("--check passes what format 1 wrote for each kind of type", () => {
  const stored = (name: string) =>
    readFileSync(join(repository, "test/cli/format-1", `${name}.txt`));
  const names = ["models.ts", "other.ts", "models.schema.ts"];
  const old = new Project(Object.fromEntries(names.map((name) => [name, stored(name)])));
  expect(old.install("ts-json-schema-generator").run("generate", "--check", "models.ts")).toEqual({
    status: 0,
    stdout: "1 up to date\n",
    stderr: "",
  });
});

test("one Ajv takes a type with `@id`, and a type that uses it twice", () => {
  const ajv = new Ajv({
    validateFormats: false,
    schemas: [schemaOf("Coin"), { ...schemaOf("Purse"), $id: "purse" }],
  });
  expect(ajv.validate("urn:example:coin", { spot: { street: "ab" } })).toBe(true);
  expect(ajv.validate("purse", { a: { spot: {} }, b: { spot: {} } })).toBe(false);
});

test("the bytes depend neither on the project's place nor on the other files of the call", () => {
  const moved = Object.entries(files).map(([name, text]) => [`deep/er/${name}`, `\n${text}`]);
  const other = new Project(Object.fromEntries(moved)).install("ts-json-schema-generator", "zod");
  other.write("first.ts", 'export type First = "y" | "x" | "kind" | "ring" | "L" | "S" | 2 | 1;');
  other.run("generate", "first.ts", "deep/er/computed.ts", "deep/er/models.ts");
  for (const module of ["models.schema.ts", "computed.schema.ts"]) {
    expect(other.read(`deep/er/${module}`)).toBe(project.read(module));
  }
});

const conversions = {
  Meeting: '[{ pattern: { $comment: "Date" }; output: Date }]',
  Shift: '[{ pattern: { $comment: "Date" }; output: Date }]',
  Link: '[{ pattern: { $comment: "RegExp" }; output: RegExp }, { pattern: { $comment: "URL" }; output: URL }]',
};

/** Compiles only if a parser with `precise` returns each type itself. */
const parsing = `import { wrapCompilerAsParser } from "typeof-schema";
  import type * as models from "./models.js";
  import * as schemas from "./models.schema.js";
  ${assertions}
  const compiler = () => () => true;
  ${plain
    .map(([name]) => {
      const options = name in conversions ? `; deserialize: ${conversions[name]}` : "";
      return `const parsed${name} = wrapCompilerAsParser<{ precise: true${options} }>(compiler)(schemas.${constantOf(name)}).parse(0);
        assert<Equal<typeof parsed${name}, models.${name === "Main" ? "default" : name}>>();`;
    })
    .join("\n")}
  const unconverted = wrapCompilerAsParser<{ precise: true }>(compiler)(schemas.meetingSchema).parse(0);
  assert<Equal<typeof unconverted.at, string>>();`;

test.each(["5.0", "7.1"] as const)(
  "TypeScript %s compiles the module, parses to its types, and says where one has drifted",
  (version) => {
    project.write("parsing.ts", parsing);
    project.write("drifted/other.ts", otherFile);
    project.write("drifted/models.ts", files["models.ts"].replace("on: boolean", "on: string"));
    const [start = "", ...statements] = project.read("models.schema.ts").split("\nexport ");
    const main = statements.find((statement) => statement.includes("<Main>"));
    project.write("drifted/models.schema.ts", `${start}\nexport ${main}`);

    const errors = compile(project, version, {
      ...nodenext,
      ...fromSource,
      noErrorTruncation: true,
    });
    // Zod's own declarations need TypeScript 5.4.
    const ours = errors.filter((error) => !error.includes("node_modules/zod/"));
    expect(ours.map((error) => [error.split(":")[0], error])).toEqual([
      ["drifted/models.schema.ts", expect.stringContaining("at $.on: the type has a string")],
    ]);
  },
);
