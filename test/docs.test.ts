import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { root, runCompiler, withProject } from "./support/compiler.js";
import { createEditor } from "./support/editor.js";

const read = (file) => fs.readFileSync(path.join(root, file), "utf8");
const filesIn = (folder, extension) =>
  fs
    .readdirSync(path.join(root, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name}`);

const pages = ["README.md", ...filesIn("docs", ".md")];
const comments = (file) => read(file).replace(/^ *\* ?/gm, "");

/** The fenced blocks of the manual and of the TSDoc examples. */
const blocks = [
  ...pages.map((page) => [page, read(page)]),
  ...filesIn("src", ".ts").map((file) => [file, comments(file)]),
].flatMap(([file, text]) =>
  Array.from(
    text.matchAll(/^```(\w+)(?: title="([^"]+)")?\n(.*?)^```/gms),
    ([, language, title, code], index) => ({
      name: `${file.replace(/\W/g, "-")}-${index}.${language}`,
      language,
      title,
      code,
    }),
  ),
);
const programs = blocks.filter(({ language }) => ["ts", "js"].includes(language));

test("every block of code compiles", () => {
  const files = Object.fromEntries([
    ...programs.map(({ name, code }) => [name, `${code}\nexport {};`]),
    ...blocks.filter(({ title }) => title).map(({ title, code }) => [title, code]),
  ]);
  const options = {
    types: ["node"],
    allowJs: true,
    checkJs: true,
    allowArbitraryExtensions: true,
    resolveJsonModule: true,
  };
  const { errors } = withProject(files, options, (folder) => {
    const titles = blocks.filter(({ title }) => title).map(({ title }) => title);
    const run = (...args) =>
      execFileSync(process.execPath, [path.join(root, "dist/bin.js"), ...args], { cwd: folder });
    run("declare", ...titles.filter((title) => !title.endsWith(".ts")));
    run("generate", ...titles.filter((title) => title.endsWith(".ts")));
    return runCompiler(folder, "6.0");
  });
  expect(programs.length).toBeGreaterThan(30);
  expect(errors).toEqual([]);
});

const editor = createEditor();

test("each `Mistake` that a block shows is the compiler's message", () => {
  const showing = programs.filter(({ code }) => code.includes("@ts-expect-error Mistake<"));
  expect(showing.length).toBeGreaterThan(1);
  for (const { code } of showing) {
    const shown = Array.from(code.matchAll(/@ts-expect-error (.+)/g), ([, text]) =>
      expect.stringContaining(text),
    );
    expect(
      editor.errors(code.replaceAll("@ts-expect-error", "")).map(({ message }) => message),
    ).toEqual(shown);
  }
});

test("each type that a block shows after `// =>` is the inferred one", () => {
  const claim = /^type (\w+) =(?:(?!\ntype )[^])*?;\n\/\/ => (.+(?:\n\/\/ {3}.+)*)/gm;
  const showing = programs.filter(({ code }) => code.includes("// =>"));
  expect(showing.length).toBeGreaterThan(3);
  for (const { code } of showing) {
    const assertions = Array.from(
      code.matchAll(claim),
      ([, name, type]) => `expectTypeOf<${name}>().toEqualTypeOf<${type.replaceAll("//", "")}>();`,
    );
    expect(assertions).toHaveLength(code.split("// =>").length - 1);
    expect(
      editor.errors(
        `import { expectTypeOf } from "expect-type";\n${code}\n${assertions.join("\n")}`,
      ),
    ).toEqual([]);
  }
});

const anchorsIn = (file) =>
  Array.from(read(file).matchAll(/^#+ (.+)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

/** What npm packs: the manifest's `files`, and the three that it always takes. */
const packed = [...JSON.parse(read("package.json")).files, "README.md", "LICENSE", "package.json"];
const isPacked = (file) =>
  packed.includes(file.split(path.sep)[0]) && fs.existsSync(path.join(root, file));

test.each(pages)("the links in %s lead to packed files and their headings", (page) => {
  const links = Array.from(read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g));
  const dead = links.filter(([, target, anchor]) => {
    const file = path.normalize(target ? path.join(path.dirname(page), target) : page);
    return !isPacked(file) || (anchor && !anchorsIn(file).includes(anchor));
  });
  expect(dead.map(([link]) => link)).toEqual([]);
});
