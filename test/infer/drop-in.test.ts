import { expect, test } from "vitest";
import { compile, literal } from "../support/compiler.js";
import { differences } from "./differences.js";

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

test("each difference that docs/migrating.md lists is as it says", () => {
  const claims = differences.flatMap(({ schema, theirs, ours, undo }) => [
    `Same<Ours<${schema}>, ${ours}>`,
    ...(theirs ?
      [`Same<Theirs<${schema}>, ${theirs}>`, `Same<Same<${ours}, ${theirs}>, false>`]
    : []),
    ...(undo ? [`Same<Ours<${schema}, { ${undo} }>, ${theirs}>`] : []),
  ]);
  expect(untrue(claims, "7.1")).toEqual([]);
});
