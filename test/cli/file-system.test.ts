import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdirSync, readlinkSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { bin, Project } from "./project.js";

// Links, modes, signals and the printed separators are those of POSIX.
const describePosix = describe.skipIf(process.platform === "win32");

describePosix("folders", () => {
  test("are searched in order at any depth, without node_modules and dot names", () => {
    const project = new Project({
      "b.json": "1",
      "a/deep/c.json": "1",
      "a/node_modules/x/d.json": "1",
      "Z.json/e.json": "1",
      ".vscode/f.json": "1",
      "._b.json": "\0",
      "notes.txt": "",
    });
    expect(project.run("declare", ".")).toEqual({
      status: 0,
      stdout:
        "wrote Z.json/e.d.json.ts\nwrote a/deep/c.d.json.ts\nwrote b.d.json.ts\n" +
        "3 written, 0 up to date\n",
      stderr: "",
    });
    expect(project.run("declare", ".vscode/", "a/node_modules/x/d.json").stdout).toBe(
      "wrote .vscode/f.d.json.ts\nwrote a/node_modules/x/d.d.json.ts\n2 written, 0 up to date\n",
    );
  });

  test("without JSON fail, so that a check of the wrong folder cannot pass", () => {
    expect(new Project({ "src/a.ts": "" }).run("declare", "--check", "src")).toMatchObject({
      status: 1,
      stderr: "src: no JSON or YAML files in this folder\n",
    });
  });

  test("may hold a tsconfig.json with comments, unless it is named", () => {
    const project = new Project({ "tsconfig.json": "// ok\n{}", "tsconfig.schema.json": "{}" });
    expect(project.run("declare", ".")).toEqual({
      status: 0,
      stdout: "wrote tsconfig.schema.d.json.ts\n1 written, 0 up to date\n",
      stderr: "tsconfig.json: skipped, a compiler configuration that is not plain JSON\n",
    });
    expect(project.run("declare", ".", "tsconfig.json")).toMatchObject({
      status: 1,
      stderr: "tsconfig.json:1:1: JSON does not allow comments\n",
    });
  });

  test("and files that overlap count each file once", () => {
    const project = new Project({ "s/a.json": "1" });
    symlinkSync("s", project.path("alias"));
    expect(project.run("declare", "s", "./s/a.json", "alias", project.path("s")).stdout).toBe(
      "wrote ./s/a.d.json.ts\n1 written, 0 up to date\n",
    );
  });
});

test("a named declaration stands for its JSON file", () => {
  const project = new Project({ "a.json": "1" });
  project.run("declare", ".");
  expect(project.run("declare", "a.d.json.ts", "a.json").stdout).toBe("0 written, 1 up to date\n");
  project.write("a.json", "2");
  expect(project.run("declare", "--check", "a.d.json.ts").stderr).toContain("a.d.json.ts: stale");
});

describePosix("links and special files", () => {
  test("a linked file is declared beside the link, and a linked folder is not entered", () => {
    const project = new Project({ "outside/real.json": "1", "s/notes.txt": "" });
    symlinkSync("../outside/real.json", project.path("s/link.json"));
    symlinkSync("../outside", project.path("s/out"));
    symlinkSync(".", project.path("s/loop"));
    expect(project.run("declare", "s")).toEqual({
      status: 0,
      stdout: "wrote s/link.d.json.ts\n1 written, 0 up to date\n",
      stderr: "",
    });
    expect(project.list("outside")).toEqual(["real.json"]);
  });

  test("a dead link, a loop and a pipe are each refused", () => {
    const project = new Project();
    symlinkSync("gone", project.path("dead.json"));
    symlinkSync("loop.json", project.path("loop.json"));
    project.spawn("mkfifo", ["pipe.json"]);
    expect(project.run("declare", ".")).toMatchObject({
      status: 1,
      stderr:
        "dead.json: cannot read: no such file or directory\n" +
        "loop.json: cannot read: too many symbolic links encountered\n" +
        "pipe.json: not a regular file\n",
    });
  });

  test("a link or a folder in a declaration's place stays", () => {
    const project = new Project({ "a.json": "1", "b.json": "2", "c.json": "3" });
    project.run("declare", "a.json");
    symlinkSync("a.d.json.ts", project.path("b.d.json.ts"));
    mkdirSync(project.path("c.d.json.ts"));
    expect(project.run("declare", ".")).toMatchObject({
      status: 1,
      stderr:
        "b.d.json.ts: a symbolic link is in the way; move or delete it\n" +
        "c.d.json.ts: a folder is in the way; move or delete it\n",
    });
    expect(readlinkSync(project.path("b.d.json.ts"))).toBe("a.d.json.ts");
    expect(project.read("a.d.json.ts")).toContain("type Document = 1;");
  });

  test("control characters in names are printed as escapes", () => {
    const project = new Project({ "a\u001b[2J.json": "1", "b\n\u009b.json": "" });
    expect(project.run("declare", ".")).toEqual({
      status: 1,
      stdout: "wrote a\\u001b[2J.d.json.ts\n1 written, 0 up to date, 1 failed\n",
      stderr: "b\\u000a\\u009b.json: the file is empty\n",
    });
  });
});

/** A preloaded script that presses Ctrl-C when the command calls a function of `fs`. */
const interruptIn = (call: string): string => `
  const fs = require("node:fs");
  const original = fs.${call};
  fs.${call} = (file, ...rest) => {
    if (!/\\.[cm]js$/.test(file)) process.kill(process.pid, "SIGINT");
    return original(file, ...rest);
  };
  require("node:module").syncBuiltinESMExports();`;

describePosix("failures", () => {
  test("an unreadable or unwritable folder is named, and the others are done", () => {
    const project = new Project({ "closed/a.json": "1", "fixed/a.json": "1", "open/a.json": "1" });
    const modes = { ".": 0o755, closed: 0o000, fixed: 0o555, open: 0o777 };
    for (const [name, mode] of Object.entries(modes)) chmodSync(project.path(name), mode);
    // Modes do not bind root.
    const user = process.getuid?.() === 0 ? { uid: 65534 } : {};
    try {
      expect(project.spawn(process.execPath, [bin, "declare", "."], user)).toEqual({
        status: 1,
        stdout: "wrote open/a.d.json.ts\n1 written, 0 up to date, 2 failed\n",
        stderr:
          "closed: cannot read: permission denied\n" +
          "fixed/a.d.json.ts: cannot write: permission denied\n",
      });
    } finally {
      for (const name of Object.keys(modes)) chmodSync(project.path(name), 0o755);
    }
  });

  test("a write that fails halfway leaves the old declaration and no temporary file", () => {
    const project = new Project({ "a.json": "1" });
    project.run("declare", ".");
    const before = project.read("a.d.json.ts");
    project.write("a.json", JSON.stringify("x".repeat(100_000)));
    const limited = ["-c", 'ulimit -f 8 && exec "$@"', "sh", process.execPath, bin, "declare", "."];
    expect(project.spawn("sh", limited)).toMatchObject({
      status: 1,
      stderr: "a.d.json.ts: cannot write: file too large\n",
    });
    expect(project.read("a.d.json.ts")).toBe(before);
    expect(project.list()).toEqual(["a.d.json.ts", "a.json"]);
  });

  test("an interrupt in the middle of a write stops the run and leaves no temporary file", () => {
    const project = new Project({
      "s/a.json": "1",
      "s/b.json": "2",
      "s/c.json": "3",
      "interrupt.cjs": interruptIn("fsyncSync"),
    });
    const result = project.spawn(process.execPath, ["-r", "./interrupt.cjs", bin, "declare", "s"]);
    expect(result.status).toBeNull();
    expect(project.list("s")).toEqual(["a.d.json.ts", "a.json", "b.json", "c.json"]);
  });

  test.each([
    ["reading", "readFileSync", ["a.json"]],
    ["writing", "fsyncSync", ["a.d.json.ts", "a.json"]],
  ])("an interrupt while %s the only file ends the process", (_step, call, files) => {
    const project = new Project({ "s/a.json": "1", "interrupt.cjs": interruptIn(call) });
    const result = project.spawn(process.execPath, ["-r", "./interrupt.cjs", bin, "declare", "s"]);
    expect(result).toEqual({ status: null, stdout: "", stderr: "" });
    expect(project.list("s")).toEqual(files);
  });

  test("a closed output does not stop the work", async () => {
    const project = new Project({ "a.json": "1", "b.json": "2", "c.json": "3" });
    const child = spawn(process.execPath, [bin, "declare", "."], { cwd: project.root });
    child.stdout.destroy();
    expect(await once(child, "exit")).toEqual([0, null]);
    expect(project.list()).toContain("c.d.json.ts");
  });
});
