import { describe, expect, test } from "vitest";
import { versions } from "../support/compiler.js";
import { assertions, bundler, compile, nodenext } from "./compile.js";
import { inFormatOne, Project } from "./project.js";

/** Each text is JSON and also an expression, so `as const` gives the type to expect. */
const documents = {
  schema: '{ "type": "object", "required": ["a"], "default": { "a": [1, {}, []] } }',
  text: '["*/", "`${a}`", "\\u2028\\u2029\\u0085", "\\ud800", "\\ufffd\\u0000", "名😀", "\\"\\\\"]',
  keys: '{ "*/": 1, "`": 2, "\\u2028": 3, "": 4, "0": 5, "new": 6, "constructor": 7, "json": 8, "Document": 9 }',
  comments:
    '{ "properties": { "a": { "description": "*/ x /*\\n@ts-expect-error", "deprecated": true }, "b": { "description": "@ts-expect-error" } } }',
  numbers: "[-0, -1.5, 1e21, 1e-7, 1e999, -1e999, 12345678901234567890]",
  empty: "{}",
  string: '"text"',
  boolean: "false",
};

const otherDocuments = {
  null: "null",
  proto: '{ "__proto__": { "a": 1 }, "twice": 1, "twice": 2 }',
  deep: `${'{"a":['.repeat(100)}"end"${"]}".repeat(100)}`,
};

function consumer(attributes: string): string {
  const imports = Object.keys({ ...documents, ...otherDocuments }).map(
    (name) => `import ${name}Json from "./${name}.json"${attributes};`,
  );
  const comparisons = Object.entries(documents).map(
    ([name, json]) => `const ${name}Value = ${json} as const;
      assert<Equal<typeof ${name}Json, typeof ${name}Value>>();`,
  );
  return `${imports.join("\n")}
    import type api from "./api.yaml";
    import type stored from "./stored.json";
    ${assertions}
    assert<Equal<typeof api, { readonly a: readonly [1] }>>();
    assert<Equal<api.Document, typeof api>>();
    assert<Equal<schemaJson.Document, typeof schemaJson>>();
    assert<Equal<typeof stored, 1>>();
    const record: Record<string, unknown> = schemaJson;
    ${comparisons.join("\n")}
    assert<Equal<typeof nullJson, null>>();
    assert<Equal<typeof protoJson, { readonly __proto__: { readonly a: 1 }; readonly twice: 2 }>>();
    const end = deepJson${".a[0]".repeat(100)};
    assert<Equal<typeof end, "end">>();
    // @ts-expect-error The comparison tells a literal from any.
    assert<Equal<typeof stringJson, any>>();`;
}

describe.each(versions)("TypeScript %s", (compiler) => {
  test.each([
    ["bundler", bundler],
    ["nodenext", nodenext],
  ])("imports exact literal types under %s, in ESM and CommonJS packages", (name, options) => {
    const project = new Project().install("yaml");
    for (const type of ["module", "commonjs"]) {
      const keyword = compiler === "5.0" ? "assert" : "with";
      const needsAttributes = name === "nodenext" && type === "module";
      project.write(
        `${type}/main.ts`,
        consumer(needsAttributes ? ` ${keyword} { type: "json" }` : ""),
      );
      project.write(`${type}/api.yaml`, "a: [1]");
      for (const [file, json] of Object.entries({ ...documents, ...otherDocuments })) {
        project.write(`${type}/${file}.json`, json);
      }
    }
    expect(project.run("declare", ".", "module/api.yaml", "commonjs/api.yaml").status).toBe(0);
    for (const type of ["module", "commonjs"]) {
      project.write(`${type}/stored.d.json.ts`, inFormatOne("1"));
      project.write(`${type}/package.json`, JSON.stringify({ type }));
    }
    expect(compile(project, compiler, options)).toEqual([]);
  });
});

test("a top-level __esModule key hides the default import, but not the namespace", () => {
  const project = new Project({
    "a.json": '{ "__esModule": true, "type": "string" }',
    "default.ts": 'import a from "./a.json";',
    "namespace.ts": 'import * as a from "./a.json"; export const type: "string" = a.type;',
  });
  project.run("declare", "a.json");
  expect(compile(project, "7.1", bundler)).toEqual([
    expect.stringMatching(/^default\.ts: TS1192 .*no default export/),
  ]);
});

test.each(["5.0", "7.1"] as const)("TypeScript %s emits a document's type by name", (version) => {
  const project = new Project({
    "a.json": '{ "properties": { "kept": { "description": "@internal" } } }',
    "main.ts": `import a from "./a.json";
      export const held = { a };
      export const copy = { ...a.properties };`,
  });
  project.run("declare", "a.json");
  const emit = { noEmit: false, declaration: true, stripInternal: true, outDir: "out" };
  expect(compile(project, version, { ...bundler, ...emit })).toEqual([]);
  expect(project.read("out/main.d.ts")).toMatch(/a: \w+\.Document;[^]*kept/);
});
