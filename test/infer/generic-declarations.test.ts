import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { compile, root, runCompiler, versions, withProject } from "../support/compiler.js";

const emitting = { declaration: true, emitDeclarationOnly: true, noEmit: false };

const source = `import type { FromSchema, FromSchemaAt, JSONSchema } from "typeof-schema";
  type List<Item> = { type: "array"; items: Item };
  type Holding<Value> = { type: "object"; properties: { value: Value }; required: ["value"] };
  export const listed = <Item extends JSONSchema>(data: FromSchema<Holding<List<Item>>>) => data.value;
  export const held = <Item extends JSONSchema>(data: FromSchema<Holding<Holding<Item>>>) => data.value;
  export const modelled = <Item extends JSONSchema>(
    data: FromSchemaAt<{ $defs: { a: List<{ $ref: "#/$defs/b" }>; b: { oneOf: [Item] } } }, "#/$defs/a">,
  ) => data.slice(1);`;

function declaredResults(main, version) {
  const declared = withProject({ "main.ts": main }, emitting, (folder) => {
    expect(runCompiler(folder, version, 60).errors).toEqual([]);
    return fs.readFileSync(path.join(folder, "main.d.ts"), "utf8");
  });
  return declared
    .replace(/, import\([^)]*\)\.FromSchemaDefaultOptions/g, "")
    .replace(/\s+/g, " ")
    .split("export declare const")
    .slice(1)
    .map((line) => line.split(") => ")[1].replace("export {};", "").trim());
}

test.each(versions)("a result inferred in generic code is declared by name on %s", (version) => {
  expect(declaredResults(source, version)).toEqual([
    "FromSchema<Item>[];",
    "{ [x: string]: unknown; value: FromSchema<Item>; };",
    "FromSchema<Item>[];",
  ]);
});

test.each(versions)("so is one that a spread has left in an intersection, on %s", (version) => {
  const row = `{ type: "object"; properties: Given & { id: { type: "string" } }; required: ["id"] }`;
  const tables = Object.entries({
    properties: `{ type: "object" }`,
    patternProperties: `{ type: "object" }`,
    dependentSchemas: `{ type: "object" }`,
    dependencies: `{ type: "object" }`,
    dependentRequired: `["a"]`,
  }).map(([keyword, member]) => `{ type: "object"; ${keyword}: Given & { id: ${member} } }`);
  const inner = [row, ...tables, `Given & { title: "A" }`];
  const main = `import { expectTypeOf } from "expect-type";
    import type { FromSchema } from "typeof-schema";
    export const id = <Given extends {}>(data: FromSchema<${row}>) => data.id;
    export const same = <Given extends {}>(data: FromSchema<${row}>) => data;
    expectTypeOf<ReturnType<typeof same<{ n: { type: "null" } }>>>().toEqualTypeOf<{ [x: string]: unknown; id: string; n?: null }>();
    ${inner.map((schema, index) => `export const read${index} = <Given extends {}>(data: FromSchema<{ type: "array"; items: ${schema} }>) => data.slice(1);`).join("\n")}`;
  const results = declaredResults(main, version);
  expect(results.slice(0, 1)).toEqual(["unknown;"]);
  expect(results.slice(2).map((result) => result.replace(/[ ;]/g, ""))).toEqual(
    inner.map((schema) => `FromSchema<${schema}>[]`.replace(/[ ;]/g, "")),
  );
});

test.each(versions)("and one in a model that another refers to, on %s", (version) => {
  const row = `{ type: "object"; properties: Given & { id: { type: "string" } } }`;
  const schemas = `{ Rows: { type: "array"; items: { $ref: "#/components/schemas/Row" } }; Row: ${row} }`;
  const main = `import type { FromSchemaAt } from "typeof-schema";
    export const rest = <Given extends {}>(
      data: FromSchemaAt<{ components: { schemas: ${schemas} } }, "#/components/schemas/Rows">,
    ) => data.slice(1);`;
  expect(declaredResults(main, version).join().replace(/[ ;]/g, "")).toContain(
    `FromSchema<${row}>[]`.replace(/[ ;]/g, ""),
  );
});

const wrappers = {
  objects: (inner) => `{ type: "object"; properties: { a: ${inner} }; required: ["a"] }`,
  anyOf: (inner) => `{ anyOf: [${inner}, { type: "null" }] }`,
  union: (inner) => `{ union: [${inner}, null] }`,
};
const nested = (kind, depth, inner) =>
  depth === 0 ? inner : wrappers[kind](nested(kind, depth - 1, inner));

test.each(versions)("a type parameter deep in a schema is waited for on %s", (version) => {
  const inDocument = (model) =>
    `FromSchemaAt<{ $defs: { a: { $ref: "#/$defs/b" }; b: ${model} } }, "#/$defs/a">`;
  const reads = [
    [`FromSchema<${nested("objects", 18, wrappers.anyOf("Item"))}>`, ".a".repeat(18)],
    [`FromSchema<${nested("anyOf", 19, "Item")}>`, ""],
    [`FromSchema<${nested("union", 19, "Item")}>`, ""],
    [inDocument(nested("objects", 11, wrappers.anyOf("Item"))), ".a".repeat(11)],
    [inDocument(nested("anyOf", 12, "Item")), ""],
  ];
  const main = reads.map(
    ([type, path], index) =>
      `export const read${index} = <Item extends JSONSchema>(data: ${type}) => data${path};
        expectTypeOf<ReturnType<typeof read${index}<{ type: "string" }>>>().toEqualTypeOf<string | null>();`,
  );
  const imports = `import { expectTypeOf } from "expect-type";
      import type { FromSchema, FromSchemaAt, JSONSchema } from "typeof-schema";`;
  const run = compile({ "main.ts": imports + main.join("\n") }, version, emitting, 120);
  expect(run.errors).toEqual([]);
  expect(run.instantiations).toBeLessThan(200_000);
});

test.each(versions)("so is one that is the value of any keyword, on %s", (version) => {
  const declared = fs.readFileSync(path.join(root, "src/schema/keywords.ts"), "utf8");
  const keywords = Array.from(declared.matchAll(/^ {2}readonly ([$\w]+)\?:/gm), ([, name]) => name);
  expect(keywords).toEqual(expect.arrayContaining(["$id", "minProperties", "dependencies"]));

  // Neither of these takes the fast path.
  const neighbours = [
    { anyOf: `[{ type: "object"; properties: { a: { type: "string" } } }, { type: "array" }]` },
    { type: `"array"`, items: `{ type: "string" }`, contains: `{ const: "a" }` },
  ];
  const main = [...new Set(keywords)].flatMap((keyword, row) =>
    neighbours.map((others, column) => {
      const members = Object.entries({ ...others, [keyword]: "Value" }).map((one) => one.join(":"));
      return `export const read${row}_${column} = <Value extends Keywords["${keyword}"]>(
        data: FromSchema<${wrappers.objects(`{ ${members.join(";")} }`)}>,
      ) => data.a;`;
    }),
  );
  const imports = `import type { FromSchema, JSONSchema } from "typeof-schema";
    type Keywords = Required<Exclude<JSONSchema, boolean>>;`;
  expect(compile({ "main.ts": imports + main.join("\n") }, version, emitting, 120).errors).toEqual(
    [],
  );
});
