import { describe, expect, test } from "vitest";
import { createEditor } from "../support/editor.js";

const editor = createEditor();
const head = `import { defineSchema, defineSchemaFor } from "typeof-schema";\n`;

/** The same subschema at the root, and under each kind of keyword that holds one. */
const depths = {
  "the root": (schema) => schema,
  "a property": (schema) => `{ type: "object", properties: { inner: ${schema} } }`,
  "a tuple in a union in a definition": (schema) =>
    `{ $ref: "#/$defs/one", $defs: { one: { anyOf: [{ prefixItems: [true, ${schema}] }] } } }`,
  "thirty arrays down": (schema) =>
    `${`{ type: "array", items: `.repeat(30)}${schema}${" }".repeat(30)}`,
};

/** A keyword that any schema may have, and one for each kind. */
const telling = ["title", "minLength", "minimum", "items", "required", "keys", "format"];
const tellingAmong = (offered) => telling.filter((keyword) => offered.includes(keyword));

/** Completions are needed most while the schema has a mistake, or does not match its type yet. */
const calls = {
  defineSchema: (schema) => `defineSchema(${schema})`,
  "a call with a mistake": (schema) => `defineSchema({ titel: "A", not: ${schema} })`,
  "a call with an unknown name": (schema) =>
    `defineSchema({ not: { not: nameless }, items: ${schema} })`,
  "a call that is an argument": (schema) =>
    `((_: { title?: string; type?: "object" }) => {})(defineSchema(${schema}))`,
  defineSchemaFor: (schema) => `defineSchemaFor<{ id: number }>()(${schema})`,
};

const situations = [
  ...Object.keys(depths).map((depth) => [depth, "defineSchema"]),
  ...Object.keys(calls)
    .slice(1)
    .map((call) => ["a tuple in a union in a definition", call]),
  ["the root", "defineSchemaFor"],
];

describe.each(situations)("at %s, in %s", (depth, call) => {
  const complete = (schema) => editor.completions(`${head}${calls[call](depths[depth](schema))};`);

  test.each([
    [`type: "string"`, ["minLength", "format"]],
    [`type: "integer"`, ["minimum", "format"]],
    [`type: "boolean"`, []],
    [`type: "array"`, ["items"]],
    [`type: "object"`, ["required"]],
    [`type: "map"`, ["required", "keys"]],
    [`type: ["array", "number", "null"]`, ["minimum", "items", "format"]],
    [`description: "No type"`, telling.slice(1)],
  ])("keywords after %s", (before, own) => {
    expect(tellingAmong(complete(`{ ${before}, ‸ }`))).toEqual(["title", ...own]);
  });

  test("keywords that are half typed, and no more than keywords", () => {
    const offered = complete(`{ type: "string", minL‸ }`);
    expect(offered).toEqual(editor.completions(`${head}defineSchema({ type: "string", ‸ });`));
    expect(tellingAmong(offered)).toEqual(["title", "minLength", "format"]);
  });

  test("keywords of the enclosing schema's kind", () => {
    expect(tellingAmong(complete(`{ type: "array", anyOf: [{ ‸ }] }`))).toEqual(["title", "items"]);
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
});

describe.each(Object.entries(depths))("at %s", (_, nest) => {
  const complete = (schema) => editor.completions(`${head}defineSchema(${nest(schema)});`);

  test("a default's values", () => {
    const order = `enum: ["asc", "desc"]`;
    for (const schema of [
      `{ type: "string", ${order}, default: "‸" }`,
      `{ ${order}, default: "d‸" }`,
      `{ oneOf: [{ const: "asc" }, { const: "desc" }], default: "‸" }`,
      `{ $id: "own.json", $defs: { order: { ${order} } }, $ref: "#/$defs/order", default: "‸" }`,
      `{ type: "array", items: { ${order} }, default: ["asc", "‸"] }`,
      `{ type: "object", properties: { order: { ${order} } }, default: { order: "‸" } }`,
    ])
      expect(complete(schema), schema).toEqual(["asc", "desc"]);
  });

  test("required names", () => {
    const properties = `properties: { width: { type: "number" }, height: true }`;
    expect(complete(`{ ${properties}, required: ["‸"] }`)).toEqual(["height", "width"]);
    expect(complete(`{ ${properties}, required: ["wi‸"] }`)).toContain("width");
    expect(complete(`{ ${properties}, dependentRequired: { width: ["‸"] } }`)).toContain("height");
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

test("a list of types below a root with one keyword has its keywords once a letter is typed", () => {
  const source = `${head}defineSchema({ items: { type: ["string", "null"], m‸ } });`;
  expect(tellingAmong(editor.completions(source))).toEqual(["title", "minLength", "format"]);
});

describe("defineSchemaFor offers what its type has", () => {
  const define = `${head}enum Role { Admin = "admin", Guest = "guest" }
    interface Address {
      /** Where to. */
      city: string;
      zip?: string;
    }
    interface User {
      role: Role;
      home?: Address | null;
      past: Address[];
      byYear: Record<string, Address>;
      pet: { kind: "cat"; lives: number } | { kind: "dog" };
      greet(): void;
    }
    defineSchemaFor<User>()`;
  const user = (properties) => `{ type: "object", properties: { ${properties} } }`;
  const names = ["byYear", "home", "past", "pet", "role"];

  test.each([
    [user(`‸`), names],
    [user(`role: true, ‸`), names.slice(0, -1)],
    [user(`role: true, pa‸`), names.slice(0, -1)],
    [`{ allOf: [${user(`‸`)}] }`, names],
    [`{ type: "object", required: ["‸"] }`, names],
    [user(`home: ${user(`city: true, ‸`)}`), ["zip"]],
    [user(`home: { type: ["object", "null"], properties: { ‸ } }`), ["city", "zip"]],
    [user(`past: { type: "array", items: ${user(`‸`)} }`), ["city", "zip"]],
    [user(`byYear: { additionalProperties: ${user(`‸`)} }`), ["city", "zip"]],
    [user(`byYear: { type: "map", values: ${user(`‸`)} }`), ["city", "zip"]],
    [user(`pet: { oneOf: [${user(`‸`)}] }`), ["kind", "lives"]],
    [user(`pet: { oneOf: [${user(`kind: { const: "‸" }`)}] }`), ["cat", "dog"]],
    [user(`role: { enum: ["‸"] }`), ["admin", "guest"]],
    [user(`role: { enum: ["admin", "guest"], default: "‸" }`), ["admin", "guest"]],
    [`{ $defs: { address: ${user(`‸`)} } }`, [...names, "city", "kind", "lives", "zip"].sort()],
  ])("%s", (schema, offered) => {
    expect(editor.completions(`${define}(${schema});`)).toEqual(offered);
  });

  test("with its documentation", () => {
    const source = `${define}(${user(`home: ${user(`‸`)}`)});`;
    expect(editor.completionDocs(source, ["city"])).toEqual(["Where to."]);
  });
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
  expect(editor.hover(`${head}defineSchema({ any‸Of: [true] });`).docs).toBe(
    "The value must match at least one of these.",
  );
});
