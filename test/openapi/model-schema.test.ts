import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import { modelSchema } from "../../src/openapi.js";
import { compile, literal } from "../support/compiler.js";
import { describing, keywordReadings, tagReadings } from "./readings.js";
import { integer, object, ref } from "./support.js";

test("holds the models that it reaches, and no other", () => {
  const document = describing({
    Main: object({ parent: ref("Main"), id: ref("a~1b%20c") }, { "x-table": "main" }),
    "a/b c": integer,
    Unused: { $ref: "elsewhere.json" },
  });
  const Main = object({
    parent: { $ref: "#/definitions/Main" },
    id: { $ref: "#/definitions/a_b_c" },
  });
  expect(modelSchema(document, "Main")).toEqual({ ...Main, definitions: { Main, a_b_c: integer } });
  expect(modelSchema(document, "a/b c")).toEqual(integer);
});

test("follows a long chain of models", () => {
  const chain = Array.from({ length: 1500 }, (_, index) => [
    `M${index}`,
    object({ next: ref(`M${(index + 1) % 1500}`) }),
  ]);
  const { definitions } = modelSchema(describing(Object.fromEntries(chain)), "M0");
  expect(Object.keys(definitions)).toHaveLength(1500);
});

test.each([
  ["request", { key: "" }, { id: 1 }],
  ["response", { id: 1 }, { key: "" }],
])("for a %s asks nothing of what that leaves out", (direction, valid, invalid) => {
  const key = { anyOf: [{ type: "string", writeOnly: true }, { type: "null" }] };
  const Main = object({ id: { ...integer, readOnly: true }, key }, { additionalProperties: false });
  const validate = new Ajv().compile(modelSchema(describing({ Main }), "Main", { direction }));
  expect([valid, { id: 1, key: "" }, invalid].map((data) => validate(data))).toEqual([
    true,
    true,
    false,
  ]);
});

const readings = [...keywordReadings, ...tagReadings];

test.each(readings)("reads %s", (_, document, name, valid, invalid) => {
  const Validator = document.openapi === "3.1.0" ? Ajv2020 : Ajv;
  const ajv = addFormats(new Validator({ useDefaults: true, logger: false }));
  const validate = ajv.compile(modelSchema(document, name));
  expect([...valid, ...invalid].filter((data) => validate(structuredClone(data)))).toEqual(valid);
});

test("what it accepts is a `Model`, and what it refuses for its tag is not", () => {
  const fits = (document: object, name: string, data: unknown) =>
    `(data: ${literal(data)}): Model<${literal(document)}, "${name}", { extraProperties: "unknown" }> => data;`;
  const claims = [
    ...readings.flatMap(([title, document, name, valid]) =>
      valid.map((data) => [title, fits(document, name, data)]),
    ),
    ...tagReadings.flatMap(([title, document, name, , invalid]) =>
      invalid.map((data) => [title, `// @ts-expect-error\n${fits(document, name, data)}`]),
    ),
  ];
  const header = 'import type { Model } from "typeof-schema/openapi";\n';
  const files = claims.map(([title, code], index) => [
    `${title.replace(/\W/g, "-")}-${index}.ts`,
    header + code,
  ]);
  expect(compile(Object.fromEntries(files)).errors).toEqual([]);
});

test.each([
  [{}, "Absent", 'The description has no model "Absent"'],
  [{}, "constructor", 'The description has no model "constructor"'],
  [{ Main: { items: ref("Gone") } }, "Main", '"#/components/schemas/Gone" leads to nothing'],
  [{ Main: { $ref: "a.yaml#/A" } }, "Main", /"a.yaml#\/A" .* bundle the description first/],
  [{ Main: { $dynamicRef: "#node" } }, "Main", 'The $dynamicRef "#node" is not supported'],
])("names the fault in %j for %s", (models, name, message) => {
  expect(() => modelSchema(describing(models), name)).toThrow(message);
});

test("refuses a description that is still text", () => {
  expect(() => modelSchema("openapi: 3.1.0", "Main")).toThrow("a parsed object, but is string");
});
