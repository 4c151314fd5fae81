// Validators, plugins and other documents find a schema as it was written.
import { Ajv, type ValidateFunction } from "ajv";
import { describe, expect, it, vi } from "vitest";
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

// Each comes with data that a bare Ajv judges otherwise than the type.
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

    it("works with a compiler that looks its function up, at once or on use", () => {
      const ajv = setUp().ajv.addSchema(schema);
      const byIdentity = new Map([[schema, ajv.compile(schema)]]);
      for (const lookUp of [
        (given) => ajv.getSchema(given.$id) as ValidateFunction,
        (given) => (data) => ajv.validate(given.$id, data),
        (given) => byIdentity.get(given),
      ]) {
        const { is } = wrapCompilerAsParser(lookUp)(schema);
        expect([{ ...valid }, 1, {}].map(is)).toEqual([true, false, false]);
      }
    });

    it("is compiled once, as it is, and is gone once it is removed", () => {
      const { ajv } = setUp();
      const held = () => [Object.keys(ajv.refs), ajv["_cache"].size];
      ajv.validateSchema(schema);
      const before = held();
      const compile = vi.fn((given: JSONSchema) => ajv.compile(given));
      wrapCompilerAsParser(compile)(schema).parse({ via: "sms" });
      expect(compile).toHaveBeenCalledOnce();
      expect(compile.mock.calls[0][0]).toBe(schema);
      ajv.removeSchema(schema);
      expect(held()).toEqual(before);
    });
  });
});

describe.each([lateDefault, nullableUnion])("a parser of a schema with an $id", (keywords) => {
  it("follows references to itself, to its parts and to its neighbours", () => {
    const { ajv, makeParser } = setUp();
    ajv.addSchema({ $id: "/v1/name.json", type: "string" });
    const { safeParse } = makeParser({
      $id: "/v1/team.json",
      definitions: { alert: { $id: "parts/alert.json", ...keywords } },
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
    expect(pathsOf({ name: 1, parent: { alert: null } })).toEqual(["name"]);
    expect(pathsOf({ name: "a", alert: null })).toEqual("nullable" in keywords ? [] : ["alert"]);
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

it("a compiler that knows a schema in its rewritten form still has a parser", () => {
  const known = new Map([
    [toJSONSchema(lateDefault), setUp().ajv.compile(toJSONSchema(lateDefault))],
  ]);
  const { is } = wrapCompilerAsParser((given) => known.get(given))(lateDefault);
  expect([{ ...valid }, {}].map(is)).toEqual([true, false]);
});

it("a schema with a shorthand is compiled in the form that toJSONSchema gives, and so can be removed", () => {
  const { ajv, makeParser } = setUp();
  const schema = { ...lateDefault, nullable: true, propertyNames: { union: ["via"] } } as const;
  ajv.validateSchema({});
  const before = ajv["_cache"].size;
  expect([null, { via: "sms" }].map(makeParser(schema).is)).toEqual([true, true]);
  expect(ajv.removeSchema(toJSONSchema(schema))["_cache"].size).toBe(before);
});

it("a compiler that registers a schema by name still has it after a parser has asked for more", () => {
  const { ajv } = setUp();
  const register = (given, name: string) =>
    ajv.removeSchema(name).addSchema(given, name).getSchema(name);
  expect(wrapCompilerAsParser(register)(lateDefault, "alert").is({})).toBe(false);
  expect(ajv.getSchema("alert").schema).toBe(lateDefault);
});

describe("a pointer from another document into the result of toJSONSchema", () => {
  const name = { type: "string" };
  const named = { type: "object", properties: { name, role: name }, required: ["name"] };
  const member = { properties: { role: { default: "member" } } };

  it.each<[string, object]>([
    ["allOf/0", { allOf: [named, member] }],
    ["allOf/1", { allOf: [true, named, member] }],
    ["allOf/0", { allOf: [named], ...member, not: { required: ["role", "id"] } }],
    ["allOf/0/allOf/0", { allOf: [{ allOf: [named] }, member] }],
    ["allOf/0/properties/user", { allOf: [{ properties: { user: named, role: name } }, member] }],
    ["allOf/0", { allOf: [{ $ref: "#/$defs/named" }, member], $defs: { named } }],
  ])("finds %s where it was", (pointer, user) => {
    const { ajv, makeParser } = setUp();
    expect(toJSONSchema(user)).not.toBe(user);
    ajv.addSchema(toJSONSchema(user), "user");
    const { is } = makeParser({ $ref: `user#/${pointer}` });
    expect([{ name: "a" }, { name: 1 }, {}].map(is)).toEqual([true, false, false]);
  });
});

describe("`nullable` beside an `enum`", () => {
  const size = { type: "string", enum: ["S"], nullable: true };
  const schema = { $id: "shirt", properties: { size, note: {} }, required: ["note"] };

  it("lets `null` through, and only then takes a second function", () => {
    const { ajv } = setUp();
    const compile = vi.fn((given: JSONSchema) => ajv.compile(given));
    const { is } = wrapCompilerAsParser(compile)(schema);
    expect(is({ size: "S", note: null })).toBe(true);
    expect(compile.mock.calls).toEqual([[schema]]);
    expect([{ size: null, note: 1 }, { size: null }].map(is)).toEqual([true, false]);
  });

  it("takes a `null` that comes from a default", () => {
    const { parse, is } = setUp().makeParser({ properties: { size: { ...size, default: null } } });
    expect([parse({}), is({})]).toEqual([{ size: null }, true]);
  });

  it("is named among the values", () => {
    expect(setUp().makeParser(size).safeParse("M")).toMatchObject({
      issues: [{ message: 'must be "S" or null' }],
    });
  });

  it("never takes the function that a cache keeps for no `$id`", () => {
    const { ajv } = setUp();
    const cache = {};
    const compile = (given) => (cache[given.$id] ??= ajv.compile(given));
    expect(wrapCompilerAsParser(compile)(schema).is({ size: null })).toBe(false);
  });

  it("never takes the function that a lookup finds for no `$id`", () => {
    const ajv = setUp().ajv.addSchema(schema);
    ajv.compile({ type: "object" });
    const lookUp = (given) => (data: unknown) => ajv.getSchema(given.$id)?.(data) as boolean;
    expect(wrapCompilerAsParser(lookUp)(schema).is({ size: null })).toBe(false);
  });
});
