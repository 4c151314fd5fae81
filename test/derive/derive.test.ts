import { Ajv } from "ajv";
import { describe, expect, it } from "vitest";
import { extend, nullable, omit, partial, pick, required } from "../../src/derive.js";

const text = { type: "string" };
const object = (properties: object, rest?: object) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  ...rest,
});
const closed = { additionalProperties: false };

/** The samples that a strict Ajv accepts, with `others` registered before the schema. */
function accepted(schema: object, samples: unknown[], ...others: object[]) {
  const ajv = new Ajv({ strict: true, useDefaults: true, schemas: others });
  return samples.filter((data) => ajv.validate(schema, structuredClone(data)));
}

describe("a flat object", () => {
  const cover = { enum: ["hard", "soft"] };
  const properties = { id: text, cover: { ...cover, default: "soft" } };
  const frame = { $schema: "http://json-schema.org/draft-07/schema#", type: "object", ...closed };
  const book = { ...frame, $id: "book", examples: [{ id: "a" }], properties, required: ["id"] };

  it.each<[string, object, object]>([
    ["pick", pick(book, ["id"]), { properties: { id: text }, required: ["id"] }],
    ["omit", omit(book, ["id"]), { properties: { cover: properties.cover } }],
    ["partial", partial(book), { properties: { id: text, cover } }],
    ["partial of some", partial(book, ["id"]), { properties }],
    ["required", required(book), { properties, required: ["id", "cover"] }],
    [
      "extend",
      extend(book, { properties: { id: true, on: text }, required: ["on", "id"] }),
      { properties: { ...properties, id: true, on: text }, required: ["id", "on"] },
    ],
    ["nullable", nullable(book), { type: ["object", "null"], properties, required: ["id"] }],
  ])("%s", (_, derived, expected) => {
    expect(derived).toStrictEqual({ ...frame, ...expected });
  });

  it("may have a property named `__proto__`", () => {
    const schema = JSON.parse('{ "properties": { "__proto__": { "default": 1 }, "a": true } }');
    expect(JSON.stringify(partial(omit(schema, ["a"])))).toBe('{"properties":{"__proto__":{}}}');
  });
});

describe("the rules beside the properties", () => {
  const base = object({ via: text, phone: text, note: text });
  const rules = {
    if: { properties: { via: { const: "sms" } } },
    then: { required: ["phone"] },
    not: { required: ["via", "fax"] },
  };
  const dependencies = { phone: ["via"], note: { required: ["by"] } };
  const schema = { ...base, ...rules, dependencies, minProperties: 3 };

  it("go where they involve a name that is removed or loosened", () => {
    const { properties } = base;
    expect(partial(schema, ["note"])).toEqual({
      ...{ type: "object", properties, required: ["via", "phone"] },
      ...{ ...rules, dependencies: { phone: ["via"] } },
    });
    expect(Object.keys(omit(schema, ["via"]))).toEqual([...Object.keys(base), "dependencies"]);
  });

  it("stay under `required`", () => {
    expect(required(schema)).toEqual(schema);
  });

  it("take `unevaluatedProperties` with them", () => {
    const extra = {
      if: rules.if,
      then: { properties: { fax: text } },
      unevaluatedProperties: false,
    };
    expect(omit({ ...base, ...extra }, ["via"])).not.toHaveProperty("unevaluatedProperties");
    expect(omit({ ...base, unevaluatedProperties: false }, ["via"])).toHaveProperty(
      "unevaluatedProperties",
    );
  });
});

describe("a union", () => {
  const member = (kind: string, more = {}) => object({ kind: { const: kind }, ...more }, closed);
  const discriminator = { propertyName: "kind" };
  const shape = { oneOf: [member("dot"), member("box", { side: text }), { type: "null" }] };

  it("stays a `oneOf` while a tag tells its members apart, or they are not involved", () => {
    expect(omit({ ...shape, discriminator }, ["side"])).toMatchObject({
      oneOf: { length: 3 },
      discriminator,
    });
    const oneOf = [{ required: ["a"] }, { required: ["b"] }];
    expect(omit(object({ id: text }, { oneOf }), ["id"])).toMatchObject({ oneOf });
  });

  it("becomes an `anyOf` otherwise", () => {
    expect(Object.keys(partial({ ...shape, discriminator }))).toEqual(["anyOf"]);
    expect(accepted(partial(shape), [{}, null, { side: "a" }, { side: 1 }])).toEqual([
      {},
      null,
      { side: "a" },
    ]);
  });

  it("is extended in each member, and each closed part lets the new property in", () => {
    const more = { properties: { at: text }, required: ["at"] };
    const samples = [{ kind: "dot", at: "a" }, { kind: "dot" }, { kind: "dot", at: 1 }];
    for (const schema of [shape, { allOf: [object({ kind: text }), member("dot")] }]) {
      expect(accepted(extend(schema, more), samples)).toEqual(samples.slice(0, 1));
    }
  });
});

describe("a reference", () => {
  const samples = [{}, { next: { name: "a" } }, { next: {} }];

  it.each<[string, string, object?]>([
    ["to the root", "#"],
    ["by `$id`", "https://example.com/v1/node.json", { $id: "https://example.com/v1/node.json" }],
    ["by a relative URI", "node.json#", { $id: "/v1/node.json" }],
    ["through a definition", "#/$defs/source", { $defs: { source: { $ref: "#" } } }],
  ])("%s still means the source", (_, $ref, rest = {}) => {
    const node = { ...object({ name: text, next: { $ref } }, rest), required: ["name"] };
    const others = "$id" in rest ? [node] : [];
    expect(accepted(partial(node), samples, ...others)).toEqual(samples.slice(0, 2));
    expect(accepted(nullable(omit(partial(node), ["name"])), [...samples, { next: null }])).toEqual(
      samples.slice(0, 2),
    );
  });

  it.each([
    ["#/properties/home", text],
    ["#place", { $id: "#place", ...text }],
    ["place", { $id: "place", ...text }],
  ])("to a property that is removed or kept, as %s, finds it", ($ref, home) => {
    const person = object({ home, work: { $ref }, id: text });
    const samples = [
      { home: "a", work: "a" },
      { home: "a", work: 1 },
    ];
    for (const name of ["home", "id"]) {
      expect(accepted(partial(omit(person, [name])), samples)).toEqual(samples.slice(0, 1));
    }
  });

  it("that is removed takes the source with it, unless another needs that", () => {
    const tag = { $ref: "tag.json" };
    const user = object({ tag, boss: { $ref: "#" } });
    expect(pick(user, ["tag"])).toStrictEqual(object({ tag }));
    expect(extend(user, { properties: { boss: text } })).toStrictEqual(object({ tag, boss: text }));
    const namesLeft = ($defs: object) => Object.keys(omit({ ...user, $defs }, ["boss"]).$defs);
    expect(namesLeft({ source: text })).toEqual(["source"]);
    expect(namesLeft({ team: { items: { $ref: "#" } } })).toEqual(["team", "source"]);
  });

  it("to another document keeps its address", () => {
    const order = object(
      { tag: { $ref: "../tag.json#/$defs/a" } },
      { $id: "https://example.com/v1/order" },
    );
    expect(partial(order).properties).toEqual({
      tag: { $ref: "https://example.com/tag.json#/$defs/a" },
    });
  });

  it("in the place of a part leaves its definition as it is", () => {
    const $defs = { user: object({ id: text, friend: { $ref: "#/$defs/user" } }) };
    expect(omit({ $ref: "#/$defs/user", title: "User", $defs }, ["id"])).toEqual({
      ...object({ friend: { $ref: "#/$defs/user" } }),
      title: "User",
      $defs,
    });
  });

  it("a part with an `$id` can stand beside its source", () => {
    const stored = object({ id: text, at: text }, { $id: "stored" });
    expect(accepted(omit({ allOf: [stored] }, ["id"]), [{ at: "a" }, {}], stored)).toEqual([
      { at: "a" },
    ]);
  });
});

it.each([
  [text, "a"],
  [{ type: "string", enum: ["a"] }, "a"],
  [{ const: "a" }, "a"],
  [{ anyOf: [text] }, "a"],
  [{ oneOf: [text, { type: "null" }] }, "a"],
  [{ $ref: "#/$defs/text", $defs: { text } }, "a"],
])("nullable adds `null` and nothing else to %j", (schema, valid) => {
  expect(accepted(nullable(nullable(schema)), [valid, null, 1])).toEqual([valid, null]);
});

it.each([
  [{ allOf: [{ type: "object", properties: { size: { default: 1 } } }] }],
  [{ $ref: "#/$defs/a", $defs: { a: { type: "object", properties: { size: { default: 1 } } } } }],
  [
    {
      type: "object",
      properties: { size: { default: 1 } },
      not: { maxProperties: 0, minProperties: 1 },
    },
  ],
])("nullable leaves the defaults of %j where Ajv fills them", (schema) => {
  const validate = new Ajv({ strict: true, useDefaults: true }).compile(nullable(schema));
  const data = {};
  expect([validate(data), validate(null), data]).toEqual([true, true, { size: 1 }]);
});

it("nullable takes `false`", () => {
  expect(accepted(nullable(false), [null, 1])).toEqual([null]);
});

it("nullable leaves a lone reference to the document that it goes into", () => {
  expect(nullable({ $ref: "#" })).toEqual({ anyOf: [{ $ref: "#" }, { type: "null" }] });
});

const user = object({ name: text });

it.each<[() => unknown, string]>([
  [() => omit(user, ["nmae", "toString"]), 'omit: the schema has no property "nmae", "toString"'],
  [() => pick(user, "name"), "pick: takes the names of properties in an array"],
  [() => extend(user, { required: ["age"] }), 'extend: the schema has no property "age"'],
  [() => extend(user, { age: text }), "extend: adds { properties, required }"],
  [() => extend(user, { ...user, allOf: [] }), "and not allOf"],
  [() => partial(undefined), "partial: needs a schema that is an object"],
  [() => partial({}), "partial: needs the schema of an object"],
  [() => partial({ type: "array", items: user }), "needs the schema of an object"],
  [() => required({ type: "map" }), "required: needs properties, and a map has none"],
  [
    () => partial({ ...user, enum: [{ name: "a" }] }),
    "cannot change the objects in a const or an enum",
  ],
  [() => partial({ anyOf: [user, { $ref: "guest.json" }] }), 'cannot follow $ref "guest.json"'],
  [() => partial({ ...user, allOf: [{ $ref: "#" }] }), "into itself"],
  [
    () => nullable({ items: { $dynamicRef: "#item" } }),
    'nullable: cannot follow $dynamicRef "#item"',
  ],
  [
    () => partial({ allOf: [object({ next: { $ref: "#" } }, { $id: "node" })] }),
    'cannot take apart "node"',
  ],
])("what cannot be derived is refused by name: %#", (derive, message) => {
  expect(derive).toThrow(message);
  expect(derive).toThrow(TypeError);
});
