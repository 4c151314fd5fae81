import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Project, repository } from "./project.js";

const usage = "Usage: typeof-schema declare [--check | --watch] PATH...\n";
const generateUsage = "Usage: typeof-schema generate [--check] FILE... [--type NAME]...\n";
const usages = { declare: usage, generate: generateUsage };

test.each([["--help"], ["-h"], ["declare", "a.json", "--help"]])("%s shows help", (...args) => {
  const project = new Project({ "a.json": "1" });
  const { status, stdout, stderr } = project.run(...args);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toContain(usage);
  expect(stdout).toContain(generateUsage);
  expect(project.list()).toEqual(["a.json"]);
});

test("--version is the package's version, whatever project it runs in", () => {
  const { version } = JSON.parse(readFileSync(join(repository, "package.json"), "utf8"));
  const project = new Project({ "package.json": '{ "version": "99.0.0" }' });
  expect(project.run("--version")).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
});

test.each([
  [[], "no command given"],
  [["a.json"], 'unknown command "a.json"'],
  [["declare"], "declare needs at least one file or folder"],
  [["declare", "a.json", ""], "a path is empty"],
  [["declare", "--chekc", "a.json"], "unknown option --chekc"],
  [["declare", "--constructor", "a.json"], "unknown option --constructor"],
  [["declare", "--check=false", "a.json"], "--check takes no value"],
  [["declare", "--open", "a.json"], "unknown option --open"],
  [["declare", "--watch", "--check", "a.json"], "--watch does not go with --check"],
  [["generate", "--watch", "a.ts"], "unknown option --watch"],
  [["generate"], "generate needs at least one file"],
  [["generate", "a.ts", "--type"], "--type needs a value"],
  [["generate", "a.ts", "--out", "--check"], "--out needs a value"],
  [["generate", "a.ts", "b.ts", "--type", "A"], "--type and --out go with a single file"],
  [
    ["generate", "a.ts", "--out", "a.d.ts"],
    "--out must name a .ts, .mts or .cts file that is not a declaration",
  ],
])("%j is a usage mistake", (args, message) => {
  const project = new Project({ "a.json": "1" });
  expect(project.run(...args)).toEqual({
    status: 2,
    stdout: "",
    stderr: `typeof-schema: ${message}\n${usages[args[0]] ?? usage + generateUsage}`,
  });
  expect(project.list()).toEqual(["a.json"]);
});

test("a name that starts with a dash is a path after --", () => {
  const project = new Project({ "-a.json": "1" });
  expect(project.run("declare", "--", "-a.json").status).toBe(0);
  expect(project.list()).toEqual(["-a.d.json.ts", "-a.json"]);
});
