import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { runCompiler, versions, withProject } from "../support/compiler.js";

const source = `import type { FromSchema, FromSchemaAt, JSONSchema } from "typeof-schema";
  type List<Item> = { type: "array"; items: Item };
  type Holding<Value> = { type: "object"; properties: { value: Value }; required: ["value"] };
  export const listed = <Item extends JSONSchema>(data: FromSchema<Holding<List<Item>>>) => data.value;
  export const held = <Item extends JSONSchema>(data: FromSchema<Holding<Holding<Item>>>) => data.value;
  export const modelled = <Item extends JSONSchema>(
    data: FromSchemaAt<{ $defs: { a: List<{ $ref: "#/$defs/b" }>; b: { oneOf: [Item] } } }, "#/$defs/a">,
  ) => data.slice(1);`;

test.each(versions)("a result inferred in generic code is declared by name on %s", (version) => {
  const options = { declaration: true, emitDeclarationOnly: true, noEmit: false };
  const declared = withProject({ "main.ts": source }, options, (folder) => {
    expect(runCompiler(folder, version, 60).errors).toEqual([]);
    return fs.readFileSync(path.join(folder, "main.d.ts"), "utf8");
  });
  const results = declared
    .replace(/, import\([^)]*\)\.FromSchemaDefaultOptions/g, "")
    .replace(/\s+/g, " ")
    .split("export declare const")
    .slice(1)
    .map((line) => line.split(") => ")[1].replace("export {};", "").trim());
  expect(results).toEqual([
    "FromSchema<Item>[];",
    "{ [x: string]: unknown; value: FromSchema<Item>; };",
    "FromSchema<Item>[];",
  ]);
});
