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

  it("is a copy that the caller may change", () => {
    const schema = { required: ["a"] };
    (converterOf(schema)[side]({ target: DRAFT_07 }).required as string[]).push("b");
    expect(schema).toEqual({ required: ["a"] });
  });

  it.each(["openapi-3.0", "draft-04", "draft-2019-09", "", "constructor"])(
    "refuses the target %j",
    (target) => {
      expect(() => converterOf(true)[side]({ target })).toThrow(
        new TypeError(`The schema cannot be ${target}: unsupported target`),
      );
    },
  );
});

describe("a dialect", () => {
  it.each<[string, JSONSchema, string[]]>([
    ["$schema", { $schema: "http://json-schema.org/draft-07/schema#" }, [DRAFT_2020]],
    ["$schema", { $schema: "https://json-schema.org/draft/2020-12/schema" }, [DRAFT_07]],
    ["$schema", { $schema: "http://json-schema.org/draft-04/schema#" }, [DRAFT_07, DRAFT_2020]],
    ["items", { items: [true] }, [DRAFT_2020]],
    ["additionalItems", { additionalItems: false }, [DRAFT_2020]],
    ["dependencies", { dependencies: { a: ["b"] } }, [DRAFT_2020]],
    ["$id", { $id: "#name" }, [DRAFT_2020]],
    ["prefixItems", { prefixItems: [true] }, [DRAFT_07]],
    ["unevaluatedItems", { unevaluatedItems: false }, [DRAFT_07]],
    ["unevaluatedProperties", { unevaluatedProperties: false }, [DRAFT_07]],
    ["dependentRequired", { dependentRequired: { a: ["b"] } }, [DRAFT_07]],
    ["dependentSchemas", { dependentSchemas: { a: false } }, [DRAFT_07]],
    ["minContains", { minContains: 2 }, [DRAFT_07]],
    ["maxContains", { maxContains: 2 }, [DRAFT_07]],
    ["$anchor", { $anchor: "name" }, [DRAFT_07]],
    ["$dynamicRef", { $dynamicRef: "#name" }, [DRAFT_07]],
    ["minimum", { $ref: "#", minimum: 1 }, [DRAFT_07]],
    ["nullable", { type: "string", nullable: true }, [DRAFT_07, DRAFT_2020]],
    ["exclusiveMinimum", { minimum: 0, exclusiveMinimum: true }, [DRAFT_07, DRAFT_2020]],
    ["$recursiveRef", { $recursiveRef: "#" }, [DRAFT_07, DRAFT_2020]],
    ["id", { id: "old" }, [DRAFT_07, DRAFT_2020]],
    ["nothing", { $id: "new", exclusiveMinimum: 0, items: { enum: [[1]] } }, []],
    ["nothing", { $ref: "#/$defs/a", $defs: { a: true }, title: "A", readOnly: true }, []],
    ["nothing", { properties: { nullable: true, id: true }, default: { prefixItems: [] } }, []],
  ])("is refused for %s in %j: %j", (keyword, schema, refused) => {
    for (const whole of [schema, { properties: { deep: { anyOf: [schema] } } }]) {
      for (const target of [DRAFT_07, DRAFT_2020]) {
        const convert = () => converterOf(whole).input({ target });
        if (refused.includes(target)) {
          expect(convert).toThrow(`The schema cannot be ${target}: unsupported ${keyword}`);
        } else {
          expect(convert()).toEqual(whole);
        }
      }
    }
  });
});
