import { Ajv, type Options } from "ajv";
import { describe, expect, it } from "vitest";
import type { JSONSchema } from "../../src/schema/json-schema.js";
import { toJSONSchema } from "../../src/validate/index.js";

const fail = (message: unknown) => {
  throw new Error(String(message));
};

/** An Ajv that fills defaults, and for which a warning of strict mode is an error. */
const ajvWith = (options?: Options) =>
  new Ajv({ useDefaults: true, logger: { log: fail, warn: fail, error: fail }, ...options });

/** The filled data, or `undefined` if it is refused. */
function fill(schema: object, data: unknown, options?: Options): unknown {
  const copy = structuredClone(data);
  return ajvWith(options).validate(toJSONSchema(schema as JSONSchema), copy) ? copy : undefined;
}

const object = (properties: object, rest?: object) => ({ type: "object", properties, ...rest });
const mail = object({ via: { enum: ["mail", "sms"], default: "mail" } });
const isSms = object({ via: { const: "sms" } });
const hasAddress = { type: "object", required: ["address"] };
const rule = { type: "object", if: isSms, else: hasAddress };

describe("a default is filled before it is tested", () => {
  const tested = (name: string, schema: object, wrap = (data: object): unknown => data) =>
    it(name, () => {
      expect(ajvWith().validate(schema, wrap({}))).toBe(true);
      expect(fill(schema, wrap({}))).toBeUndefined();
      expect(fill(schema, wrap({ address: "a" }))).toEqual(wrap({ address: "a", via: "mail" }));
      expect(fill(schema, wrap({ via: "sms" }))).toEqual(wrap({ via: "sms" }));
    });
  const $defs = { mail, rule };

  tested("by `if`", { ...mail, ...rule });
  tested("by `anyOf`", { ...mail, anyOf: [isSms, hasAddress] });
  tested("by `allOf`", { ...mail, allOf: [rule] });
  tested("by `not`", { ...mail, not: { not: rule } });
  tested("by `oneOf`", { ...mail, oneOf: [rule, false] });
  tested("by `$ref`", { ...mail, $ref: "#/$defs/rule", $defs });
  tested("by `enum`", { ...mail, enum: [{}, { via: "sms" }, { via: "mail", address: "a" }] });
  tested("by an earlier member of `allOf`", { allOf: [rule, mail] });
  tested("when it lies behind a reference", {
    anyOf: [rule],
    allOf: [{ $ref: "#/$defs/mail" }],
    $defs,
  });
  tested("in a property", { allOf: [object({ to: rule }), object({ to: mail })] }, (to) => ({
    to,
  }));
  tested("in items", { type: "array", items: mail, allOf: [{ items: rule }] }, (item) => [item]);
  tested(
    "in additional properties",
    { type: "object", additionalProperties: mail, allOf: [{ additionalProperties: rule }] },
    (to) => ({ to }),
  );
  tested(
    "in properties by pattern",
    { type: "object", patternProperties: { "^t": mail }, allOf: [{ additionalProperties: rule }] },
    (to) => ({ to }),
  );
  tested(
    "at each level of a recursive schema",
    { ...rule, properties: { ...mail.properties, next: { $ref: "#" } } },
    (next) => ({ via: "sms", next: { via: "sms", next } }),
  );

  it("by `const` and `required`, which then accept it", () => {
    expect(fill({ ...mail, const: { via: "mail" } }, {})).toEqual({ via: "mail" });
    expect(fill({ ...mail, allOf: [{ required: ["via"] }] }, {})).toEqual({ via: "mail" });
  });

  it("by a schema in another document", () => {
    const schemas = { rule };
    expect(fill({ ...mail, $ref: "rule" }, {}, { schemas })).toBeUndefined();
  });

  it("by a schema that fills more inside it", () => {
    const schema = { allOf: [object({ to: mail }), object({ to: { default: {} } })] };
    expect(fill(schema, {})).toEqual({ to: { via: "mail" } });
  });

  it("beside `nullable`", () => {
    const schema = { nullable: true, allOf: [rule, mail] };
    expect([null, {}, { address: "a" }].map((data) => fill(schema, data))).toEqual([
      null,
      undefined,
      { address: "a", via: "mail" },
    ]);
  });

  it("beside a discriminator", () => {
    const schema = {
      ...mail,
      required: ["via"],
      discriminator: { propertyName: "via" },
      oneOf: [isSms, object({ via: { const: "mail" } }, hasAddress)],
    };
    const options = { discriminator: true };
    expect(fill(schema, {}, options)).toBeUndefined();
    expect(fill(schema, { address: "a" }, options)).toEqual({ address: "a", via: "mail" });
  });
});

describe("the rewrite", () => {
  it.each<[string, object]>([
    ["nothing tests the default", { ...mail, anyOf: [hasAddress] }],
    ["the default comes first", { allOf: [mail, rule] }],
    ["`then` gives a default of its own", { ...mail, if: hasAddress, then: mail }],
    ["Ajv fills nothing there", { anyOf: [{ allOf: [rule, mail] }] }],
    [
      "the draft ignores what stands beside `$ref`",
      { $schema: "http://json-schema.org/draft-07/schema#", ...mail, $ref: "rule" },
    ],
  ])("leaves a schema alone where %s", (_, schema) => {
    expect(toJSONSchema(schema as JSONSchema)).toBe(schema);
  });

  it("keeps pointers on their targets, by fragment or by URI", () => {
    const schema = {
      $id: "https://example.com/alert",
      ...object({
        ...mail.properties,
        one: { $ref: "#/anyOf/1" },
        two: { $ref: "alert#/allOf/0" },
        none: { $ref: "#/anyOf/2" },
      }),
      anyOf: [isSms, hasAddress, false],
      allOf: [{ type: "object", minProperties: 1 }],
    };
    const sms = { via: "sms" };
    expect(fill(schema, { ...sms, one: { address: "a" }, two: sms })).toBeDefined();
    for (const name of ["one", "two", "none"]) {
      expect(fill(schema, { ...sms, [name]: {} })).toBeUndefined();
    }
  });

  it("runs a modifying keyword once, and reports each issue once", () => {
    const ajv = ajvWith({ allErrors: true });
    let calls = 0;
    ajv.addKeyword({ keyword: "x-count", modifying: true, validate: () => ++calls > 0 });
    const to = object({ via: { type: "string", default: "mail", "x-count": true } });
    const schema = object(
      { to },
      { anyOf: [object({ to: { required: ["via"], type: "object" } }), true] },
    );
    const validate = ajv.compile(toJSONSchema(schema as JSONSchema));
    expect([validate({ to: {} }), calls]).toEqual([true, 1]);
    for (const data of [1, { to: 1 }, { to: { via: 1 } }]) {
      validate(data);
      expect(validate.errors).toHaveLength(1);
    }
  });

  it("loses no property to `removeAdditional`, and no `null` to `coerceTypes`", () => {
    const schema = object({ ...mail.properties, name: {} }, { anyOf: [{ required: ["via"] }] });
    expect(fill(schema, { name: 1, other: 1 }, { removeAdditional: "all" })).toEqual({
      name: 1,
      via: "mail",
    });
    const list = (items: object) => object({ list: { type: "array", nullable: true, items } });
    expect(
      fill({ allOf: [list(rule), list(mail)] }, { list: null }, { coerceTypes: "array" }),
    ).toEqual({ list: null });
  });
});

describe("a default is still filled late, which is a documented limit", () => {
  const tuple = (item: object) => ({ type: "array", items: [item], minItems: 1, maxItems: 1 });

  it("under `then`", () => {
    const schema = { anyOf: [rule], if: { type: "object" }, then: mail };
    expect(fill(schema, {})).toEqual({ via: "mail" });
  });

  it("in a tuple", () => {
    expect(fill({ allOf: [tuple(rule), tuple(mail)] }, [{}])).toEqual([{ via: "mail" }]);
  });

  it("in another document", () => {
    const schema = { allOf: [rule, { $ref: "mail" }] };
    expect(fill(schema, {}, { schemas: { mail } })).toEqual({ via: "mail" });
    expect(fill({ allOf: [{ $ref: "mail" }, rule] }, {}, { schemas: { mail } })).toBeUndefined();
  });
});

it("a recursive schema that extends another is searched only so far, the nearest values first", () => {
  const names = Array.from({ length: 30 }, (_, index) => `p${index}`);
  const linking = (to: string) =>
    Object.fromEntries(names.map((name) => [name, { $ref: `#/$defs/${to}` }]));
  const $defs = {
    Base: object({ ...linking("Base"), to: rule }),
    Wider: { allOf: [{ $ref: "#/$defs/Base" }, object({ ...linking("Wider"), to: mail })] },
  };
  const schema = { $ref: "#/$defs/Wider", $defs };
  expect(fill(schema, { to: {} })).toBeUndefined();
  expect(fill(schema, { to: { address: "a" } })).toEqual({ to: { address: "a", via: "mail" } });
});
