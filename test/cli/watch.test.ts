import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, renameSync, rmSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { bin, Project } from "./project.js";

test("--watch follows each kind of change, says a thing once, and ends on Ctrl-C", async () => {
  const project = new Project({ "s/a.json": '{ "$ref": "../out/b.json" }', "s/d.yaml": "first" });
  project.install("yaml").run("declare", "s/d.yaml");
  const watcher = spawn(process.execPath, [bin, "declare", "--watch", "s"], { cwd: project.root });
  onTestFinished(() => void watcher.kill());
  let stderr = "";
  watcher.stderr.on("data", (text) => (stderr += text));
  const until = (check: () => void) => vi.waitFor(check, { timeout: 60_000 });
  const holds = (name: string, text: string) =>
    until(() => expect(project.read(name)).toContain(text));

  await holds("s/a.d.json.ts", "b.json");
  project.write("out/b.json", '"appeared"');
  await holds("out/b.d.json.ts", "appeared");
  await holds("s/a.d.json.ts", "~link");

  project.write("out/b.json", "[");
  await until(() => expect(stderr).toContain("out/b.json:1:2: expected a value"));
  await holds("out/b.d.json.ts", "appeared");

  project.write("out/.b.swp", '"renamed"');
  renameSync(project.path("out/.b.swp"), project.path("out/b.json"));
  await holds("out/b.d.json.ts", "renamed");

  project.write("s/new/c.json", '"new"');
  await holds("s/new/c.d.json.ts", "new");
  rmSync(project.path("s/new/c.d.json.ts"));
  await holds("s/new/c.d.json.ts", "new");
  rmSync(project.path("s/new/c.json"));
  await until(() => expect(existsSync(project.path("s/new/c.d.json.ts"))).toBe(false));

  rmSync(project.path("s/d.yaml"));
  await until(() => expect(existsSync(project.path("s/d.d.yaml.ts"))).toBe(false));
  project.write("s/d.yaml", "back");
  await holds("s/d.d.yaml.ts", "back");

  expect(stderr.match(/does not exist/g)).toHaveLength(1);
  watcher.kill("SIGINT");
  expect(await once(watcher, "exit")).toEqual([null, "SIGINT"]);
});
