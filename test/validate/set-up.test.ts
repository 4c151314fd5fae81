// The Ajv that the manual starts with has to take an ordinary schema.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/compiler.js";

const trial = `
const validate = ajv.compile({
  type: "array",
  "x-internal": true,
  prefixItems: [{ type: ["string", "null"], format: "email" }, { type: "integer" }],
});
console.log(JSON.stringify([["ann@example.com", 1], ["ann"], ["a@b.de", 1e999]].map((data) => validate(data))));`;

test.each(["README.md", "docs/validation.md"])(
  "the set-up in %s takes formats, vendor keywords and tuples",
  (page) => {
    const text = fs.readFileSync(path.join(root, page), "utf8");
    const [imports] = text.match(/^import \{ fullFormats[^]*?2020\.js";/m);
    const [setUp] = text.match(/^const ajv = [^]*?\}\);/m);
    const { stdout } = spawnSync(process.execPath, ["--input-type=module"], {
      cwd: root,
      encoding: "utf8",
      input: imports + setUp + trial,
    });
    expect(stdout.trim()).toBe("[true,false,false]");
  },
);
