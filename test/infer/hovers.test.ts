import { expect, test } from "vitest";
import { literal } from "../support/compiler.js";
import { createEditor } from "../support/editor.js";

const editor = createEditor();
const text = { type: "string" };
const hover = (schema, options = "{}") =>
  editor
    .hover(
      `import type { FromSchema } from "typeof-schema";
      const schema = ${literal(schema)} as const;
      type Out‸er = FromSchema<typeof schema, ${options}>;`,
    )
    .text.replace("type Outer = ", "");

// The schemas stand inside an object, where an alias of ours would show if a result carried one.
test.each([
  [
    { type: "object", properties: { z: text, a: text }, required: ["a"] },
    `{ [x: string]: unknown; z?: string | undefined; a: string; }`,
  ],
  [
    {
      $id: "a",
      type: "object",
      properties: { z: text, a: text },
      required: ["a"],
      additionalProperties: false,
    },
    `{ z?: string | undefined; a: string; }`,
  ],
  [
    {
      type: "object",
      allOf: [{ properties: { a: text } }, { required: ["a"] }],
      unevaluatedProperties: false,
    },
    `{ a: string; }`,
  ],
  [{ enum: [1, "a", { b: [2] }], nullable: true }, `"a" | 1 | { b: [2]; } | null`],
  [{ type: ["boolean", "array"], prefixItems: [text], items: false }, `boolean | [] | [string]`],
  [{ type: "map", keys: { const: "a" }, values: { union: ["b", null] } }, `{ a: "b" | null; }`],
  [
    { type: "object", patternProperties: { "^x-": text } },
    "{ [x: string]: unknown; [x: `x-${string}`]: string; }",
  ],
  [{ type: "array", items: { $ref: "#/properties/other" } }, `(string | null)[]`],
  [{ allOf: [{ enum: ["a", "b", "c"] }, { not: { const: "b" } }] }, `"a" | "c"`],
  [{ type: ["string", "number", "null"], not: { type: "null" } }, `string | number`],
  [
    { type: "object", dependentRequired: { a: ["b"] } },
    `{ [x: string]: unknown; a?: undefined; } | { [x: string]: unknown; a: unknown; b: unknown; }`,
  ],
])("%j", (schema, expected) => {
  const outer = {
    type: "object",
    properties: { inner: schema, other: { type: ["string", "null"] } },
    required: ["inner", "other"],
    additionalProperties: false,
  };
  const sorted = (type) => type.split(/ \| |; |: /).sort();
  for (const options of ["{}", "{ deserialize: [] }"]) {
    const shown = hover(outer, options);
    // The order of a union's members is the compiler's choice.
    expect(sorted(shown), shown).toEqual(sorted(`{ inner: ${expected}; other: string | null; }`));
  }
});

test("properties keep the order of the schema", () => {
  const schema = {
    type: "object",
    properties: { z: text, m: text, a: text },
    required: ["a", "z"],
    additionalProperties: false,
  };
  expect(hover(schema)).toBe("{ z: string; m?: string | undefined; a: string; }");
  expect(hover(schema, "{ deserialize: [] }")).toBe(hover(schema));
});

test.each([
  [
    "a plain object",
    `{ type: "object", properties: {\nid: true\n}, required: ["id"] }`,
    "data.i‸d",
  ],
  [
    "a reference in an array",
    `{ type: "array", items: { $ref: "#/$defs/a" }, $defs: { a: { type: "object", properties: {\nid: { type: "string" }\n} } } }`,
    "data[0].i‸d",
  ],
  [
    "a member of allOf",
    `{ type: "object", allOf: [{ required: ["id"] }, { properties: {\nid: { type: "string" }\n} }] }`,
    "data.i‸d",
  ],
])("go-to-definition lands on the property in %s", (_, schema, access) => {
  const source = `import { defineSchema, type FromSchema } from "typeof-schema";
    const schema = defineSchema(${schema});
    declare const data: FromSchema<typeof schema>;
    ${access};`;
  expect(editor.definitions(source)).toEqual([expect.stringMatching(/^id: /)]);
});
