import { describe, expect, test } from "vitest";
import { assertions, bundler, compile, nodenext } from "./compile.js";
import { Project } from "./project.js";

/** Each text is JSON and also an expression, so `as const` gives the type to expect. */
const documents = {
  schema: '{ "type": "object", "required": ["a"], "default": { "a": [1, {}, []] } }',
  text: '["*/", "`${a}`", "\\u2028\\u2029\\u0085", "\\ud800", "\\ufffd\\u0000", "名😀", "\\"\\\\"]',
  keys: '{ "*/": 1, "`": 2, "\\u2028": 3, "": 4, "0": 5, "new": 6, "constructor": 7, "json": 8 }',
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
    ${assertions}
    ${comparisons.join("\n")}
    assert<Equal<typeof nullJson, null>>();
    assert<Equal<typeof protoJson, { readonly __proto__: { readonly a: 1 }; readonly twice: 2 }>>();
    const end = deepJson${".a[0]".repeat(100)};
    assert<Equal<typeof end, "end">>();
    // @ts-expect-error The comparison tells a literal from any.
    assert<Equal<typeof stringJson, any>>();`;
}

describe.each(["typescript-5.0", "typescript-5.9", "typescript", "typescript-7.1"])(
  "%s",
  (compiler) => {
    test.each([
      ["bundler", bundler],
      ["nodenext", nodenext],
    ])("imports exact literal types under %s, in ESM and CommonJS packages", (name, options) => {
      const project = new Project();
      for (const type of ["module", "commonjs"]) {
        const keyword = compiler === "typescript-5.0" ? "assert" : "with";
        const needsAttributes = name === "nodenext" && type === "module";
        project.write(
          `${type}/main.ts`,
          consumer(needsAttributes ? ` ${keyword} { type: "json" }` : ""),
        );
        for (const [file, json] of Object.entries({ ...documents, ...otherDocuments })) {
          project.write(`${type}/${file}.json`, json);
        }
      }
      expect(project.run("declare", ".").status).toBe(0);
      for (const type of ["module", "commonjs"]) {
        project.write(`${type}/package.json`, JSON.stringify({ type }));
      }
      expect(compile(project, compiler, options)).toBe("exit 0");
    });
  },
);

test("a top-level __esModule key hides the default import, but not the namespace", () => {
  const project = new Project({
    "a.json": '{ "__esModule": true, "type": "string" }',
    "default.ts": 'import a from "./a.json";',
    "namespace.ts": 'import * as a from "./a.json"; export const type: "string" = a.type;',
  });
  project.run("declare", "a.json");
  expect(compile(project, "typescript-7.1", bundler)).toMatch(
    /^default\.ts.*TS1192.*no default export\.\s+exit [12]$/,
  );
});
