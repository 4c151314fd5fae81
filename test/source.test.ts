import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { root } from "./support/compiler.js";

// The bundler would number a repeated name, and users would meet `Members$3` in their errors.
test("each type name is defined once in the source", () => {
  const names = fs
    .readdirSync(path.join(root, "src"), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .map((file) => fs.readFileSync(path.join(root, "src", file), "utf8"))
    .flatMap((text) => [...text.matchAll(/^(?:export )?(?:type|interface) ([\w$]+)/gm)])
    .map(([, name]) => name);
  expect(names).toContain("FromSchema");
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});
