import { describe, expect, test } from "vitest";
import { compile, versions } from "../support/compiler.js";
import { createEditor } from "../support/editor.js";

const editor = createEditor();
const head = `import { defineSchema, type JSONSchema } from "typeof-schema";\n`;

// Each entry: the keywords before the mistake, the line that holds it, and what the error says.
const mistakes = [
  [`type: "string"`, `maxLenght: 5`, `unknown keyword 'maxLenght'`],
  [`type: "object"`, `propertis: {\nid: true }`, `unknown keyword 'propertis'`],
  [`type: "object"`, `requird: [\n"id"]`, `unknown keyword 'requird'`],
  [`type: "number"`, `minLength: 1`, `'minLength' applies only to strings`],
  [`type: ["string", "null"]`, `minimum: 1`, `'minimum' applies only to numbers`],
  [`type: "object"`, `items: true`, `'items' applies only to arrays`],
  [`type: "array"`, `required: []`, `'required' applies only to objects`],
  [`type: "string"`, `anyOf: [{ minimum: 1 }]`, `'minimum' applies only to numbers`],
  [`type: "object"`, `values: true`, `'values' needs type 'map'`],
  [`title: "no type"`, `keys: true`, `'keys' needs type 'map'`],
  [
    `type: "object", properties: { name: { type: "string" } }`,
    `required: ["name", "nmae"]`,
    `'nmae' is not among the properties`,
  ],
  [
    `properties: { name: true }`,
    `anyOf: [{ required: ["mail"] }]`,
    `'mail' is not among the properties`,
  ],
  [
    `properties: { name: true }, patternProperties: { "^x-": true }`,
    `required: ["y-a"]`,
    `'y-a' is not among the properties`,
  ],
  [`title: "dead"`, `$ref: "#/$defs/missing"`, `'#/$defs/missing' leads nowhere`],
  [`title: "dead"`, `$ref: "#nameless"`, `'#nameless' leads nowhere`],
  [`type: "integer"`, `default: "ten"`, `the default does not fit this schema`],
  [`type: "integer"`, `default: 1.5`, `the default does not fit this schema`],
  [`enum: ["a", "b"]`, `default: "c"`, `the default does not fit this schema`],
  [`type: "string", const: "a"`, `default: "b"`, `the default does not fit this schema`],
  [`type: ["integer", "null"]`, `default: false`, `the default does not fit this schema`],
  [`type: "boolean"`, `default: null`, `the default does not fit this schema`],
  [`type: "string", default: "a"`, `minimum: 1`, `'minimum' applies only to numbers`],
  [
    `type: "array", items: { type: "string" }`,
    `default: [1]`,
    `the default does not fit this schema`,
  ],
  [
    `properties: { a: true }, additionalProperties: false`,
    `default: { b: 1 }`,
    `the default does not fit this schema`,
  ],
  [`type: "string"`, `const: 1`, `the const does not fit this schema`],
  [`type: "string"`, `enum: ["a", null]`, `null does not fit this schema`],
  [
    `type: "object", required: ["a"]`,
    `enum: [{ a: 1 }, { b: 1 }]`,
    `an object does not fit this schema`,
  ],
  [`type: "object"`, `properties: { id: "string" }`, `a schema is an object or a boolean`],
  [`title: "list"`, `not: [true]`, `a schema is an object or a boolean`],
  [`title: "null"`, `allOf: [null]`, `a schema is an object or a boolean`],
  [
    `properties: { a: { default: 1 }, b: true }, required: ["a", "b"]`,
    `default: {}`,
    `the default does not fit this schema`,
  ],
  [
    `properties: { a: { type: "number", default: 1 } }, required: ["a"]`,
    `default: { a: "one" }`,
    `the default does not fit this schema`,
  ],
  [`type: "string"`, `minimum: { $data: "1/a" }`, `'minimum' applies only to numbers`],
  [`type: "number"`, `minimum: { $data: "a" }`, `'a' is no JSON pointer`],
  [`type: "number"`, `const: { $data: "1/a", b: 1 }`, `'$data' stands alone in its object`],
  [`type: "string"`, `title: { $data: "1/a" }`, `is not assignable to type 'string'`],
  [`title: "typo"`, `type: "strng"`, `Did you mean '"string"'?`],
  [
    `type: "integer"`,
    `required: true`,
    `'required' is a list of names: put it in the enclosing object`,
  ],
  [
    `type: "object"`,
    `required: false`,
    `'required' is a list of names: put it in the enclosing object`,
  ],
  [`type: "object"`, `required: "id"`, `'required' is a list: write it in brackets`],
  [`type: "string"`, `enum: { A: "a" }`, `'enum' is a list: write it in brackets`],
  [`type: "string"`, `pattern: /^a/`, `'pattern' is a string: write the expression's .source`],
  ...[
    [`"int"`, `'int' is no type: write 'integer'`],
    [`"Int64"`, `'Int64' is no type: write 'integer'`],
    [`"float"`, `'float' is no type: write 'number'`],
    [`"String"`, `'String' is no type: write 'string'`],
    [`["string", "None"]`, `'None' is no type: write 'null'`],
    [`"date"`, `'date' is no type: write 'string', with the format 'date'`],
    [`"DateTime"`, `'DateTime' is no type: write 'string', with the format 'date-time'`],
    [`"string[]"`, `'string[]' is no type: write 'array', with 'items'`],
    [`"string | null"`, `'string | null' is no type: write several as a list`],
    [`"enum"`, `'enum' is no type: list the values under 'enum'`],
    [`"any"`, `'any' is no type: leave 'type' out to allow any value`],
    [
      `"money"`,
      `'money' is no type: write string, number, integer, boolean, null, object or array`,
    ],
    [`String`, `a type is a name in quotes, such as 'string'`],
    [`["string", null]`, `a type is a name in quotes, such as 'null'`],
    [`String(1)`, "'type' is any string here: is `as const` missing?"],
  ].map(([type, sentence]) => [`minLength: 1`, `type: ${type}`, sentence]),
  ...[
    ["properties", "additionalProperties", "false"],
    ["properties", "unevaluatedProperties", "false"],
    ["properties", "required", `["a"]`],
    ["patternProperties", "additionalProperties", "false"],
    ["$defs", "additionalProperties", "false"],
  ].map(([section, keyword, value]) => [
    `type: "object", ${section}: { a: { type: "string" }`,
    `${keyword}: ${value} }`,
    `'${keyword}' is one brace too deep: move it beside '${section}'`,
  ]),
  ...[
    `dependentRequired: { a: ["b", "c"] }`,
    `dependentRequired: { c: ["a"] }`,
    `dependencies: { a: ["c"], b: { required: ["a"] } }`,
    `dependencies: { c: { required: ["a"] } }`,
    `dependentSchemas: { c: { required: ["a"] } }`,
    `allOf: [{ dependencies: { a: ["c"] } }]`,
  ].map((line) => [`properties: { a: true, b: true }`, line, `'c' is not among the properties`]),
  ...[
    `propertyNames: { type: "integer" }`,
    `propertyNames: { enum: [1, 2] }`,
    `propertyNames: { anyOf: [{ const: 1 }, { type: "null" }] }`,
    `keys: { type: "number" }`,
  ].map((line) => [`type: "map"`, line, `keys are strings, and this allows none`]),
  [
    `type: "array", items: { enum: ["a"] }, default: ["a"`,
    `"b"]`,
    `Mistake<"the default does not fit this schema">, "a">`,
  ],
  [`type: "string", enum: ["a"]`, `minimum: 1`, `'minimum' applies only to numbers`],
  [`type: "boolean"`, `maxLength: 1`, `'maxLength' applies only to strings`],
  [`type: "string"`, `minLength: "5"`, `Type 'string' is not assignable to type 'number'.`],
];

const places = {
  "the root": (schema) => schema,
  "a property of an item": (schema) =>
    `{ type: "array", items: { type: "object", properties: { inner: ${schema} } } }`,
  "a member of oneOf": (schema) => `{ oneOf: [{ type: "null" }, ${schema}] }`,
  "a definition": (schema) => `{ $defs: { one: ${schema} } }`,
  "a resource of its own": (schema) =>
    `{ additionalProperties: { $id: "inner.json", not: ${schema} } }`,
};

const call = (nest, before, line) => `defineSchema(${nest(`{ ${before},\n${line}\n}`)});`;

describe.each(Object.entries(places))("in %s", (_, nest) => {
  test.each(mistakes)("%s, %s", (before, line, sentence) => {
    expect(editor.errors(head + call(nest, before, line))).toEqual([
      { line: line.split("\n")[0], message: expect.stringContaining(sentence) },
    ]);
  });
});

test("the messages in full", () => {
  const source = `${head}defineSchema({
    $defs: { id: { type: "integer", minLength: 1 } },
    properties: { id: { $ref: "#/$defs/ID" } },
    required: ["di"],
    titel: "Order",
  });`;
  expect(editor.errors(source).map(({ message }) => message)).toMatchInlineSnapshot(`
    [
      "Type 'number' is not assignable to type 'Mistake<"'minLength' applies only to strings">'.",
      "Type '"#/$defs/ID"' is not assignable to type 'WithChoices<Mistake<"'#/$defs/ID' leads nowhere">, "#" | "#/$defs/id" | "#/properties/id">'. Did you mean '"#/$defs/id"'?",
      "Type '"di"' is not assignable to type 'WithChoices<Mistake<"'di' is not among the properties">, "id">'.",
      "Type 'string' is not assignable to type 'Mistake<"unknown keyword 'titel'">'.",
    ]
  `);
});

test("a long list of choices does not crowd out the sentence", () => {
  const names = Array.from({ length: 100 }, (_, index) => `name${index}`);
  const schema = {
    properties: Object.fromEntries(names.map((name) => [name, true])),
    required: ["other"],
    not: { $ref: "#/other" },
    propertyNames: { enum: names, default: "other" },
  };
  const errors = editor.errors(`${head}defineSchema(${JSON.stringify(schema)});`);
  expect(errors.map(({ message }) => /Mistake<"(.*?)">/.exec(message)?.[1])).toEqual([
    "'other' is not among the properties",
    "'#/other' leads nowhere",
    "the default does not fit this schema",
  ]);
});

const correct = [
  `true`,
  `{}`,
  `{ type: "string", "x-owner": { anything: 1 } }`,
  `{ minLength: 1, minimum: 1, items: true }`,
  `{ type: ["integer", "string"], minLength: 1, minimum: 1, format: "own" }`,
  `{ type: "map", keys: { enum: ["a"] }, values: true, partial: true, minProperties: 1 }`,
  `{ union: ["auto", 0, null, { type: "number" }] }`,
  `{ required: ["anything"] }`,
  `{ properties: { a: true }, additionalProperties: { type: "string" }, required: ["b"] }`,
  `{ properties: { a: true }, patternProperties: { "^x-": true }, required: ["x-a"] }`,
  `{ allOf: [{ properties: { a: true } }, { properties: { b: true }, required: ["a"] }] }`,
  `{ properties: { a: true }, if: { required: ["a"] }, then: { not: { required: ["a"] } } }`,
  `{ $defs: { base: { properties: { a: true } } }, $ref: "#/$defs/base", properties: { b: true }, required: ["a"] }`,
  `{ allOf: [{ $ref: "other.json" }], properties: { b: true }, required: ["a"] }`,
  `{ $defs: { mixin: { properties: { b: true }, required: ["a"] } }, items: { properties: { a: true }, allOf: [{ $ref: "#/$defs/mixin" }] } }`,
  `{ properties: { inner: { properties: { a: true } } }, anyOf: [{ properties: { inner: { properties: { b: true }, required: ["a"] } } }] }`,
  `{ properties: { 1: true, constructor: { type: "string" }, type: true, push: true, length: true }, required: ["1", "constructor"] }`,
  `{ dependencies: { a: ["b"], b: { required: ["c"] } } }`,
  `{ $defs: { "a/b": { $anchor: "here" } }, anyOf: [{ $ref: "#/$defs/a~1b" }, { $ref: "#here" }, { items: { $ref: "#" } }] }`,
  `{ items: { $id: "inner.json", $defs: { own: true }, items: { $ref: "#/$defs/own" } } }`,
  `{ type: "string", nullable: true, enum: ["a", null], default: null }`,
  `{ type: "string", default: new Date().toISOString() }`,
  `{ enum: Object.values(Size), default: Size.Small }`,
  `{ type: "string", enum: Object.keys(Size), default: "Small" }`,
  `{ const: { nonsense: { $ref: "#/nowhere" } }, examples: [{ nonsense: 1 }] }`,
  `{ type: "object", properties: { wide, loose }, allOf: [wide], required: ["other"] }`,
  `wide`,
  `{ properties: { a: { default: 1 } }, required: ["a"], additionalProperties: false, default: {} }`,
  `{ $defs: { base: { properties: { a: { default: 1 } }, required: ["a"] } }, allOf: [{ $ref: "#/$defs/base" }], default: {} }`,
  `{ properties: { a: { properties: { b: { default: 1 } }, required: ["b"] } }, default: { a: {} } }`,
  `{ items: { properties: { a: { default: 1 } }, required: ["a"] }, default: [{}, { a: 2 }] }`,
  `{ additionalProperties: { properties: { a: { default: 1 } }, required: ["a"] }, default: { any: {} } }`,
  `{ type: "number", minimum: { $data: "1/a" }, exclusiveMaximum: { $data: "/a/b" }, multipleOf: { $data: "0#" }, default: 1 }`,
  `{ type: "string", const: { $data: "1/a" }, enum: { $data: "2" }, format: { $data: "1/f" }, pattern: { $data: "1/p" }, maxLength: { $data: "" } }`,
  `{ properties: { a: { uniqueItems: { $data: "1/u" }, minItems: { $data: "1/n" } } }, required: { $data: "0/names" }, maxProperties: { $data: String(1) } }`,
  "{ items: { $ref: `#/$defs/${String(1)}` } }",
  `{ items: { properties: { a: true, b: true } }, contains: { properties: { a: true }, required: ["b"] } }`,
  `{ items: { $ref: "#/" } }`,
  `{ properties: { additionalProperties: { type: "boolean" }, unevaluatedProperties: true, required: false } }`,
  `{ properties: { additionalProperties: false }, additionalProperties: true }`,
  `{ properties: { properties: { type: "object" }, additionalProperties: false } }`,
  `{ dependentRequired: { a: ["b"] }, dependencies: { required: ["c"] } }`,
  `{ properties: { a: true, 1: true }, dependentRequired: { 1: ["a"], a: ["1"] }, dependentSchemas: { old: false } }`,
  `{ properties: { a: true }, dependencies: { a: ["b"], b: { properties: { b: true } } } }`,
  `{ properties: { a: true }, patternProperties: { "^x-": true }, dependentRequired: { "x-a": ["a", "x-b"] } }`,
  `{ properties: { a: true }, dependentRequired: { a: Object.keys(Size) }, dependencies: {} as Record<string, string[]> }`,
  `{ allOf: [{ properties: { a: true } }, { properties: { b: true }, dependentRequired: { b: ["a"] } }] }`,
  `{ anyOf: [{ propertyNames: false }, { propertyNames: { not: {} } }, { propertyNames: wide }] }`,
  `{ anyOf: [{ propertyNames: { enum: ["a", 1] } }, { propertyNames: { type: ["string", "number"] } }, { propertyNames: { not: { const: "a" } } }] }`,
  `${`{ type: "object", properties: { inner: `.repeat(60)}true${" } }".repeat(60)}`,
];
const declarations = `enum Size { Small = "S" }\ndeclare const wide: JSONSchema, loose: any;\n`;

test.each(versions)("TypeScript %s finds each mistake on its line, and no other", (version) => {
  const files = Object.fromEntries([
    ...mistakes.map(([before, line], index) => [
      `wrong${index}.ts`,
      head + call(places["a definition"], before, line),
    ]),
    ...correct.map((schema, index) => [
      `right${index}.ts`,
      `${head}${declarations}defineSchema(${schema});`,
    ]),
  ]);
  const found = compile(files, version).errors.map(({ file, line }) => `${file}:${line}`);
  expect(found.sort()).toEqual(mistakes.map((_, index) => `wrong${index}.ts:3`).sort());
});

test("a declared extension passes, with the value that it declares", () => {
  const define = `${head}const define = defineSchema<{ unit: "kg" }>();\n`;
  expect(editor.errors(`${define}define({ items: { type: "number", unit: "kg" } });`)).toEqual([]);
  expect(editor.errors(`${define}define({ items: {\nunit: "lb"\n} });`)).toEqual([
    { line: `unit: "lb"`, message: `Type '"lb"' is not assignable to type '"kg"'.` },
  ]);
  expect(editor.errors(`${define}defineSchema({ unit: "kg" });`)).toHaveLength(1);
});
