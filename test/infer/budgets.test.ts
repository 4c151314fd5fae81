import { describe, expect, test } from "vitest";
import { columns, record, times } from "../../bench/shapes.js";
import {
  events,
  inheritance,
  mixins,
  nested,
  schemaOf,
  sourceFor,
  table,
  workloads,
} from "../../bench/workloads.js";
import { compile, literal, versions } from "../support/compiler.js";
import { compileWithAjv } from "../support/validators.js";

function cost(source, version = "7.1", options = {}) {
  const { errors, instantiations } = compile({ "main.ts": source }, version, options);
  expect(errors).toEqual([]);
  return instantiations;
}

// At most a twentieth above the counts in docs/performance.md. Where `defined` is not given,
// `defineSchema` adds at most twice the cost of `FromSchema`.
const budgets = {
  endpoints: { plain: 45_500, options: 48_000 },
  tables: { plain: 19_400, options: 20_600 },
  nesting: { plain: 31_400, options: 33_300 },
  events: { plain: 31_900, options: 51_000 },
  inheritance: { plain: 96_400, options: 104_500 },
  catalogue: { plain: 30_900, options: 49_900 },
  recursion: { plain: 18_500, options: 20_500 },
  conditionals: { plain: 111_600, options: 119_800 },
  configs: { plain: 37_900, options: 47_300, defined: 146_200 },
  dictionaries: { plain: 30_200, options: 102_200, defined: 98_700 },
  variants: { plain: 88_600, options: 184_800 },
  registries: { plain: 35_500, options: 74_800 },
};

describe.each(Object.entries(workloads))("%s", (name, build) => {
  const costOf = (library) => cost(sourceFor(build(), library));

  test("has valid values, so a library that refuses one is at fault", () => {
    for (const document of build())
      expect(compileWithAjv(schemaOf(document), "draft-07")(document.value)).toBe(true);
  });

  test("stays within its budget, alone and with defineSchema", () => {
    const plain = costOf("typeof-schema");
    expect(plain).toBeLessThanOrEqual(budgets[name].plain);
    expect(costOf("with defineSchema")).toBeLessThanOrEqual(budgets[name].defined ?? 3 * plain);
  });

  test("stays within its budget with options", () => {
    expect(costOf("with options")).toBeLessThanOrEqual(budgets[name].options);
  });
});

test.each([
  ["depth", nested, 5],
  ["width", table, 50],
  ["a union", events, 20],
  ["an allOf", mixins, 150],
  ["a chain of allOf", inheritance, 5],
])("ten times the size costs at most twelve times as much: %s", (_, build, size) => {
  const at = (count) => cost(sourceFor([build("a", count)], "typeof-schema"));
  expect(at(10 * size)).toBeLessThanOrEqual(12 * at(size));
});

test("one model costs the same from a document of 10 models and of 1,000", () => {
  const inferring = (count) => {
    const models = times(count, (index) => record({ ...columns(`m${index}`, 6) }));
    const schemas = Object.fromEntries(models.map(({ schema }, index) => [`M${index}`, schema]));
    const wrapper = { type: "array", items: { $ref: "#/components/schemas/M5" } };
    const declared = `import type { FromSchemaAt } from "typeof-schema";
      export const api = ${literal({ openapi: "3.1.0", components: { schemas: { ...schemas, wrapper } } })} as const;`;
    const used = `export const data: FromSchemaAt<typeof api, "#/components/schemas/wrapper"> = [${literal(models[5].value)}];`;
    // The compiler spends instantiations on `as const` itself, with or without us.
    return cost(declared + used) - cost(declared);
  };
  const small = inferring(10);
  expect(small).toBeGreaterThan(100);
  expect(inferring(1000)).toBeLessThanOrEqual(small * 1.05);
});

describe.each(versions.filter((version) => version !== "6.0"))("TypeScript %s", (version) => {
  test("importing the package and inferring a small schema takes under 2,000", () => {
    expect(cost(sourceFor([table("a", 5)], "typeof-schema"), version)).toBeLessThan(2000);
  });

  test.each([
    `{ type: "object"; properties: { a: Item } }`,
    `{ type: "object"; patternProperties: { "^a": Item }; additionalProperties: false }`,
    `{ type: "object"; properties: { a: Item }; anyOf: [{ required: ["a"] }] }`,
  ])("a value that waits for a type parameter can be passed around: %s", (schema) => {
    const source = `import type { FromSchema, JSONSchema } from "typeof-schema";
      export const copy = <Item extends JSONSchema>(data: FromSchema<${schema}>) => [data.a].map((one) => one);`;
    expect(cost(source, version)).toBeLessThan(60_000);
  });

  test("generic code with declaration output takes under 5,000", () => {
    const source = `import type { FromSchema, JSONSchema } from "typeof-schema";
      declare function read<Schema extends JSONSchema>(schema: Schema): FromSchema<Schema>;
      export const readAll = <Schema extends JSONSchema>(schemas: Schema[]) => schemas.map((schema) => read(schema));
      export class Cell<Schema extends JSONSchema> { value?: FromSchema<Schema>; set(schema: Schema) { this.value = read(schema); } }
      export const same = <Schema extends JSONSchema>(cell: Cell<Schema>): Readonly<Cell<Schema>> => cell;`;
    expect(
      cost(source, version, { declaration: true, emitDeclarationOnly: true, noEmit: false }),
    ).toBeLessThan(5000);
  });
});
