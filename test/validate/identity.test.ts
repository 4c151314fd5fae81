// A schema with an `$id` is known to Ajv and to other schemas as it was written.
import { Ajv, type ValidateFunction } from "ajv";
import { describe, expect, it } from "vitest";
import type { JSONSchema } from "../../src/schema/json-schema.js";
import {
  toJSONSchema,
  wrapCompilerAsParser,
  wrapCompilerAsTypeGuard,
} from "../../src/validate/index.js";

function setUp() {
  const ajv = new Ajv({ useDefaults: true, strict: false });
  return {
    ajv,
    makeParser: wrapCompilerAsParser((schema) => ajv.compile(schema)),
    makeGuard: wrapCompilerAsTypeGuard((schema) => ajv.compile(toJSONSchema(schema))),
  };
}

const lateDefault = {
  type: "object",
  properties: { via: { enum: ["mail", "sms"], default: "mail" } },
  anyOf: [{ properties: { via: { const: "sms" } } }, { required: ["address"] }],
  allOf: [{ properties: { address: { type: "string" } } }],
} as const;

const nullableUnion = {
  type: "object",
  nullable: true,
  anyOf: [{ required: ["via"] }, { required: ["address"] }],
  allOf: [{ properties: { address: { type: "string" } } }],
} as const;

const valid = { address: "a" };
const ids = ["alert", "/v1/alert.json#", "https://example.com/alert?v=1", "urn:example:alert"];

// Each comes with data that only the rewritten schema judges as the type does.
describe.each([
  { name: "a late default", keywords: lateDefault, telling: () => ({}), verdict: false },
  { name: "nullable", keywords: nullableUnion, telling: () => null, verdict: true },
])("a schema with $name", ({ keywords, telling, verdict }) => {
  describe.each(ids)("and the $id %s", ($id) => {
    const schema = { $id, ...keywords };
    const uri = $id.replace("#", "");

    it.each([
      ["as it is", schema],
      ["from toJSONSchema", toJSONSchema(schema)],
    ])("can be registered %s, and then compiled in every way", (_, registered) => {
      const { ajv, makeParser, makeGuard } = setUp();
      ajv.addSchema(registered);
      expect(makeParser(schema).is(telling())).toBe(verdict);
      expect(makeParser(registered).is(telling())).toBe(verdict);
      expect(makeParser(schema).parse({ ...valid })).toMatchObject(valid);
      expect([{ ...valid }, 1].map((data) => makeGuard(schema)(data))).toEqual([true, false]);
      expect(ajv.validate(schema, { ...valid })).toBe(true);
    });

    it("is registered by its parser, with every subschema where it was", () => {
      const { ajv, makeParser } = setUp();
      makeParser(schema);
      expect(ajv.getSchema(uri)?.schema).toBe(schema);
      expect(makeParser({ $ref: `${uri}#/anyOf/1` }).is({})).toBe(false);
      expect(makeParser({ $ref: `${uri}#/allOf/0` }).is({ address: 1 })).toBe(false);
    });

    it("can be registered and also be part of other schemas", () => {
      const { ajv, makeParser, makeGuard } = setUp();
      ajv.addSchema(schema);
      makeParser(schema);
      expect(makeParser({ items: schema }).is([telling()])).toBe(verdict);
      expect(makeParser({ anyOf: [schema] }).is({ ...valid })).toBe(true);
      expect(makeGuard({ items: schema })([{ ...valid }])).toBe(true);
    });

    it("works with a compiler that looks its function up", () => {
      const ajv = setUp().ajv.addSchema(schema);
      const lookUp = (given: JSONSchema) =>
        ajv.getSchema((given as typeof schema).$id) as ValidateFunction;
      const { is } = wrapCompilerAsParser(lookUp)(schema);
      expect([is({ ...valid }), is(1)]).toEqual([true, false]);
    });
  });
});

describe("a parser's copy of a schema with an $id", () => {
  it("follows references to itself, to its parts and to its neighbours", () => {
    const { ajv, makeParser } = setUp();
    ajv.addSchema({ $id: "/v1/name.json", type: "string" });
    const { safeParse } = makeParser({
      $id: "/v1/team.json",
      definitions: { alert: { $id: "parts/alert.json", ...lateDefault } },
      properties: {
        name: { $ref: "name.json" },
        parent: { $ref: "team.json" },
        alert: { $ref: "parts/alert.json" },
        contact: { $ref: "/v1/parts/alert.json#/anyOf/1" },
      },
    });
    const pathsOf = (data: unknown) => {
      const result = safeParse(data);
      return result.success ? [] : result.issues.map(({ path }) => path.join("."));
    };
    expect(pathsOf({ name: "a", alert: { ...valid }, contact: valid })).toEqual([]);
    expect(pathsOf({ name: 1 })).toEqual(["name"]);
    expect(pathsOf({ parent: { alert: {} } })).toContain("parent.alert.address");
    expect(pathsOf({ contact: {} })).toEqual(["contact.address"]);
  });

  it("does not show in Standard JSON Schema", () => {
    const parser = setUp().makeParser({ $id: "alert", ...lateDefault });
    expect(parser["~standard"].jsonSchema.input({ target: "draft-07" })).toEqual(parser.schema);
  });

  it("leaves the compiler's error for a bad schema", () => {
    expect(() => setUp().makeParser({ $id: "alert", ...lateDefault, minLength: -1 })).toThrow(
      "minLength must be >= 0",
    );
  });
});

describe("under an $id, toJSONSchema", () => {
  it.each([
    { nullable: true, enum: [1] },
    { nullable: true, allOf: [{ const: 1 }] },
    { nullable: true, type: "number", union: [1] },
  ] as const)("still rewrites %j, which Ajv cannot compile", (keywords) => {
    const is = setUp().makeGuard({ $id: "one", ...keywords });
    expect([is(1), is(null), is(2)]).toEqual([true, true, false]);
  });

  it("leaves a late default, which a parser or a first member of allOf fills in time", () => {
    const { makeParser, makeGuard } = setUp();
    const schema = { $id: "alert", ...lateDefault };
    expect([makeGuard(schema)({}), makeParser(schema).is({})]).toEqual([true, false]);

    const { properties, anyOf } = lateDefault;
    expect(makeGuard({ $id: "ordered", allOf: [{ properties }, { anyOf }] })({})).toBe(false);
  });
});

it("a registered schema with a nullable that Ajv refuses has a parser", () => {
  const { ajv, makeParser } = setUp();
  const schema = { $id: "one", const: 1, definitions: { unused: { nullable: true } } } as const;
  ajv.addSchema(schema);
  expect([makeParser(schema).is(1), makeParser(schema).is(2)]).toEqual([true, false]);
});
