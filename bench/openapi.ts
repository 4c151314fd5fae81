// Compares `Model` and `Paths` with the types that openapi-typescript generates for a description.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import { parse } from "yaml";
import { modelSchema } from "../src/openapi.js";
import { isDraft2020 } from "../src/openapi/description.js";
import { literal, root, runCompiler, withProject } from "../test/support/compiler.js";
import { printTable } from "./measure.js";

const [file, getPath] = process.argv.slice(2);
if (!file || !getPath) {
  throw new Error("Name an OpenAPI 3 description, and a path whose GET requires no parameter.");
}
const source = fs.readFileSync(file, "utf8");
const extension = path.extname(file);
const document = extension === ".json" ? JSON.parse(source) : parse(source, { merge: true });
const models: Record<string, { example?: unknown }> | undefined = document.components?.schemas;
if (!models)
  throw new Error(`${file} has no components.schemas: openapi-typescript needs OpenAPI 3.`);

const tools = [
  {
    name: "typeof-schema",
    command: [path.join(root, "dist/bin.js"), "declare", `api${extension}`],
    output: `api.d${extension}.ts`,
    header: `import type { Model, Paths } from "typeof-schema/openapi"; import type api from "./api${extension}"; type paths = Paths<api.Document>;`,
    model: (name: string) => `Model<api.Document, ${literal(name)}>`,
  },
  {
    name: "openapi-typescript",
    command: [
      path.join(root, "node_modules/openapi-typescript/bin/cli.js"),
      `api${extension}`,
      "-o",
      "api.d.ts",
    ],
    output: "api.d.ts",
    header: 'import type { components, paths } from "./api.js";',
    model: (name: string) => `components["schemas"][${literal(name)}]`,
  },
];

/** A copy of `data` in which the last string is a number. */
const spoilt = (data: unknown): unknown =>
  JSON.parse(JSON.stringify(data).replace(/^(.*[^\\]"):"(?:[^"\\]|\\.)*"/s, "$1:0"));

// Ajv says which of the models' examples are valid, and which of their spoilt copies are not.
const valid: [string, unknown][] = [];
const invalid: [string, unknown][] = [];
const options = {
  validateFormats: false,
  inlineRefs: false,
  logger: false,
  code: { optimize: false },
} as const;
for (const [name, { example }] of Object.entries(models)) {
  if (example === undefined) continue;
  const ajv = isDraft2020(document) ? new Ajv2020(options) : new Ajv(options);
  const isValid = ajv.compile(modelSchema(document, name));
  if (!isValid(example)) continue;
  valid.push([name, example]);
  if (!isValid(spoilt(example))) invalid.push([name, spoilt(example)]);
}

const count = (figure: number): string => figure.toLocaleString("en-US");

const columns = tools.map(({ command, output, header, model }) => {
  const settings = { allowArbitraryExtensions: true, lib: ["es2022", "dom"] };
  return withProject({ [`api${extension}`]: source }, settings, (folder) => {
    const { status, stderr } = spawnSync(process.execPath, command, { cwd: folder });
    if (status !== 0) throw new Error(`${command[0]} failed:\n${stderr}`);
    const check = (lines: string[]) => {
      fs.writeFileSync(path.join(folder, "main.ts"), [header, ...lines].join("\n"));
      return runCompiler(folder, "6.0");
    };
    // An example is written as a type, so that neither tool refuses the keys that its model omits.
    const refused = (examples: [string, unknown][]): number => {
      const { errors } = check(
        examples.map(
          ([name, data], index) =>
            `export const fit${index} = (data: ${literal(data)}): ${model(name)} => data;`,
        ),
      );
      return new Set(errors.map(({ line }) => line)).size;
    };
    const cost = (lines: string[]): string => {
      const run = check([
        "type Values<Data> = Data extends unknown ? Data[keyof Data] : never;",
        ...lines,
      ]);
      if (run.errors[0]) throw new Error(run.errors[0].text);
      return `${count(run.instantiations)} (${run.checkSeconds.toFixed(1)} s)`;
    };
    return [
      `${valid.length - refused(valid)} of ${valid.length}`,
      `${refused(invalid)} of ${invalid.length}`,
      cost([
        'import createClient from "openapi-fetch";',
        `const { data } = await createClient<paths>().GET(${literal(getPath)});`,
        "export declare const values: Values<typeof data>;",
      ]),
      cost(
        Object.keys(models).map(
          (name, index) => `export declare const model${index}: Values<${model(name)}>;`,
        ),
      ),
      `${count(Math.round(fs.statSync(path.join(folder, output)).size / 1000))} kB`,
    ];
  });
});

const rows = [
  "Valid examples accepted",
  "Spoilt examples refused",
  "One openapi-fetch call",
  `All ${Object.keys(models).length} models`,
  "Declaration file",
];
printTable(
  `${path.basename(file)}: instantiations and check time on TypeScript 6.0`,
  ["", ...tools.map(({ name }) => name)],
  rows.map((row, index) => [row, ...columns.map((column) => column[index])]),
);
