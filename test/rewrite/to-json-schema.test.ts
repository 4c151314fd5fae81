import { Ajv } from "ajv";
import Fastify from "fastify";
import { describe, expect, it } from "vitest";
import type { JSONSchema } from "../../src/schema/json-schema.js";
import { toJSONSchema } from "../../src/validate/index.js";

function deepFreeze<Value>(value: Value): Value {
  if (typeof value === "object" && value) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

/** Every input is frozen, so a change to one throws. */
const rewrite = (schema: unknown): unknown => toJSONSchema(deepFreeze(schema) as JSONSchema);

function expectVerdicts(schema: JSONSchema, valid: unknown[], invalid: unknown[]) {
  const ajv = new Ajv({ strict: true, strictRequired: false, allowUnionTypes: true });
  const validate = ajv.compile(rewrite(schema) as object);
  expect([...valid, ...invalid].filter((data) => validate(data))).toEqual(valid);
}

const short = { union: ["a"] } as const;
const long = { anyOf: [{ const: "a" }] };
const number = { type: "number" } as const;

describe("a map", () => {
  it("becomes an object that requires the listed keys", () => {
    expect(rewrite({ type: "map", keys: { enum: ["a", "b"] }, values: number })).toStrictEqual({
      type: "object",
      propertyNames: { enum: ["a", "b"] },
      additionalProperties: number,
      required: ["a", "b"],
    });
    expect(rewrite({ type: "map" })).toStrictEqual({ type: "object" });
  });

  it.each<[JSONSchema, string[] | undefined]>([
    [{ const: "a" }, ["a"]],
    [{ const: "" }, [""]],
    [{ enum: ["a", 1, null, "a"] }, ["a"]],
    [
      { union: ["a", 2, true, { oneOf: [{ const: "b" }, { anyOf: [{ enum: ["c"] }] }] }] },
      [..."abc"],
    ],
    [{ union: ["a", { type: "string" }] }, ["a"]],
    [{ type: "string" }, undefined],
    [{ allOf: [{ const: "a" }] }, undefined],
    [{ $ref: "#/$defs/key" }, undefined],
    [true, undefined],
  ])("with the keys %j requires %j", (keys, required) => {
    expect((rewrite({ type: "map", keys }) as { required?: string[] }).required).toEqual(required);
  });

  it("requires only its own `required` when it is partial", () => {
    const schema = { type: "map", keys: { enum: ["a", "b"] }, required: ["b"] } as const;
    expectVerdicts({ ...schema, partial: true }, [{ b: 1 }], [{ a: 1 }, { b: 1, c: 1 }]);
    expectVerdicts({ ...schema, partial: false }, [{ a: 1, b: 1 }], [{ b: 1 }]);
  });

  it("may stand in a list of types, or be nullable", () => {
    expectVerdicts({ type: ["map", "string"], values: number }, ["a", { a: 1 }], [{ a: "" }, 1]);
    expectVerdicts({ type: "map", values: number, nullable: true }, [null, {}], [1]);
    expect(rewrite({ type: ["object", "map"] })).toEqual({ type: ["object"] });
  });

  it("applies `values` to the keys that its siblings leave out", () => {
    const schema = {
      type: "map",
      properties: { name: { type: "string" } },
      patternProperties: { "^is": { type: "boolean" } },
      values: number,
    } as const;
    const good = { name: "a", isNew: true, size: 1 };
    expectVerdicts(schema, [good], [{ name: 1 }, { size: "a" }]);
    expectVerdicts(
      { ...schema, additionalProperties: { enum: [1, "a"] } },
      [good],
      [{ size: 2 }, { size: "a" }],
    );
  });

  it("applies both `keys` and `propertyNames`", () => {
    expectVerdicts(
      { type: "map", keys: { pattern: "^a" }, propertyNames: { maxLength: 2 } },
      [{ ab: 1 }],
      [{ abc: 1 }, { b: 1 }],
    );
  });

  it("needs Ajv's `strictRequired` off if it lists keys, which is a documented limit", () => {
    const schema = toJSONSchema({ type: "map", keys: { const: "a" } });
    expect(() => new Ajv({ strict: true }).compile(schema)).toThrow("strictRequired");
  });
});

describe("a union", () => {
  it("reads a string, a number and null as themselves, and a boolean as a schema", () => {
    expect(rewrite({ union: ["", 0, null, false, true, number] })).toStrictEqual({
      anyOf: [{ const: "" }, { const: 0 }, { const: null }, false, true, number],
    });
  });

  it("accepts nothing when it is empty", () => {
    expectVerdicts({ union: [] }, [], [null, 0, {}]);
  });

  it("applies beside `anyOf` and `allOf`", () => {
    expectVerdicts(
      { union: [1, 2, 3], anyOf: [{ enum: [2, 3, 4] }], allOf: [{ not: { const: 3 } }] },
      [2],
      [1, 3, 4],
    );
  });

  it("accepts null when it is nullable, with or without `type`", () => {
    expectVerdicts({ union: ["a"], nullable: true }, ["a", null], ["b"]);
    expectVerdicts({ type: "string", union: ["a", 1], nullable: true }, ["a", null], [1]);
    expectVerdicts({ union: ["a"], nullable: false }, ["a"], [null]);
  });
});

describe("`nullable`", () => {
  const text = { type: "string" } as const;
  const forms: JSONSchema[] = [
    { enum: ["a"] },
    { const: "a" },
    { const: "a", enum: ["a", 1] },
    { $ref: "#/$defs/text", $defs: { text } },
    { allOf: [text] },
    { anyOf: [text] },
    { oneOf: [text] },
    { not: { enum: [1, null] } },
    { if: text, else: false },
    { anyOf: [text], union: ["a", 1] },
  ];

  it.each(forms)("adds null beside %j, with or without `type`", (form) => {
    for (const schema of [form as object, { ...text, ...(form as object) }]) {
      expectVerdicts({ ...schema, nullable: true }, ["a", null], [1]);
      expectVerdicts({ ...schema, nullable: false }, ["a"], [null, 1]);
    }
  });

  it("goes where it says nothing, and stays where Ajv reads it rightly", () => {
    expect(rewrite({ nullable: true })).toEqual({});
    expect(rewrite({ type: "null", nullable: false })).toEqual({ type: "null" });
    const schema = { type: "string", enum: ["a", null], nullable: true };
    expect(rewrite(schema)).toBe(schema);
  });

  it("keeps pointers on the keywords beside it", () => {
    expectVerdicts(
      { $defs: { one: { nullable: true, oneOf: [text, number] } }, $ref: "#/$defs/one/oneOf/1" },
      [1],
      ["a", null],
    );
  });

  it("does not have other values coerced to null", () => {
    const schema = toJSONSchema({ nullable: true, anyOf: [{ const: "a" }] });
    expect(new Ajv({ coerceTypes: true }).validate(schema, "")).toBe(false);
  });

  it("uses no `if` in a draft that has none", () => {
    const $schema = "http://json-schema.org/draft-04/schema#";
    expect(rewrite({ $schema, nullable: true, allOf: [text] })).toEqual({
      $schema,
      anyOf: [{ allOf: [text] }, { enum: [null] }],
    });
  });

  it("leaves Fastify's serializer able to pick the declared properties", async () => {
    const user = { type: "object", properties: { name: text } } as const;
    const owner = { nullable: true, allOf: [user] } as const;
    const response = { 200: toJSONSchema({ type: "array", items: owner }) };
    const app = Fastify().get("/", { schema: { response } }, () => [{ name: "a", pin: 1 }, null]);
    expect((await app.inject("/")).json()).toEqual([{ name: "a" }, null]);
  });
});

describe("the places that are rewritten", () => {
  it.each([
    ...["items", "additionalItems", "unevaluatedItems", "contains", "contentSchema"],
    ...["additionalProperties", "unevaluatedProperties", "propertyNames"],
    ...["not", "if", "then", "else"],
  ])("include %s", (keyword) => {
    expect(rewrite({ [keyword]: short })).toEqual({ [keyword]: long });
  });

  it.each(["items", "prefixItems", "allOf", "anyOf", "oneOf"])("include the list %s", (keyword) => {
    expect(rewrite({ [keyword]: [true, short] })).toEqual({ [keyword]: [true, long] });
  });

  it.each(["properties", "patternProperties", "dependentSchemas", "definitions", "$defs"])(
    "include each of %s",
    (keyword) => {
      expect(rewrite({ [keyword]: { a: short } })).toEqual({ [keyword]: { a: long } });
    },
  );

  it("include `dependencies`, the shorthands themselves and OpenAPI's components", () => {
    expect(
      rewrite({
        dependencies: { a: short, b: ["union"] },
        components: { schemas: { a: { union: [{ type: "map", values: short }] } } },
      }),
    ).toEqual({
      dependencies: { a: long, b: ["union"] },
      components: { schemas: { a: { anyOf: [{ type: "object", additionalProperties: long }] } } },
    });
  });

  it.each(["union", "type", "default", "const", "keys", "$ref", "$id", "__proto__"])(
    "include a property named %s",
    (name) => {
      expect(JSON.stringify(rewrite({ properties: { [name]: short } }))).toBe(
        JSON.stringify({ properties: { [name]: long } }),
      );
    },
  );

  it("leave out data and unknown keywords", () => {
    const data = { type: "map", union: ["a"], $ref: "#/union/0" };
    const rest = { const: data, enum: [data], default: data, examples: [data], "x-form": data };
    expect(rewrite({ ...short, ...rest })).toEqual({ ...long, ...rest });
  });

  it("leave out `keys`, `values` and `partial` outside a map, and malformed keywords", () => {
    const rest = { keys: short, values: short, partial: true, properties: "none" };
    expect(rewrite({ not: short, ...rest })).toEqual({ not: long, ...rest });
    expect(rewrite({ not: short, union: "a" })).toEqual({ not: long, union: "a" });
  });
});

describe("a local pointer", () => {
  it("follows `values`, `keys` and `union`, and not a property of that name", () => {
    expectVerdicts(
      {
        type: "object",
        properties: {
          "a/b c": { type: "map", keys: { const: "k" }, values: { union: ["auto", number] } },
          values: { type: "boolean" },
          key: { $ref: "#/properties/a~1b%20c/keys" },
          size: { $ref: "#/properties/a~1b%20c/values/union/1" },
          flag: { $ref: "#/properties/values" },
        },
      },
      [{ key: "k", size: 1, flag: true }],
      [{ key: "j" }, { size: "auto" }, { flag: 1 }],
    );
  });

  it("follows a shorthand whose place is taken", () => {
    expectVerdicts(
      {
        $defs: { both: { allOf: [true], anyOf: [{ const: 1 }], union: [{ const: 2 }] } },
        anyOf: [{ $ref: "#/$defs/both/anyOf/0" }, { $ref: "#/$defs/both/union/0" }],
      },
      [1, 2],
      [3],
    );
  });

  it("starts at the nearest `$id` that is not an anchor", () => {
    const list = { $id: "#list", type: "array", items: { $ref: "#/union/0" } } as const;
    expectVerdicts(
      { type: "array", items: { $id: "inner", union: [number, list] } },
      [[1, [2]]],
      [[["a"]]],
    );
  });

  it("stays as it is if it leads nowhere or into another document", () => {
    for (const $ref of ["#/missing/deep/values", "other#/union/0"]) {
      expect(rewrite({ ...short, $ref })).toEqual({ ...long, $ref });
    }
  });
});

describe("the result", () => {
  it.each([true, false, { properties: { a: { $ref: "#" } } }])("is the input for %j", (schema) => {
    expect(rewrite(schema)).toBe(schema);
  });

  it("is the same object each time, and needs no second rewrite", () => {
    const result = rewrite(short);
    expect(rewrite(short)).toBe(result);
    expect(rewrite(result)).toBe(result);
  });

  it("is an error that names the cause for an object that contains itself", () => {
    const schema: { items?: JSONSchema } = {};
    schema.items = schema;
    expect(() => toJSONSchema(schema)).toThrow(/circular/);
  });
});
