import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { root, withProject } from "./support/compiler.js";

const group = (schema, valid, invalid) => ({
  description: "a group",
  schema,
  tests: [
    ...valid.map((data) => ({ description: "a valid value", data, valid: true })),
    ...invalid.map((data) => ({ description: "an invalid value", data, valid: false })),
  ],
});

const score = (files, ...flags) =>
  withProject(files, {}, (folder) =>
    spawnSync(process.execPath, ["--import", "tsx", "bench/conformance.ts", folder, ...flags], {
      cwd: root,
      encoding: "utf8",
    }),
  );

test("counts sound schemas and caught values, each under its folder's draft", () => {
  const beside = group({ $ref: "#/$defs/any", $defs: { any: true }, type: "number" }, [1], ["a"]);
  const { status, stdout } = score({
    "tests/draft7/a.json": JSON.stringify([group({ type: "integer" }, [1], ["a", 1.5]), beside]),
    "tests/draft7/refRemote.json": "not read",
    "tests/draft2020-12/a.json": JSON.stringify([beside]),
  });
  expect(stdout).toBe(
    "typeof-schema: sound on 3 of 3 schemas, catches 2 of 4 invalid values (50.0%)\n",
  );
  expect(status).toBe(0);
});

test("names a type that refuses a valid value, which then earns no catch", () => {
  const { status, stdout } = score(
    { "tests/draft7/a.json": JSON.stringify([group({ type: "string" }, [1], [2])]) },
    "--drafts",
    "draft7",
  );
  expect(stdout).toContain(`unsound draft7/a.json: a group: refuses "a valid value"`);
  expect(stdout).toContain("sound on 0 of 1 schemas, catches 0 of 1");
  expect(status).toBe(1);
});

const store = {
  "src/schemas/json/app.json": JSON.stringify({
    type: "object",
    properties: { name: { type: "string", pattern: "^app-" }, port: { type: "integer" }, any: {} },
  }),
  "src/test/app/one.json": `{ "name": "app-a", "any": 1 }`,
  "src/test/app/two.yaml": "port: 80",
  "src/test/app/three.toml": "not read",
  "src/negative_test/app/name.yml": "name: other",
  "src/negative_test/app/port.json": `{ "port": true }`,
  "src/schemas/json/linked.json": JSON.stringify({
    type: "object",
    properties: { owner: { $ref: "person.json" } },
  }),
  "src/schemas/json/person.json": JSON.stringify({
    $ref: "https://www.schemastore.org/base#/definitions/name",
  }),
  "src/schemas/json/base.json": JSON.stringify({ definitions: { name: { type: "string" } } }),
  "src/test/linked/one.json": `{ "owner": "Ada" }`,
  "src/schemas/json/remote.json": JSON.stringify({ $ref: "https://example.com/other.json" }),
  "src/test/remote/one.json": "1",
};

test("scores SchemaStore's negative samples apart from the mutated ones, across files", () => {
  const { status, stdout } = score(store, "--missed");
  expect(stdout.split("\n")).toEqual([
    "Schemas skipped, for a reference that leaves the checkout: 1",
    "missed  app: name.yml",
    "typeof-schema: sound on 2 of 2 schemas, catches 1 of 2 invalid values (50.0%) and 3 of 3 mutated values (100.0%)",
    "",
  ]);
  expect(status).toBe(0);
});

test("passes the options on", () => {
  expect(score(store, "--options", "precise: true").stdout).toContain("2 of 2 invalid values");
});

test.each(["typebox", "sury"])("scores %s on the schemas that stand alone", (library) => {
  const { stdout } = score(store, "--library", library);
  expect(stdout).toContain(`skipped, since ${library} has no references option: 1`);
  expect(stdout).toMatch(new RegExp(`${library}: sound on 1 of 1 .* 2 of 2 mutated`));
});

test.each([
  [{}, /draft7 does not exist/],
  [{ "tests/draft7/a.json": "{}" }, /a\.json is not a list of test groups/],
  [{ "src/schemas/json/a.json": "{}" }, /No schema in .* has a sample/],
  [{ ...store, "src/test/app/bad.yml": "a: [" }, /bad\.yml cannot be read/],
  [store, /No library "zod"/, "--library", "zod"],
  [store, /sury takes no options/, "--library", "sury", "--options", "precise: true"],
  [store, /--options "precise: 1" does not compile/, "--options", "precise: 1"],
  [store, /--seconds takes a whole number/, "--seconds", "soon"],
])("says what is wrong with a folder or a flag: %#", (files, message, ...flags) => {
  const { status, stderr } = score(files, ...flags);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});
