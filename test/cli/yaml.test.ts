import { rmSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { parseYaml } from "../../src/cli/declare/parse-yaml.js";
import { Problem } from "../../src/cli/problem.js";
import { Project } from "./project.js";

/** The place and cause of the refusal, or "accepted". Any other error fails the test. */
function verdict(text: string): string {
  try {
    parseYaml(text);
    return "accepted";
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return `${Object.values(error.position ?? {}).join(":")} ${error.message}`.trim();
  }
}

const api = `---
responses:
  404: &gone { description: Gone, since: 2024-01-02 }
  200:
    description: |
      Two
      lines
    <<: [*gone, { since: never, country: NO }]
  410: *gone
"<<": text
__proto__: [~, true, 0x10, 1.50]
`;
const gone = '{ "description": "Gone", "since": "2024-01-02" }';
const apiJson = `{
  "responses": {
    "404": ${gone},
    "200": { "description": "Two\\nlines\\n", "since": "2024-01-02", "country": "NO" },
    "410": ${gone}
  },
  "<<": "text",
  "__proto__": [null, true, 16, 1.5]
}`;

test("numeric keys, dates, anchors, merge keys, a BOM and CRLF give what JSON gives", () => {
  const project = new Project({
    "a.json": apiJson,
    "a.yaml": api,
    "a.yml": `\ufeff${api.replaceAll("\n", "\r\n")}`,
  }).install("yaml");
  expect(project.run("declare", "a.json", "a.yaml", "a.yml").status).toBe(0);
  const expected = project
    .read("a.d.json.ts")
    .replace(/\/\/ @ts-ignore.*\n.*\n$/, "export default json;\n");
  expect(project.read("a.d.yaml.ts")).toBe(expected);
  expect(project.read("a.d.yml.ts")).toBe(expected);
});

test("the value is the one that the library loads at run time", () => {
  expect(parseYaml(api)).toEqual(parse(api, { merge: true }));
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      const text = stringify({ first: value, again: value }, { merge: true });
      expect(parseYaml(text)).toEqual(parse(text));
    }),
  );
});

test("a YAML 1.1 document has its own booleans, and its dates stay text", () => {
  expect(parseYaml("%YAML 1.1\n---\n<<: { a: yes }\nb: 2024-01-02")).toEqual({
    a: true,
    b: "2024-01-02",
  });
});

test.each([
  ["# nothing\n", "the file is empty"],
  ["---\n", "the file is empty"],
  ["a: 1\n---\nb: 2", "2:1 a second document starts here; keep one in each file"],
  ["a: 1\n...\nb: 2", "3:1 a second document starts here; keep one in each file"],
  ["a: 1\nb: 2\na: 3", '3:1 duplicate key "a"'],
  ['200: a\n"200": b', '2:1 duplicate key "200"'],
  ["1.10: a", "1:1 YAML reads the key 1.10 as 1.1; put it in quotes"],
  ["null: a", "1:1 a key must be text; put it in quotes"],
  ["a: {{ name }}", "1:5 a key must be text; put it in quotes"],
  ["a: *b", "1:4 no anchor &b comes before this alias"],
  ["a: &a\n  b: *a", "2:6 *a is inside its own anchor"],
  ["<<: 1", "1:1 << can merge only mappings"],
  ["a: .nan", "1:4 JSON cannot hold this value"],
  ["a: !!binary AA==", "1:13 JSON cannot hold this !!binary value"],
  ["a: !!timestamp 2024-01-02", "1:16 JSON cannot hold this !!timestamp value"],
  ["a: !!set { b }", "1:10 JSON cannot hold this !!set value"],
  ["a: !Ref b", "1:4 invalid YAML: Unresolved tag: !Ref"],
  ["a:\n\tb: 1", "2:1 invalid YAML: Tabs are not allowed as indentation"],
  ["a: 1\n]", expect.stringMatching(/^2:1 invalid YAML: Unexpected/)],
])("refuses %j", (text, expected) => {
  expect(verdict(text)).toEqual(expected);
});

test("refuses an alias explosion, but not an anchor that is used often", () => {
  const levels = Array.from(
    { length: 30 },
    (_, level) => `- &a${level + 1} [${`*a${level}, `.repeat(9)}]`,
  );
  expect(verdict(["- &a0 lol", ...levels].join("\n"))).toMatch(/^7:\d+ aliases expand to many/);
  expect(verdict(`- &a { type: string }\n${"- *a\n".repeat(5000)}`)).toBe("accepted");
});

test("accepts 200 levels and refuses the next, through an alias too", () => {
  const nested = (levels: number, inner: string): string =>
    "[".repeat(levels) + inner + "]".repeat(levels);
  const tooDeep = /^\d+:\d+ nested more than 200 levels deep$/;
  expect(verdict(nested(200, "a"))).toBe("accepted");
  expect(verdict(nested(201, ""))).toMatch(tooDeep);
  expect(verdict("[".repeat(1_000_000))).toMatch(tooDeep);
  expect(verdict(`- &a ${nested(150, "")}\n- ${nested(50, "*a")}`)).toMatch(tooDeep);
});

test("refuses more tokens than the library can hold", () => {
  expect(verdict("\n".repeat(2_000_001))).toContain("over the limit of 2000000 YAML tokens");
});

test.each([
  [{}, ""],
  [{ "node_modules/yaml/package.json": '{ "version": "1.10.2" }' }, " at ^2.4.0, not 1.10.2"],
])("without a fit yaml package, says what to install and still does the JSON", (files, found) => {
  const project = new Project({ "a.yaml": "1", "b.json": "1", ...files });
  expect(project.run("declare", "a.yaml", "b.json")).toEqual({
    status: 1,
    stdout: "wrote b.d.json.ts\n1 written, 0 up to date, 1 failed\n",
    stderr: `a.yaml: reading YAML needs the package yaml${found}; run npm install --save-dev yaml@2\n`,
  });
});

describe("a folder's search", () => {
  test("takes YAML beside JSON only once it is declared", () => {
    const project = new Project({
      "a.json": "1",
      "api.yaml": "1",
      "deploy/pods.yml": "a: 1\n---\nb: 2",
      "mine.yaml": "1",
      "mine.d.yaml.ts": "export {};",
    }).install("yaml");
    const clean = { status: 0, stderr: "" };
    expect(project.run("declare", ".")).toMatchObject(clean);
    expect(project.run("declare", "--check", ".")).toEqual({ ...clean, stdout: "1 up to date\n" });

    project.run("declare", "api.yaml");
    project.write("api.yaml", "2");
    expect(project.run("declare", "--check", ".").stderr).toBe(
      "api.d.yaml.ts: stale; run typeof-schema declare on api.yaml\n",
    );
    rmSync(project.path("api.yaml"));
    expect(project.run("declare", "--check", ".").stderr).toContain("api.yaml no longer exists");
  });

  test("takes all YAML where there is no JSON", () => {
    const project = new Project({ "s/a.yaml": "1", "s/b.yml": "2" }).install("yaml");
    expect(project.run("declare", "s").stdout).toContain("2 written");
  });
});
