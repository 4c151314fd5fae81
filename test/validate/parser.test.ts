import { createRequire } from "node:module";
import { Ajv, type Options } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, it, vi } from "vitest";
import type { JSONSchema } from "../../src/schema/json-schema.js";
import {
  type ParseResult,
  toJSONSchema,
  ValidationError,
  wrapCompilerAsParser,
} from "../../src/validate/index.js";

function parserOf(schema: JSONSchema, options: Options = {}) {
  const ajv = new Ajv2020({ allErrors: true, strictTypes: false, ...options });
  return wrapCompilerAsParser((schema) => ajv.compile(schema))(schema);
}

const issuesOf = (result: ParseResult<unknown>) => (result.success ? [] : result.issues);
const pathsOf = (schema: JSONSchema, data: unknown) =>
  issuesOf(parserOf(schema).safeParse(data)).map((issue) => issue.path);

const orderSchema = {
  type: "object",
  properties: { id: { type: "integer" }, tags: { type: "array", items: { type: "string" } } },
  required: ["id"],
} as const;

describe("a parser", () => {
  it("returns valid data itself, from functions that need no `this`", () => {
    const { schema, is, parse, safeParse } = parserOf(orderSchema);
    const order = { id: 1 };
    expect(schema).toBe(orderSchema);
    expect([is(order), is({})]).toEqual([true, false]);
    expect(parse(order)).toBe(order);
    expect(safeParse(order)).toStrictEqual({ success: true, data: order });
  });

  it.each([undefined, null, false, 0, ""])("returns the valid value %o", (data) => {
    expect(parserOf(true).safeParse(data)).toStrictEqual({ success: true, data });
  });

  it("throws a ValidationError that names each path and cause", () => {
    let error: unknown;
    try {
      parserOf(orderSchema).parse({ tags: ["new", 7] });
    } catch (caught) {
      error = caught;
    }
    expect(error).toBeInstanceOf(ValidationError);
    expect(String(error)).toBe(
      "ValidationError: data.id: must have required property 'id'; data.tags.1: must be string",
    );
    expect((error as ValidationError).issues).toStrictEqual([
      { message: "must have required property 'id'", path: ["id"] },
      { message: "must be string", path: ["tags", 1] },
    ]);
    expect(() => parserOf(orderSchema).parse(1)).toThrow("data: must be object");
  });

  it("keeps the error's message short, and all of its issues", () => {
    const issues = Array.from({ length: 100_000 }, (_, index) => ({
      message: "no",
      path: [index],
    }));
    const error = new ValidationError(issues);
    expect(error.message).toMatch(/^data\.0: no; .*data\.4: no; and 99995 more$/);
    expect(error.issues).toBe(issues);
    const { message } = new ValidationError([{ message: "no", path: ["k".repeat(1e6)] }]);
    expect(message).toMatch(/^data\.k{95}…k{96}: no$/);
  });

  it("throws an error that the other build knows too, and a subclass does not", () => {
    const other = createRequire(import.meta.url)("typeof-schema").ValidationError;
    class Own extends ValidationError {}
    expect(other).not.toBe(ValidationError);
    expect(new other([])).toBeInstanceOf(ValidationError);
    expect(new Own([])).toBeInstanceOf(other);
    expect([new Own([]), new other([])].map((one) => one instanceof Own)).toEqual([true, false]);
    for (const value of [new Error(), null, "a"]) expect(value).not.toBeInstanceOf(ValidationError);
  });

  it("compiles once, with the shorthands rewritten and the extra arguments", () => {
    const compiler = vi.fn<(schema: JSONSchema, name: string) => () => boolean>(() => () => true);
    const schema = { union: ["auto"] } as const;
    const parser = wrapCompilerAsParser(compiler)(schema, "width");
    parser.is(1);
    parser.parse(1);
    expect(compiler.mock.calls).toEqual([[{ anyOf: [{ const: "auto" }] }, "width"]]);
    expect(parser.schema).toBe(schema);
  });

  it("gives another validator the data and nothing else", () => {
    const validate = vi.fn<(data: unknown) => boolean>(() => true);
    const parser = wrapCompilerAsParser(() => validate)(true);
    ["a"].filter(parser.is);
    ["b"].map(parser.parse);
    expect(validate.mock.calls).toEqual([["a"], ["b"]]);
  });

  it.each([
    { $id: "plain", type: "object" },
    { $id: "short", type: "map", values: { type: "number" } },
  ] as const)("can be made twice from the schema $$id with one Ajv", (schema) => {
    const ajv = new Ajv().addSchema(toJSONSchema(schema));
    const makeParser = wrapCompilerAsParser((schema) => ajv.compile(schema));
    expect([makeParser(schema).is({}), makeParser(schema).is(1)]).toEqual([true, false]);
  });
});

describe("the path of an issue from Ajv", () => {
  it("holds unescaped keys", () => {
    const keys = ["a/b", "c~d", "~1", "", "50%25", "é"];
    const data = Object.fromEntries(keys.map((key) => [key, 0]));
    expect(pathsOf({ additionalProperties: { type: "string" } }, data)).toEqual(
      keys.map((key) => [key]),
    );
  });

  it("holds a number for an index, and a string for a key made of digits", () => {
    const schema = { items: { additionalProperties: { items: false } } };
    expect(pathsOf({ ...schema }, [{ 0: [] }, { 7: [1] }])).toEqual([[1, "7", 0]]);
  });

  it.each<[string, JSONSchema, unknown[]]>([
    ["required", { required: ["x/~0"] }, [["x/~0"]]],
    ["required, of an empty name", { required: [""] }, [[""]]],
    ["dependentRequired", { dependentRequired: { "a/b": ["c"] } }, [["c"]]],
    ["additionalProperties", { additionalProperties: false }, [["a/b"]]],
    ["unevaluatedProperties", { unevaluatedProperties: false }, [["a/b"]]],
    ["propertyNames", { propertyNames: { maxLength: 1 } }, [["a/b"], ["a/b"]]],
  ])("ends with the property at fault for %s", (_name, schema, paths) => {
    expect(pathsOf(schema, { "a/b": 1 })).toEqual(paths);
  });
});

describe("the issues of a failure", () => {
  const fallback = [{ message: "must match the schema", path: [] }];

  it.each([undefined, null, [], "broken", [{ keywordLocation: "#/type" }]])(
    "are not empty when the validator's errors are %j",
    (errors) => {
      const parser = wrapCompilerAsParser(() => Object.assign(() => false, { errors }))(true);
      expect(issuesOf(parser.safeParse(1))).toEqual(fallback);
    },
  );

  it("have a message when Ajv gives none", () => {
    expect(issuesOf(parserOf(orderSchema, { messages: false }).safeParse({}))).toEqual([
      { message: "must match the schema", path: ["id"] },
    ]);
  });

  it("come from the reader, which runs only on a failure", () => {
    const validate = (data: unknown) => data === "good";
    const readIssues = vi.fn(() => [
      { message: "by keys", path: ["a/b", 0] },
      { message: "by pointer", path: "#/a~1b/0" },
      { message: "at the root" },
    ]);
    const parser = wrapCompilerAsParser(() => validate, readIssues)(true);
    const data = { "a/b": [1] };
    parser.parse("good");
    parser.is(data);
    expect(issuesOf(parser.safeParse(data))).toEqual([
      { message: "by keys", path: ["a/b", 0] },
      { message: "by pointer", path: ["a/b", 0] },
      { message: "at the root", path: [] },
    ]);
    expect(readIssues.mock.calls).toEqual([[validate, data]]);
  });

  it("stay as they were when the reader reuses its objects", () => {
    const issue = { message: "", path: [""] };
    const parser = wrapCompilerAsParser(
      () => () => false,
      (_validate, data) => {
        issue.message = issue.path[0] = String(data);
        return [issue];
      },
    )(true);
    const first = parser.safeParse("first");
    parser.safeParse("second");
    expect(issuesOf(first)).toEqual([{ message: "first", path: ["first"] }]);
  });

  it("belong to one call, even when a keyword calls the parser again", () => {
    const inner: ParseResult<unknown>[] = [];
    const ajv = new Ajv({ allErrors: true }).addKeyword({
      keyword: "x-reenter",
      validate: () => inner.push(parser.safeParse({ b: 1 })) > 0,
    });
    const schema: JSONSchema = {
      type: "object",
      properties: { a: { type: "string" }, again: { "x-reenter": true }, b: { type: "string" } },
    };
    const parser = wrapCompilerAsParser((schema) => ajv.compile(schema))(schema);
    const outer = parser.safeParse({ a: 1, again: true });
    expect(parser.safeParse({ again: true }).success).toBe(true);
    expect(issuesOf(outer).map((issue) => issue.path)).toEqual([["a"]]);
    expect(inner.flatMap(issuesOf).map((issue) => issue.path)).toEqual([["b"], ["b"]]);
  });
});

describe("with an Ajv that changes the data", () => {
  it("returns the filled and coerced object", () => {
    const parser = parserOf(
      { properties: { page: { type: "integer" }, size: { default: 20 } } },
      { useDefaults: true, coerceTypes: true },
    );
    expect(parser.parse({ page: "2" })).toEqual({ page: 2, size: 20 });
  });

  it("returns a coerced root", () => {
    expect(parserOf({ type: "integer" }, { coerceTypes: true }).parse("8080")).toBe(8080);
    const list = parserOf({ type: "array", items: { type: "integer" } }, { coerceTypes: "array" });
    expect(list.parse("1")).toEqual([1]);
    expect(issuesOf(list.safeParse("x"))).toEqual([{ message: "must be integer", path: [0] }]);
  });

  it("cannot replace the root through `is`, which is a documented limit", () => {
    expect(parserOf({ type: "integer" }, { coerceTypes: true }).is("8080")).toBe(true);
  });
});
