import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, it } from "vitest";
import type { JSONSchema } from "../../src/schema/json-schema.js";
import { wrapCompilerAsParser } from "../../src/validate/index.js";

const DRAFT_07 = "draft-07";
const DRAFT_2020 = "draft-2020-12";

function converterOf(schema: JSONSchema): StandardJSONSchemaV1.Converter {
  return wrapCompilerAsParser(() => () => true)(schema)["~standard"].jsonSchema;
}

describe("Standard Schema", () => {
  it("gives a value or issues", () => {
    const parser: StandardSchemaV1 = wrapCompilerAsParser((schema) => new Ajv().compile(schema))({
      type: "array",
      items: { type: "string" },
    });
    const { version, vendor, validate } = parser["~standard"];
    expect({ version, vendor }).toEqual({ version: 1, vendor: "typeof-schema" });
    expect(validate(["a"])).toStrictEqual({ value: ["a"] });
    expect(validate([1])).toStrictEqual({ issues: [{ message: "must be string", path: [0] }] });
  });
});

describe.each(["input", "output"] as const)("Standard JSON Schema's %s", (side) => {
  it("has no shorthand, and compiles in both dialects", () => {
    const convert = converterOf({ type: "map", values: { union: ["auto", 0] } })[side];
    const expected = {
      type: "object",
      additionalProperties: { anyOf: [{ const: "auto" }, { const: 0 }] },
    };
    expect(convert({ target: DRAFT_07 })).toEqual(expected);
    expect(new Ajv().validate(convert({ target: DRAFT_07 }), { a: 0 })).toBe(true);
    expect(new Ajv2020().validate(convert({ target: DRAFT_2020 }), { a: 1 })).toBe(false);
  });

  it("is an object for a boolean schema", () => {
    expect(converterOf(true)[side]({ target: DRAFT_07 })).toEqual({});
    expect(converterOf(false)[side]({ target: DRAFT_07 })).toEqual({ not: {} });
  });

  it("is translated, and holds nothing that was added for Ajv", () => {
    const schema = {
      $schema: "http://json-schema.org/draft-07/schema#",
      properties: { size: { type: "number", nullable: true, default: 1 } },
      anyOf: [{ required: ["size"] }],
    } as const;
    expect(converterOf(schema)[side]({ target: DRAFT_2020 })).toEqual({
      $schema: "https://json-schema.org/draft/2020-12/schema",
      properties: { size: { type: ["number", "null"], default: 1 } },
      anyOf: [{ required: ["size"] }],
    });
  });

  it("is a copy that the caller may change", () => {
    const schema = { required: ["a"] };
    (converterOf(schema)[side]({ target: DRAFT_07 }).required as string[]).push("b");
    expect(schema).toEqual({ required: ["a"] });
  });

  it.each(["openapi-3.1", "draft-04", "draft-2019-09", "", "constructor"])(
    "refuses the target %j",
    (target) => {
      expect(() => converterOf(true)[side]({ target })).toThrow(
        new TypeError(`The schema cannot be ${target}: unsupported target`),
      );
    },
  );
});
