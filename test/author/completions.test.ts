import { describe, expect, test } from "vitest";
import { createEditor } from "../support/editor.js";

const editor = createEditor();
const head = `import { defineSchema, defineSchemaFor } from "typeof-schema";\n`;

/** The same subschema at the root, and under each kind of keyword that holds one. */
const depths = {
  "the root": (schema) => schema,
  "a property": (schema) => `{ type: "object", properties: { inner: ${schema} } }`,
  "a tuple in a union in a definition": (schema) =>
    `{ $defs: { one: { anyOf: [{ prefixItems: [true, ${schema}] }] } } }`,
  "thirty arrays down": (schema) =>
    `${`{ type: "array", items: `.repeat(30)}${schema}${" }".repeat(30)}`,
};

describe.each(Object.entries(depths))("at %s", (_, nest) => {
  const complete = (schema) => editor.completions(`${head}defineSchema(${nest(schema)});`);

  test("keywords", () => {
    expect(complete(`{ type: "string", ‸ }`)).toEqual(
      expect.arrayContaining(["minLength", "$ref", "enum", "nullable"]),
    );
    expect(complete(`{ type: "string", minL‸ }`)).toContain("minLength");
  });

  test("types", () => {
    expect(complete(`{ type: "‸" }`)).toEqual([
      "array",
      "boolean",
      "integer",
      "map",
      "null",
      "number",
      "object",
      "string",
    ]);
    expect(complete(`{ type: ["string", "‸"] }`)).toContain("null");
  });

  test("formats", () => {
    expect(complete(`{ type: "string", format: "‸" }`)).toEqual(
      expect.arrayContaining(["date-time", "uuid", "int32"]),
    );
  });

  test("required names", () => {
    const properties = `properties: { width: { type: "number" }, height: true }`;
    expect(complete(`{ ${properties}, required: ["‸"] }`)).toEqual(["height", "width"]);
    expect(complete(`{ ${properties}, required: ["wi‸"] }`)).toContain("width");
    expect(complete(`{ ${properties}, oneOf: [{ required: ["‸"] }] }`)).toEqual([
      "height",
      "width",
    ]);
  });
});

test.each(["‸", "#/‸", "#/$defs/i‸"])("local pointers from %s", (typed) => {
  const schema = `{ $defs: { id: true, "a/b c": { $defs: { deep: true } } }, properties: { owner: { items: { $ref: "${typed}" } } } }`;
  const offered = editor.completions(`${head}defineSchema(${schema});`);
  // What has been typed is offered too, if it is valid.
  expect(offered.filter((pointer) => pointer !== "#/")).toEqual([
    "#",
    "#/$defs/a~1b%20c",
    "#/$defs/a~1b%20c/$defs/deep",
    "#/$defs/id",
    "#/properties/owner",
  ]);
});

test.each(["JSONSchema", "StringSchema", "ExtendedJSONSchema<{ unit: string }>"])(
  "formats under `satisfies %s`",
  (type) => {
    const source = `({ type: "string", format: "da‸" }) as const satisfies import("typeof-schema").${type};`;
    expect(editor.completions(source)).toEqual(expect.arrayContaining(["date", "uuid"]));
  },
);

test("declared extensions and their values", () => {
  const define = `${head}defineSchema<{ unit: "kg" | "lb" }>()`;
  expect(editor.completions(`${define}({ items: { ‸ } });`)).toContain("unit");
  expect(editor.completions(`${define}({ items: { unit: "‸" } });`)).toEqual(["kg", "lb"]);
});

test("defineSchemaFor completes too", () => {
  const define = `${head}defineSchemaFor<{ id: number }>()`;
  expect(editor.completions(`${define}({ type: "object", ‸ });`)).toContain("properties");
  expect(
    editor.completions(`${define}({ type: "object", properties: { id: { type: "‸" } } });`),
  ).toContain("integer");
  expect(
    editor.completions(`${define}({ type: "object", properties: { id: true }, required: ["‸"] });`),
  ).toEqual(["id"]);
});

test("every keyword has a line of documentation", () => {
  const source = `${head}defineSchema({ items: { ‸ } });`;
  const keywords = editor.completions(source);
  const docs = editor.completionDocs(source, keywords);
  expect(keywords.length).toBeGreaterThan(65);
  expect(keywords.filter((_, index) => !/^\S.*\.$/.test(docs[index]))).toEqual([]);
});

test("a keyword's hover shows that line", () => {
  const { docs } = editor.hover(
    `${head}defineSchema({ items: { type: "string", max‸Length: 3 } });`,
  );
  expect(docs).toBe("The most characters allowed.");
});
