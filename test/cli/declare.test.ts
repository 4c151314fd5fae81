import { rmSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { bin, inFormatOne, Project } from "./project.js";

describe("declare", () => {
  test("writes a declaration, leaves a current one untouched and replaces a stale one", () => {
    const project = new Project({ "user.schema.json": '"one"' });
    expect(project.run("declare", "user.schema.json")).toEqual({
      status: 0,
      stdout: "wrote user.schema.d.json.ts\n1 written, 0 up to date\n",
      stderr: "",
    });
    expect(project.read("user.schema.d.json.ts")).toContain('type Document = "one";');

    const { ino, mtimeMs } = statSync(project.path("user.schema.d.json.ts"));
    expect(project.run("declare", "user.schema.json").stdout).toBe("0 written, 1 up to date\n");
    expect(statSync(project.path("user.schema.d.json.ts"))).toMatchObject({ ino, mtimeMs });

    project.write("user.schema.json", "null");
    expect(project.run("declare", "user.schema.json").status).toBe(0);
    expect(project.read("user.schema.d.json.ts")).toContain("type Document = null;");
    expect(project.list()).toEqual(["user.schema.d.json.ts", "user.schema.json"]);
  });

  test("gives the same bytes whatever the name, BOM, line endings, spacing or escapes", () => {
    const clean = '{\n  "名前": ["Привет", "😀"]\n}\n';
    const project = new Project({
      "clean.json": clean,
      "bom.json": `\ufeff${clean}`,
      "crlf.json": clean.replaceAll("\n", "\r\n"),
      "схема 名.json": '{"\\u540d\\u524d":["Привет","\\ud83d\\ude00"]}',
    });
    expect(project.run("declare", ".").status).toBe(0);
    const expected = project.read("clean.d.json.ts");
    expect(expected).toContain('readonly "名前": readonly ["Привет", "😀"];');
    for (const name of ["bom", "crlf", "схема 名"]) {
      expect(project.read(`${name}.d.json.ts`)).toBe(expected);
    }
  });

  test("names each bad file and still does the others", () => {
    const project = new Project({
      "a.json": '{\n  "a": 1,\n}',
      "b.json": Buffer.from("\ufeff{}", "utf16le"),
      "c.json": Buffer.from('\n"\xe9"', "latin1"),
      "d.json": "{}",
      "e.toml": "{}",
    });
    expect(project.run("declare", "gone.json", "e.toml", ".")).toEqual({
      status: 1,
      stdout: "wrote d.d.json.ts\n1 written, 0 up to date, 5 failed\n",
      stderr: [
        "gone.json: cannot read: no such file or directory",
        "e.toml: the name does not end in .json, .yaml or .yml",
        "a.json:2:9: JSON does not allow a trailing comma",
        "b.json: the file is UTF-16; save it as UTF-8",
        "c.json:2: invalid UTF-8; save the file as UTF-8\n",
      ].join("\n"),
    });
    expect(project.list().filter((name) => name.endsWith(".ts"))).toEqual(["d.d.json.ts"]);
  });

  test("keeps the last declaration of a file that has turned bad", () => {
    const project = new Project({ "a.json": "1" });
    project.run("declare", ".");
    project.write("a.json", "{");
    expect(project.run("declare", ".").status).toBe(1);
    expect(project.read("a.d.json.ts")).toContain("type Document = 1;");
  });

  test("writes and checks a megabyte of nested arrays in a 64 MB heap", () => {
    const nest = `${"[".repeat(15)}${"]".repeat(15)}`;
    const project = new Project({ "a.json": `[${Array(30_000).fill(nest).join()}]` });
    const limited = ["--max-old-space-size=64", bin, "declare", "a.json"];
    expect(project.spawn(process.execPath, limited).status).toBe(0);
    expect(project.spawn(process.execPath, [...limited, "--check"]).status).toBe(0);
  });

  test("takes 20 MB and refuses one byte more", () => {
    const limit = 20 * 1024 * 1024;
    const project = new Project({
      "at.json": "1".padEnd(limit),
      "over.json": "1".padEnd(limit + 1),
    });
    expect(project.run("declare", ".")).toEqual({
      status: 1,
      stdout: "wrote at.d.json.ts\n1 written, 0 up to date, 1 failed\n",
      stderr: "over.json: the file is over the limit of 20 MB (20971521 bytes)\n",
    });
  });
});

describe("--check", () => {
  test("names each stale or missing declaration and writes nothing", () => {
    const project = new Project({ "current.json": "1", "stale.json": "1" });
    project.run("declare", ".");
    expect(project.run("declare", "--check", ".")).toEqual({
      status: 0,
      stdout: "2 up to date\n",
      stderr: "",
    });

    project.write("stale.json", "2");
    project.write("new.json", "3");
    const snapshot = (): string[][] => project.list().map((name) => [name, project.read(name)]);
    const before = snapshot();
    expect(project.run("declare", ".", "--check")).toEqual({
      status: 1,
      stdout: "1 up to date, 2 failed\n",
      stderr:
        "new.d.json.ts: missing; run typeof-schema declare on new.json\n" +
        "stale.d.json.ts: stale; run typeof-schema declare on stale.json\n",
    });
    expect(snapshot()).toEqual(before);
  });

  test("takes a declaration with CRLF and a BOM as ours and up to date", () => {
    const project = new Project({ "a.json": '{ "a": "x\\r\\ny" }' });
    project.run("declare", ".");
    const checkedOut = `\ufeff${project.read("a.d.json.ts").replaceAll("\n", "\r\n")}`;
    project.write("a.d.json.ts", checkedOut);
    expect(project.run("declare", "--check", ".").status).toBe(0);
    expect(project.run("declare", ".").status).toBe(0);
    expect(project.read("a.d.json.ts")).toBe(checkedOut);

    project.write("a.json", "2");
    expect(project.run("declare", ".").status).toBe(0);
    expect(project.read("a.d.json.ts")).toContain("type Document = 2;");
  });

  test("passes a format 1 declaration that matches, which declare upgrades", () => {
    const stored = inFormatOne("1");
    const project = new Project({
      "a.json": "1",
      "a.d.json.ts": stored,
      "b.json": "2",
      "b.d.json.ts": stored,
    });
    expect(project.run("declare", "--check", ".")).toEqual({
      status: 1,
      stdout: "1 up to date, 1 failed\n",
      stderr: "b.d.json.ts: stale; run typeof-schema declare on b.json\n",
    });
    expect(project.read("a.d.json.ts")).toBe(stored);
    expect(project.run("declare", "a.json").stdout).toContain("1 written");
    expect(project.read("a.d.json.ts")).toMatch(/format 2[^]*type Document = 1;/);
  });

  test("fails on a declaration whose JSON is gone, which declare only mentions", () => {
    const project = new Project({ "a.json": "1", "mine.d.json.ts": "export {};" });
    project.run("declare", ".");
    rmSync(project.path("a.json"));
    const stderr = "a.d.json.ts: stale, a.json no longer exists; delete this file\n";
    expect(project.run("declare", "--check", ".")).toMatchObject({ status: 1, stderr });
    expect(project.run("declare", ".")).toMatchObject({ status: 0, stderr });
    expect(project.list()).toEqual(["a.d.json.ts", "mine.d.json.ts"]);
  });
});

describe.each([[["declare"]], [["declare", "--check"]]])("%j leaves alone", (command) => {
  const foreign = "not written by typeof-schema, so it is left alone; move or delete it";
  test.each([
    ["someone else's file", "export default 1;\n", foreign],
    ["an empty file", "", foreign],
    [
      "a later format",
      "// @generated by typeof-schema declare, format 4. Do not edit.\n",
      "written in format 4, but this version knows format 3; upgrade typeof-schema",
    ],
  ])("%s", (_name, content, message) => {
    const project = new Project({ "a.json": "1", "a.d.json.ts": content });
    expect(project.run(...command, ".")).toMatchObject({
      status: 1,
      stderr: `a.d.json.ts: ${message}\n`,
    });
    expect(project.read("a.d.json.ts")).toBe(content);
  });
});
