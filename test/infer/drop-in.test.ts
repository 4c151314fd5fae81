import fs from "node:fs";
import path from "node:path";
import { wrapValidatorAsTypeGuard as theirGuard } from "json-schema-to-ts";
import { wrapValidatorAsTypeGuard as ourGuard } from "typeof-schema";
import { describe, expect, test } from "vitest";
import { compile, literal, root, versions } from "../support/compiler.js";

const head = `import type { FromSchema as Ours } from "typeof-schema";
import type { FromSchema as Theirs } from "json-schema-to-ts";
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
enum Colour { Red = "red", Blue = "blue" }
`;

/** The claims, each a type that should be `true`, that are not. */
function untrue(claims, version) {
  const source =
    head + claims.map((claim, index) => `export const claim${index}: ${claim} = true;`).join("\n");
  return compile({ "main.ts": source }, version).errors.map(
    ({ line, text }) => `${claims[line - head.split("\n").length]}: ${text}`,
  );
}

const text = { type: "string" };
const number = { type: "number" };
const object = (properties, required = [], more = {}) => ({
  type: "object",
  properties,
  required,
  ...more,
});
const closed = { additionalProperties: false };
const array = (more) => ({ type: "array", ...more });

const inner = [
  true,
  {},
  { description: "Anything" },
  text,
  number,
  { type: "integer", minimum: 1 },
  { type: "boolean" },
  { type: "null" },
  { type: ["string", "null"] },
  { type: ["array", "number"], items: text },
  { ...text, nullable: true },
  { ...text, format: "email" },
  { const: "a" },
  { const: 0 },
  { const: null },
  { const: { a: [1] } },
  { enum: ["a", "b"] },
  { enum: [1, true, null, { a: "b" }, [2]] },
  { ...text, enum: ["a", 1] },
  { enum: ["a"], nullable: true },
  { type: "object" },
  { type: "array" },
  array({ items: text }),
  array({ items: text, minItems: 1, maxItems: 3 }),
  array({ items: [text, number] }),
  array({ items: [text, number], additionalItems: false }),
  array({ items: [text], additionalItems: number }),
  array({ items: [text, number, text], minItems: 1, maxItems: 2 }),
  array({ items: [text], minItems: 1 }),
  array({ items: [text], minItems: 3, maxItems: 5 }),
  object({ a: text, b: number }, ["a"]),
  object({ a: text, b: number }, ["b"], closed),
  object({ a: text }, ["b"]),
  object({ a: false }),
  object({ a: { ...text, default: "a" } }, [], closed),
  object({ a: text }, [], { additionalProperties: number }),
  object({ a: text }, ["a"], { nullable: true }),
  { type: "object", additionalProperties: number },
  { type: "object", unevaluatedProperties: number },
  { type: "object", additionalProperties: number, patternProperties: { "^a": text } },
  { type: "object", patternProperties: { "^a": text }, ...closed },
  { anyOf: [text, array({ items: text })] },
  { oneOf: [object({ a: text }, ["a"]), object({ b: number }, [], closed)] },
  { allOf: [object({ a: text }, ["a"]), object({ b: number })] },
  { allOf: [object({ a: text }, [], closed), object({ b: number })] },
  { allOf: [{ enum: [1, 2] }, { enum: [2, 3] }] },
  {
    type: "object",
    allOf: [{ properties: { a: text } }, { properties: { b: text }, required: ["b"] }],
    unevaluatedProperties: false,
  },
];

const wrappers = [
  (schema) => schema,
  (schema) => object({ required: schema, optional: schema }, ["required"], closed),
  (schema) => array({ items: schema }),
  (schema) => array({ items: [schema], additionalItems: false }),
  (schema) => ({ type: "object", additionalProperties: schema }),
  (schema) => ({ anyOf: [schema, { const: "other" }] }),
  (schema) => ({
    ...object({ a: { $ref: "#/definitions/a" } }, ["a"]),
    definitions: { a: schema },
  }),
];

// Behind a `$ref` the peer repeats the members of this one, and it collapses the contradictions further.
const unwrapped = [
  object({ a: text }, ["a"], {
    anyOf: [{ properties: { b: text }, required: ["b"] }, { properties: { c: number } }],
  }),

  false,
  { ...text, const: 1 },
  { allOf: [text, number] },
  object({ a: false }, ["a"]),
  { type: "object", allOf: [{ required: ["a"] }], ...closed },
  array({ items: false }),
];

const pet = object(
  { kind: { enum: ["fish", "bird", "rock"] }, fins: number, wings: number },
  ["kind"],
  closed,
);
const bit = { enum: [0, 1] };
const stamp = { ...text, format: "date-time" };
const user = { $id: "https://example.com/user.json", ...object({ id: number }, ["id"], closed) };
const [notOnly, ifOnly] = [
  "parseNotKeyword: true; parseIfThenElseKeywords: false",
  "parseNotKeyword: false; parseIfThenElseKeywords: true",
];

const withOptions = [
  [object({ a: { ...text, default: "a" } }), "keepDefaultedPropertiesOptional: true"],
  [{ not: { type: ["array", "object"] } }, notOnly],
  [{ ...number, not: { multipleOf: 3 } }, notOnly],
  [{ ...text, not: { enum: ["a"] } }, notOnly],
  [{ enum: [1, 2], not: { const: 1 } }, notOnly],
  [
    array({ items: [{ const: 0 }, { const: 1 }], additionalItems: false, not: { const: [0] } }),
    notOnly,
  ],
  [{ ...pet, not: { properties: { kind: { const: "rock" } } } }, notOnly],
  [object({ a: bit, b: bit }, ["a", "b"], { ...closed, not: { const: { a: 0, b: 0 } } }), notOnly],
  [
    {
      ...pet,
      if: { properties: { kind: { const: "fish" } } },
      then: { required: ["fins"], not: { required: ["wings"] } },
      else: { required: ["wings"] },
    },
    ifOnly,
  ],
  [
    { ...pet, not: { required: ["fins"] }, if: true, then: false },
    "parseNotKeyword: false; parseIfThenElseKeywords: false",
  ],
  [array({ items: { $ref: user.$id } }), `references: [${literal(user)}]`],
  [
    {
      $id: "https://example.com/users.json",
      ...array({ items: { $ref: "user.json#/properties/id" } }),
    },
    `references: [${literal(user)}]`,
  ],
  [
    object({ at: stamp, all: array({ items: stamp }), note: text }, ["at"]),
    `deserialize: [{ pattern: ${literal(stamp)}; output: Date }]`,
  ],
];

test.each(["5.0", "7.1"])("the types are identical on TypeScript %s", (version) => {
  const schemas = [...wrappers.flatMap((wrap) => inner.map(wrap)), ...unwrapped].map(literal);
  const argumentLists = [
    ...schemas,
    "{ enum: Colour[] }",
    ...withOptions.map(([schema, options]) => `${literal(schema)}, { ${options} }`),
  ];
  expect(argumentLists.length).toBeGreaterThan(300);
  expect(
    untrue(
      argumentLists.map((list) => `Same<Ours<${list}>, Theirs<${list}>>`),
      version,
    ),
  ).toEqual([]);
});

const page = fs.readFileSync(path.join(root, "docs/migrating.md"), "utf8");
const blocksIn = (language) =>
  Array.from(
    page.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms")),
    ([, code]) => code,
  );

test("each difference in docs/migrating.md is as the page says", () => {
  const entries = blocksIn("text").flatMap((block) => block.split("\n\n"));
  const claims = entries.flatMap((entry) => {
    const lines = entry.replace(/\n +/g, " ").matchAll(/^(\w+) +(.+)/gm);
    const {
      schema,
      old: theirs,
      new: ours,
      undo,
    } = Object.fromEntries(Array.from(lines, (line) => line.slice(1)));
    return [
      `Same<Ours<${schema}>, ${ours}>`,
      // Words in brackets stand for a type that cannot be shown.
      ...(theirs.startsWith("(") ?
        []
      : [`Same<Theirs<${schema}>, ${theirs}>`, `Same<Same<${ours}, ${theirs}>, false>`]),
      ...(undo ? [`Same<Ours<${schema}, { ${undo} }>, ${theirs}>`] : []),
    ];
  });
  expect(entries.length).toBeGreaterThan(20);
  expect(untrue(claims, "7.1")).toEqual([]);
});

describe("the code that docs/migrating.md says needs a change", () => {
  const errorsIn = (programs, version) =>
    compile(Object.fromEntries(programs.map((code, index) => [`${index}.ts`, code])), version)
      .errors;

  test.each(versions)(
    "fails where it says, and its remedy compiles, on TypeScript %s",
    (version) => {
      expect(blocksIn("ts").length).toBeGreaterThan(7);
      expect(errorsIn(blocksIn("ts"), version)).toEqual([]);
    },
  );

  test("under exactOptionalPropertyTypes, is `undefined` for three keywords", () => {
    const lines = [
      `export const a: JSONSchema = { $id: undefined };`,
      `export const b: JSONSchema = { $schema: undefined };`,
      `export const c: JSONSchema = { enum: undefined };`,
      `export const remedy = (id?: string): JSONSchema => ({ ...(id && { $id: id }) });`,
      `export const compiled = (schema: JSONSchema) => new Ajv().compile(schema);`,
    ];
    const refused = (from) => {
      const imports = `import { Ajv } from "ajv"; import type { JSONSchema } from "${from}";`;
      return compile({ "main.ts": imports + lines.join("\n") }, "7.1", {
        exactOptionalPropertyTypes: true,
      }).errors.map(({ line }) => line);
    };
    expect(refused("typeof-schema")).toEqual([1, 2, 3]);
    expect(refused("json-schema-to-ts")).toEqual([5]);
  });

  test("has the opposite verdict with json-schema-to-ts", () => {
    const before = blocksIn("ts").map((code) =>
      code
        .slice(0, code.indexOf("// Instead"))
        .replaceAll('"typeof-schema', '"json-schema-to-ts')
        .replaceAll("@ts-expect-error", "")
        .replace("json-schema-to-ts refuses", "@ts-expect-error"),
    );
    expect(errorsIn(before, "7.1")).toEqual([]);
  });
});

test("both packages wrap a validator, and only ours refuses a promise from it", () => {
  const validator = async () => false;
  const [theirs, ours] = [theirGuard(validator), ourGuard(validator)];
  expect([theirs, ours]).not.toContain(validator);
  expect(theirs(true, 1)).toBeInstanceOf(Promise);
  expect(() => ours(true, 1)).toThrow(TypeError);
});
