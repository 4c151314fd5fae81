import { expect, test } from "vitest";
import { schemaOf, workloads } from "../../bench/workloads.js";
import { compile, literal } from "../support/compiler.js";

// What `defineSchema` alone costs on right schemas, in instantiations. Nothing that is there for the
// editor or for a mistake may raise these by a tenth.
const budgets = {
  endpoints: 42_800,
  tables: 17_300,
  nesting: 28_900,
  events: 41_300,
  inheritance: 66_300,
  catalogue: 30_300,
  recursion: 22_200,
  conditionals: 50_800,
  configs: 115_000,
  dictionaries: 75_500,
  variants: 62_100,
  registries: 49_600,
};

function cost(schemas) {
  const calls = schemas.map((schema) => `defineSchema(${literal(schema)});`);
  const { errors, instantiations } = compile({
    "main.ts": [`import { defineSchema } from "typeof-schema";`, ...calls].join("\n"),
  });
  expect(errors).toEqual([]);
  return instantiations;
}

test.each(Object.entries(workloads))("%s stays within its budget", (name, build) => {
  expect(cost(build().map(schemaOf))).toBeLessThanOrEqual(budgets[name]);
});

test("a vendor's keyword does not have the schema checked twice", () => {
  const schemas = workloads.tables().map(schemaOf);
  const marked = schemas.map((schema) => ({ ...schema, "x-owner": "sales" }));
  expect(cost(marked)).toBeLessThanOrEqual(1.05 * cost(schemas));
});
