import { describe, expect, test } from "vitest";
import { compile, literal, versions } from "../support/compiler.js";

// Code that computes a schema leaves the compiler less sure of its keywords. Each schema here is
// right, and must stay so with any one of its values weakened in any way.

const text = { type: "string" };
const names = { a: text, b: { type: "integer", default: 1 } };

const schemas = [
  { type: "string", minLength: 1, pattern: "^a", format: "uri", default: "a", title: "A" },
  { type: "integer", minimum: 0, enum: [1, 2], default: 2 },
  { type: ["string", "null"], maxLength: 3, enum: ["a", null], default: null },
  { type: "string", nullable: true, enum: ["a", null], default: null },
  { type: "string", const: "a", default: "a" },
  { type: "number", maximum: { $data: "1/a" }, const: { $data: "1/b" } },
  { type: "array", items: text, minItems: 1, uniqueItems: true, default: ["a"] },
  { type: "array", prefixItems: [text, { type: "null" }], items: false, default: ["a", null] },
  { items: [text], additionalItems: { type: "null" }, contains: text, default: ["a", null] },
  { type: "object", properties: names, required: ["a", "b"], default: { a: "a" } },
  { properties: names, additionalProperties: false, enum: [{ a: "a" }] },
  { properties: names, required: ["a"], const: { a: "a" } },
  { properties: { a: true }, additionalProperties: text, required: ["c"], default: { c: "c" } },
  { properties: { a: true }, unevaluatedProperties: text, required: ["c"] },
  {
    properties: { a: true },
    patternProperties: { "^x-": text },
    additionalProperties: false,
    required: ["x-a"],
    default: { "x-a": "a" },
  },
  { properties: names, dependentRequired: { a: ["b"] }, dependencies: { b: ["a"] } },
  {
    properties: { a: true },
    dependentSchemas: { a: { properties: { b: true } } },
    required: ["b"],
  },
  { type: "object", propertyNames: { type: "string", enum: ["a"] }, default: { a: 1 } },
  { type: "map", keys: { enum: ["a", "b"] }, values: text, partial: true, default: { a: "a" } },
  { allOf: [{ properties: { a: true } }, { properties: { b: true }, required: ["a"] }] },
  {
    type: "object",
    properties: { a: true },
    oneOf: [{ properties: { b: true } }],
    required: ["b"],
  },
  { type: ["string", "number"], anyOf: [{ minLength: 1 }, { type: "number" }], default: 1 },
  { union: ["auto", 0, text], not: { const: "b" }, default: 0 },
  {
    properties: { a: text },
    if: { properties: { a: { const: "a" } } },
    then: { properties: { b: true }, required: ["a"] },
    else: { required: ["b"] },
    default: { a: "a" },
  },
  {
    $defs: { base: { properties: names } },
    $ref: "#/$defs/base",
    properties: { c: true },
    required: ["a"],
    default: { a: "a" },
  },
  { definitions: { a: { items: text } }, items: { $ref: "#/definitions/a/items", default: "a" } },
  { $defs: { a: { $anchor: "here" } }, items: { $ref: "#here" } },
  { anyOf: [text, { items: { $ref: "#/anyOf/0" } }] },
  { items: { $id: "inner.json", $defs: { own: true }, items: { $ref: "#/$defs/own" } } },
];

/** The type of a value as code would have it without `as const`. */
const widened = (value) =>
  Array.isArray(value) ? `(${value.map(widened).join(" | ")})[]`
  : value === null ? "null"
  : typeof value === "object" ? `Record<string, ${Object.values(value).map(widened).join(" | ")}>`
  : typeof value;

const members = (list, write) => `[${list.map((one) => write(literal(one))).join(", ")}]`;

/** Each gives a property's declaration in a type, or nothing where it does not apply. */
const ways = {
  optional: (key, value) => `${key}?: ${literal(value)}`,
  "possibly undefined": (key, value) => `${key}: ${literal(value)} | undefined`,
  "a union of values": (key, value) => `${key}: ${literal(value)} | ${another(key, value)}`,
  "any value of its kind": (key, value) =>
    key !== `"type"` && [value].flat().every((one) => typeof one !== "object") ?
      `${key}: ${widened(value)}`
    : undefined,
  "optional members": (key, value) =>
    Array.isArray(value) ? `${key}: ${members(value, (one) => `${one}?`)}` : undefined,
  "a rest": (key, value) =>
    Array.isArray(value) ?
      `${key}: [${literal(value[0])}, ...${literal(value)}[number][]]`
    : undefined,
  "a list of any length": (key, value) =>
    Array.isArray(value) ? `${key}: ${literal(value)}[number][]` : undefined,
  never: (key) => `${key}: never`,
  "a type parameter": (key) => `${key}: Value`,
};

/** A second value that is well formed wherever the first is. */
function another(key, value) {
  if (key === `"type"`) return `"boolean"`;
  if (key === `"$ref"`) return `"#"`;
  if (value?.$data) return "1";
  if (Array.isArray(value)) return literal(value.slice(0, -1));
  if (typeof value === "object") return value === null ? `"a"` : "{}";
  return literal({ string: "other", number: 7, boolean: !value }[typeof value]);
}

/** The type of `node` once for each property at any depth, with that one weakened. */
function* weakenings(node, weaken) {
  if (typeof node !== "object" || node === null || node.$data) return;
  const isList = Array.isArray(node);
  const declare = (key, type) => (isList ? type : `${literal(key)}: ${type}`);
  for (const [key, value] of Object.entries(node)) {
    const replacing = (declaration) => {
      const all = Object.entries(node).map(([other, held]) =>
        other === key ? declaration : declare(other, literal(held)),
      );
      return isList ? `[${all.join(", ")}]` : `{ ${all.join(", ")} }`;
    };
    const weak = !isList && weaken(literal(key), value);
    if (weak) yield { type: replacing(weak), value };
    for (const inner of weakenings(value, weaken))
      yield { ...inner, type: replacing(declare(key, inner.type)) };
  }
}

const head = `import { defineSchema, type ObjectSchema } from "typeof-schema";
declare const flag: boolean, maybe: string | undefined;`;

/** Each line that has an error, with what the error says. */
function refused(lines, version) {
  const source = [head, ...lines].join("\n");
  return compile({ "main.ts": source }, version).errors.map(
    ({ line, text }) => `${source.split("\n")[line - 1]} ${/Mistake<.*/.exec(text) ?? text}`,
  );
}

/** The search cannot clear this, since it seeks no kin. So the report has to clear the rest. */
const forTheReport = {
  properties: { inner: { properties: { a: true } } },
  anyOf: [{ properties: { inner: { properties: { b: true }, required: ["a"] } } }],
};

const programs = [
  `defineSchema({ properties: { a: true, ...(flag ? { b: true } : {}) }, required: ["a", ...(flag ? (["b"] as const) : [])] });`,
  `defineSchema({ type: "object", ...(flag && ({ properties: { a: true } } as const)), allOf: [{ properties: { b: true } }], required: ["a"] });`,
  `defineSchema({ type: flag ? "string" : "integer", default: flag ? "a" : 1, minimum: flag ? 0 : { $data: "1/a" } });`,
  `defineSchema({ $id: maybe, type: "string", default: maybe, $defs: flag ? { a: true } : {}, not: { $ref: flag ? "#/$defs/a" : "#" } });`,
  `defineSchema({ type: flag ? "string" : ["string", "null"] });`,
  `defineSchema({ items: flag ? { type: "string" } : { type: "number" }, not: { type: flag ? ["null"] : ["string"] } });`,
  `defineSchema({ properties: { a: flag ? { type: "string" } : { type: ["string", "null"] }, ...(flag ? { b: { type: "number" } } : {}) } });`,
  `defineSchema({ items: flag ? ([{ type: "string" }] as const) : ({ type: "string" } as const) });`,
  `<const Base extends ObjectSchema>(base: Base) => defineSchema({ ...base, required: ["a"] });`,
  `<const Name extends string>(name: Name) => defineSchema({ properties: { a: true }, required: [name], dependentRequired: { a: [name] } });`,
  `<const Keys extends object>(keys: Keys) => defineSchema({ type: "object", properties: keys, propertyNames: keys });`,
  `interface Own { properties?: Record<string, Own>; if?: Own; then?: Own }
  (own: Own) => defineSchema({ properties: { a: true }, allOf: [own], required: ["b"] });`,
  `const loosened = <const Base extends object>(base: Base) => ({ ...base, required: [] }) as const;
  defineSchema({ items: loosened({ properties: { a: true }, required: ["a"] }), default: [{}] });`,
];

/** What is weak in these has no bearing on the mistake. */
const mistaken = [
  `defineSchema({ properties: { a: true, ...(flag ? { b: true } : {}) }, required: ["c"] });`,
  `defineSchema({ properties: { a: true }, required: ["a", ...(flag ? (["c"] as const) : [])] });`,
  `defineSchema({ properties: { a: true }, title: maybe, dependentRequired: { a: [flag ? "a" : "c"] } });`,
  `defineSchema({ $defs: flag ? { a: true } : { b: true }, not: { $ref: "#/$defs/c" } });`,
  `defineSchema({ type: flag ? "string" : "integer", title: maybe, default: false });`,
  `defineSchema({ properties: {} as Record<string, true>, not: { $ref: "#/$defs/a" } });`,
  `defineSchema({ type: flag ? "string" : "int" });`,
  `defineSchema({ type: [flag ? "string" : "int"] });`,
  `defineSchema({ type: flag ? "string" : ["int", "null"] });`,
  `defineSchema({ items: flag ? { type: "string" } : { type: String(1) } });`,
  `defineSchema({ items: flag ? ([{ type: "int" }] as const) : ({ type: "string" } as const) });`,
  `defineSchema({ items: flag ? ([{ type: "string" }] as const) : ({ type: "int" } as const) });`,
];

describe.each(versions.filter((version) => version !== "6.0"))("TypeScript %s", (version) => {
  test.each(Object.entries(ways))("%s", (_, weaken) => {
    const lines = schemas
      .flatMap((schema) => [...weakenings(schema, weaken)])
      .flatMap(({ type, value }) =>
        [
          type,
          `${type} & { ${type.includes("$defs") ? "definitions" : "$defs"}: { kin: ${literal(forTheReport)} } }`,
        ].map(
          (written) =>
            `<Value extends ${literal(value)}>(schema: ${written}) => defineSchema(schema);`,
        ),
      );
    expect(lines.length).toBeGreaterThan(20);
    expect(refused(lines, version)).toEqual([]);
  });

  test("programs that compute a schema", () => {
    expect(refused(programs, version)).toEqual([]);
  });

  test("a mistake beside a weak keyword is still one", () => {
    expect(refused(mistaken, version)).toEqual(
      mistaken.map((line) => expect.stringContaining(line)),
    );
  });
});
