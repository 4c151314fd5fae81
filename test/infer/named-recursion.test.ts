import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { runCompiler, versions, withProject } from "../support/compiler.js";
import { createEditor } from "../support/editor.js";

// An interface that `deserialize` puts in place of a reference gives a recursive type its name.
const source = `import type { FromSchema, FromSchemaAt } from "typeof-schema";

export const menuSchema = {
  type: "object",
  properties: { label: { type: "string" }, entries: { type: "array", items: { $ref: "#" } } },
} as const;
export interface Menu
  extends FromSchema<typeof menuSchema, { precise: true; deserialize: [{ pattern: { $ref: "#" }; output: Menu }] }> {}

export const shelf = {
  $defs: {
    author: { type: "object", properties: { books: { type: "array", items: { $ref: "#/$defs/book" } } } },
    book: { type: "object", properties: { author: { $ref: "#/$defs/author" } } },
  },
} as const;
export type Names = {
  deserialize: [
    { pattern: { $ref: "#/$defs/author" }; output: Author },
    { pattern: { $ref: "#/$defs/book" }; output: Book },
  ];
};
export interface Author extends FromSchemaAt<typeof shelf, "#/$defs/author", Names> {}
export interface Book extends FromSchemaAt<typeof shelf, "#/$defs/book", Names> {}

export const entriesOf = (menu: Menu) => menu.entries;
export const booksOf = (book: Book) => book.author?.books;
export const authorOf = (author: Author) => author.books?.[0]?.author;
`;

const signatures = {
  entriesOf: "(menu: Menu) => Menu[] | undefined",
  booksOf: "(book: Book) => Book[] | undefined",
  authorOf: "(author: Author) => Author | undefined",
};

test("hovers show the names", () => {
  const editor = createEditor();
  for (const [name, signature] of Object.entries(signatures)) {
    const { text } = editor.hover(source.replace(`const ${name}`, `const ‸${name}`));
    expect(text).toBe(`const ${name}: ${signature}`);
  }
});

test.each(versions)("declarations emitted by TypeScript %s have the names", (version) => {
  const options = { declaration: true, emitDeclarationOnly: true, noEmit: false };
  const emitted = withProject({ "main.ts": source }, options, (folder) => {
    expect(runCompiler(folder, version).errors).toEqual([]);
    return fs.readFileSync(path.join(folder, "main.d.ts"), "utf8");
  });
  for (const [name, signature] of Object.entries(signatures))
    expect(emitted).toContain(`const ${name}: ${signature};`);
  expect(emitted).not.toMatch(/\bany\b/);
});
