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

test.each([
  [{}, /draft7 does not exist/],
  [{ "tests/draft7/a.json": "{}" }, /a\.json is not a list of test groups/],
])("says what is wrong with a folder", (files, message) => {
  const { status, stderr } = score(files);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});
