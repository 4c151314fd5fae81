import { expect, test } from "vitest";
import { compile, versions } from "../support/compiler.js";
import { createEditor } from "../support/editor.js";

const editor = createEditor();
const head = `import { defineSchemaFor } from "typeof-schema";
enum Size { Small = "S", Large = "L" }
enum Rank { First, Second }
interface Tree { name: string; children?: Tree[] }
interface Ping { pong?: Pong; id: number }
interface Pong { ping?: Ping; id: string }
interface Contact { mail?: string; phone?: string }
type Either = { mail: string; phone?: never } | { mail?: never; phone: string };
type Lists = Lists[];
type Copy<Value> = { [Key in keyof Value]: Value[Key] };
interface Growing<Value> { value: Value; left?: Growing<Copy<Value>>; right?: Growing<Partial<Value>> }
interface Counting<Depth> { left?: Counting<[Depth]>; right?: Counting<{ a: Depth }>; at: keyof Depth extends 1 ? never : number }
type Nested<Value> = { a: { b: { c: { d: Value } } } };
type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
type Shape = { kind: "dot" } | { kind: "line"; length: number } | { kind: "group"; shapes: Shape[] };
`;

const string = { type: "string" };
const number = { type: "number" };
const object = (properties, ...optional) => ({
  type: "object",
  properties,
  required: Object.keys(properties).filter((name) => !optional.includes(name)),
});
const list = (items) => ({ type: "array", items });
const tuple = (prefixItems, minItems, items = false) => ({
  type: "array",
  prefixItems,
  minItems,
  items,
});
const self = { $ref: "#" };
const dot = object({ kind: { const: "dot" } });
const line = object({ kind: { const: "line" }, length: number });
const group = object({ kind: { const: "group" }, shapes: list(self) });
const ping = (id) => object({ id: number, pong: object({ id, ping: self }, "ping") }, "pong");
const contact = object({ mail: string, phone: string }, "mail", "phone");
const oneOfThem = [{ required: ["mail"] }, { required: ["phone"] }];
const closed = (schema) => ({ ...schema, additionalProperties: false });
const [byMail, byPhone] = [object({ mail: string }), object({ phone: string })];
const branching = (properties) =>
  object({ ...properties, left: self, right: self }, "left", "right");
const nested = (d) => object({ a: object({ b: object({ c: object({ d }) }) }) });
const bounded = (items, minItems, maxItems) => ({ ...list(items), minItems, maxItems });

const call = (type, schema) => `${head}defineSchemaFor<${type}>()(${JSON.stringify(schema)});`;

const matching = [
  ["string", string],
  ["number", { type: "integer", minimum: 0 }],
  ["unknown", {}],
  ["any", string],
  ["boolean | null", { type: ["boolean", "null"] }],
  ["Size", { enum: ["S", "L"] }],
  [`string & { brand: "id" }`, string],
  ["`${number}px`", { type: "string", pattern: "px$" }],
  ["{ a: string; b?: number }", object({ a: string, b: number }, "b")],
  [
    "{ readonly a: string } & { b?: number | undefined }",
    { ...object({ a: string, b: number }, "b"), additionalProperties: false },
  ],
  ["{ a?: number }", object({ a: { ...number, default: 1 } }, "a")],
  ["{ a: number }", object({ a: { ...number, default: 1 } }, "a")],
  ["{ a: string; b: number }", { allOf: [object({ a: string }), object({ b: number })] }],
  ["Record<string, number>", { type: "object", additionalProperties: number }],
  [`Record<"a" | "b", number>`, { type: "map", keys: { enum: ["a", "b"] }, values: number }],
  ["Record<string, unknown>", { type: "object" }],
  ["readonly string[]", list(string)],
  ["[string, number?]", tuple([string, number], 1)],
  ["[string, ...number[]]", tuple([string], 1, number)],
  ["string[] | number[]", { anyOf: [list(number), list(string)] }],
  ["{ a: string } | { b: string }", { anyOf: [object({ b: string }), object({ a: string })] }],
  ["{ a: string } | { a: number }", { anyOf: [object({ a: number }), object({ a: string })] }],
  ["Shape", { oneOf: [group, dot, line] }],
  ["Rank", { enum: [0, 1] }],
  [`{ k: "a" | "b" }`, { oneOf: [object({ k: { const: "a" } }), object({ k: { const: "b" } })] }],
  [`{ k: "a" } | { k: "b" }`, object({ k: { enum: ["a", "b"] } })],
  [
    `{ k: "a" | "b"; x?: string }`,
    {
      ...object({ k: { enum: ["a", "b"] }, x: string }, "x"),
      if: object({ k: { const: "a" } }),
      then: { required: ["x"] },
    },
  ],
  [
    "Record<number, string>",
    { type: "object", patternProperties: { "^\\d+$": string }, additionalProperties: false },
  ],
  ["Record<`x-${string}`, string>", { type: "object", patternProperties: { "^x-": string } }],
  [
    "{ constructor?: string; 1: number }",
    object({ constructor: string, 1: number }, "constructor"),
  ],
  ["[string, ...string[]], { arrayBounds: true }", { ...list(string), minItems: 1 }],
  ["Tree", object({ name: string, children: list(self) }, "children")],
  ["Ping", ping(string)],
  [
    "Json",
    {
      type: ["null", "boolean", "number", "string", "array", "object"],
      items: self,
      additionalProperties: self,
    },
  ],
  [
    `Date, { deserialize: [{ pattern: { format: "date-time" }; output: Date }] }`,
    { ...string, format: "date-time" },
  ],

  ["{ a: any; b?: any }", object({ a: {}, b: string }, "b")],
  ["Record<string, any>", { type: "object", additionalProperties: number }],
  ["{ constructor: any }", object({ constructor: {} })],
  ["{ a: string | undefined }", object({ a: string }, "a")],
  ["{ a: string | undefined }", object({ a: string })],
  ["{ a: string; done?(): void }", object({ a: string })],
  [
    `bigint, { deserialize: [{ pattern: { format: "int64" }; output: bigint }] }`,
    { ...string, format: "int64" },
  ],

  // A new type at each level.
  ["Growing<{ a?: string }>", branching({ value: object({ a: string }, "a") })],
  ["Growing<{ a?: `${number}px` }>", branching({ value: object({ a: string }, "a") })],
  ["Counting<{ b: 1 }>", branching({ at: number })],

  // Members that neither their top levels nor assignability can tell apart.
  [
    "Nested<{ x?: string }> | Nested<{ x?: string; y?: string }>",
    {
      anyOf: [
        nested(object({ x: string }, "x")),
        nested(object({ x: string, y: string }, "x", "y")),
      ],
    },
  ],

  // Bounds on a length may be in the type or not, one array at a time.
  ["number[]", bounded(number, 2, 2)],
  [
    "Tree[]",
    {
      ...bounded({ $ref: "#/$defs/tree" }, 1, 12),
      $defs: {
        tree: object(
          { name: string, children: bounded({ $ref: "#/$defs/tree" }, 0, 9) },
          "children",
        ),
      },
    },
  ],
  ["Lists", bounded(self, 0, 10)],
  ["[string, ...string[]]", bounded(string, 1)],
  ["[string, ...string[]]", bounded(string, 2, 4)],
  ["[string, ...number[]]", { ...tuple([string], 3, number), maxItems: 4 }],
  ["[string, string?]", bounded(string, 1, 2)],
  ["[string, number?, ...string[]]", tuple([string, number], 1, string)],
  ["string[] | number[]", { anyOf: [bounded(string, 2, 2), bounded(number, 1, 3)] }],
  ["string[] | [number, number]", { anyOf: [bounded(string, 2, 2), bounded(number, 2, 2)] }],
  [
    "{ a: number[]; b: [number, ...number[]] }",
    object({ a: bounded(number, 1), b: bounded(number, 1) }),
  ],

  // So may the rules on which properties go together.
  ["Contact", { ...contact, anyOf: oneOfThem }],
  ["Contact", { ...contact, oneOf: oneOfThem }],
  ["Contact", { ...contact, dependencies: { phone: ["mail"] } }],
  ["Contact", { ...contact, dependentRequired: { phone: ["mail"], mail: ["phone"] } }],
  ["Contact", { ...contact, dependentSchemas: { phone: { properties: { mail: { const: "" } } } } }],
  [
    "Contact & { [key: string]: string | undefined }",
    { ...contact, additionalProperties: string, anyOf: oneOfThem },
  ],
  [
    `{ kind: "dot" } | ({ kind: "person" } & Contact)`,
    { oneOf: [dot, { allOf: [object({ kind: { const: "person" } }), contact], anyOf: oneOfThem }] },
  ],
  ["Either", { ...contact, oneOf: oneOfThem }],
  [
    "{ mail: string; phone?: string } | { mail?: string; phone: string }",
    { ...contact, oneOf: oneOfThem },
  ],
  [
    "{ mail?: string; phone?: never } | Required<Contact>",
    { ...contact, dependencies: { phone: ["mail"] } },
  ],
  [
    "{ a: Either[]; b: Contact }",
    {
      ...object({ a: list({ $ref: "#/$defs/c" }), b: { $ref: "#/$defs/c" } }),
      $defs: { c: { ...contact, oneOf: oneOfThem } },
    },
  ],
  [
    "{ a: 1; b?: never; c?: never } | { a?: never; b: 1; c?: never } | { a?: never; b?: never; c: 1 }",
    {
      ...object({ a: { const: 1 }, b: { const: 1 }, c: { const: 1 } }, "a", "b", "c"),
      oneOf: ["a", "b", "c"].map((name) => ({ required: [name] })),
    },
  ],
  [
    `{ a: number }, { references: [{ $id: "a.json"; type: "object"; properties: { a: { type: "number"; default: 1 } } }] }`,
    { $ref: "a.json" },
  ],
  [
    `{ a: number; b: [1, ...1[]]; c: boolean }`,
    object(
      {
        a: { ...number, default: 1 },
        b: bounded({ const: 1 }, 1),
        c: { type: "boolean", not: { const: true } },
      },
      "a",
    ),
  ],
  ["{ k: Size }", { oneOf: [object({ k: { const: "S" } }), object({ k: { const: "L" } })] }],
  [
    "{ [Size.Small]: number; toString?: string }",
    object({ S: number, toString: string }, "toString"),
  ],
  ["Readonly<Record<Size, number>>", object({ S: number, L: number })],
  ["Readonly<Partial<Record<Rank, number>>>", object({ 0: number, 1: number }, "0", "1")],

  // Each way to refuse a key that the type forbids.
  ...[
    closed(byMail),
    object({ mail: string, phone: false }, "phone"),
    object({ mail: string, phone: { not: {} } }, "phone"),
    { ...contact, required: ["mail"], not: { required: ["phone"] } },
    { ...byMail, propertyNames: { enum: ["mail"] } },
    { ...byMail, patternProperties: { "^pho": false } },
    { allOf: [byMail], unevaluatedProperties: false },
    { $ref: "#/$defs/a", $defs: { a: closed(byMail) } },
  ].map((schema) => ["{ mail: string; phone?: never }", schema]),
  ["{ phone?: never }", closed(object({}))],
  ["Either", { anyOf: [closed(byMail), closed(byPhone)] }],
  ["Either", { oneOf: [closed(byMail), closed(byPhone)] }],
  ["Either | null", { anyOf: [closed(byMail), closed(byPhone), { type: "null" }] }],
  [
    "{ a: Either[]; b: Tree; c: Record<string, unknown>; d: `${number}px` }",
    {
      ...object({
        a: list({ anyOf: [closed(byMail), closed(byPhone)] }),
        b: { $ref: "#/$defs/tree" },
        c: { type: "object" },
        d: { ...string, pattern: "px$" },
      }),
      $defs: {
        tree: object({ name: string, children: list({ $ref: "#/$defs/tree" }) }, "children"),
      },
    },
  ],
  [
    `{ at: Date; phone?: never }, { deserialize: [{ pattern: { format: "date-time" }; output: Date }] }`,
    closed(object({ at: { ...string, format: "date-time" } })),
  ],
];

const allows = (...paths) =>
  paths.map(
    (path) =>
      `at ${path}: the type forbids this property, the schema allows it: give it the schema false`,
  );

const differing = [
  [
    "Growing<{ a: string }>",
    branching({ value: object({ a: string }) }),
    "at $.right.value.a: optional in the type, required in the schema",
  ],
  ["Either", { anyOf: [byMail, byPhone] }, allows("$.mail", "$.phone")],
  // `{ mail: "a", phone: 1 }` matches only the first.
  ["Either", { oneOf: [byMail, byPhone] }, allows("$.mail", "$.phone")],
  ["Either", { anyOf: [closed(byMail), byPhone] }, allows("$.mail")],
  [
    "Either",
    { anyOf: [closed(byMail), closed(byPhone), object({ mail: { const: "a" } })] },
    allows("$.phone"),
  ],
  [
    "{ a: Either[] }",
    closed(object({ a: list({ anyOf: [byMail, closed(byPhone)] }) })),
    allows("$.a[].phone"),
  ],
  ["{ mail: string; phone?: never }", byMail, allows("$.phone")],
  ["{ mail: string; phone?: undefined }", byMail, allows("$.phone")],
  ["{ mail?: string; phone?: never }", closed(contact), allows("$.phone")],
  ["{ phone?: never }", { type: "object" }, allows("$.phone")],
  [
    `{ kind: "dot"; length?: never } | { kind: "line"; length: number }`,
    { oneOf: [dot, line] },
    allows("$.length"),
  ],
  ["{ a: any }", object({}), "at $.a: the schema lacks this property"],
  ["{ a: any }", object({ a: {} }, "a"), "at $.a: required in the type, optional in the schema"],
  ["{ a?: any }", object({ a: {} }), "at $.a: optional in the type, required in the schema"],
  ["{ a(): void }", object({}), "at $.a: the type requires a function, which no JSON has"],
  ["bigint", number, "at $: the type has a bigint, the schema a number"],
  ["[string, ...string[]]", list(string), "at $: the lengths of the arrays differ"],
  ["[string, string, ...string[]]", bounded(string, 1), "at $: the lengths of the arrays differ"],
  ["[string, string]", bounded(string, 2, 3), "at $: the type lacks an array of length 3"],
  ["number[]", bounded(string, 2, 2), "at $[]: the type has a number, the schema a string"],
  ["(string | number)[]", tuple([string, number], 2), "at $: the lengths of the arrays differ"],
  [
    "{ a: [string, ...string[]]; b: string }",
    object({ a: bounded(string, 1), b: number }),
    "at $.b: the type has a string, the schema a number",
  ],
  [
    "string[]",
    { anyOf: [list(string), list(number)] },
    "at $[]: the type has a string, the schema a number",
  ],
  [
    "{ a: string }",
    { anyOf: [object({ a: string }), object({ a: number })] },
    "at $.a: the type lacks a number",
  ],
  [
    "{ mail?: string; phone?: number }",
    { ...contact, anyOf: oneOfThem },
    "at $.phone: the type has a number, the schema a string",
  ],
  [
    "{ mail: string; phone?: string }",
    { ...contact, anyOf: oneOfThem },
    "at $.mail: required in the type, optional in the schema",
  ],
  [
    "Either",
    { ...contact, anyOf: oneOfThem },
    [
      "at $: the schema lacks an object that rules out 'mail'",
      "at $: the schema lacks an object that rules out 'phone'",
    ],
  ],
  [
    "{ a: string | number; b: string | number }",
    { anyOf: [object({ a: string, b: string }), object({ a: number, b: number })] },
    ["a", "b"].flatMap((name) =>
      ["string", "number"].map((kind) => `at $.${name}: the schema lacks a ${kind}`),
    ),
  ],
  [
    `{ k: "a"; x: string } | { k: "a"; y: string }`,
    { anyOf: [object({ k: { const: "a" }, v: string }), object({ k: { const: "a" }, w: string })] },
    "at $: the type has an object with k 'a' that matches none in the schema",
  ],
  [
    "{ a: string } | { b: string }",
    object({ a: string }),
    "at $: the schema lacks an object with the property 'b'",
  ],
  [
    "{ a: string } | { b: string; c: string }",
    { anyOf: [object({ a: string }), object({ b: string })] },
    "at $.c: the schema lacks this property",
  ],
  ["string", number, "at $: the type has a string, the schema a number"],
  ["string", {}, "at $: the schema allows any value, the type does not"],
  ["unknown", string, "at $: the type allows any value, the schema does not"],
  ["boolean", string, "at $: the type has a boolean, the schema a string"],
  [`"a" | "b"`, { const: "a" }, "at $: the schema lacks 'b'"],
  [`"a"`, { enum: ["a", "b"] }, "at $: the type lacks 'b'"],
  ["Rank", number, "at $: the type lacks a number"],
  [
    "[string, number]",
    { type: "array", items: [string, number] },
    "at $: the lengths of the arrays differ",
  ],
  [
    "{ a: string }",
    { ...object({ a: number }), $defs: { b: { $ref: "#/" } } },
    "at $.a: the type has a string, the schema a number",
  ],
  ["Size", string, "at $: the type lacks a string"],
  ["{ a: string; b?: number }", object({ a: string }), "at $.b: the schema lacks this property"],
  ["{ a: string }", object({ a: string, b: number }, "b"), "at $.b: the type lacks this property"],
  [
    "{ a: string }",
    object({ a: string }, "a"),
    "at $.a: required in the type, optional in the schema",
  ],
  ["{ a?: string }", object({ a: string }), "at $.a: optional in the type, required in the schema"],
  [
    "{ a?: string }",
    object({ a: { ...string, nullable: true } }, "a"),
    "at $.a: the type lacks null",
  ],
  ["{ a: string | null }", object({ a: string }), "at $.a: the schema lacks null"],
  [
    "{ a: { b: string }[] }",
    object({ a: list(object({ b: number })) }),
    "at $.a[].b: the type has a string, the schema a number",
  ],
  [
    "{ a: string[] }",
    object({ a: object({}) }),
    "at $.a: the type has an array, the schema an object",
  ],
  [
    "Record<string, string>",
    { type: "object", additionalProperties: number },
    "at $[*]: the type has a string, the schema a number",
  ],
  [
    "[string, string]",
    tuple([string, number], 2),
    "at $[1]: the type has a string, the schema a number",
  ],
  ["[string, string]", list(string), "at $: the lengths of the arrays differ"],
  ["Shape", { oneOf: [group, dot] }, "at $: the schema lacks an object with kind 'line'"],
  [`{ kind: "dot" }`, { oneOf: [line, dot] }, "at $: the type lacks an object with kind 'line'"],
  [
    "Shape",
    { oneOf: [group, dot, object({ kind: { const: "line" }, length: string })] },
    "at $.length: the type has a number, the schema a string",
  ],
  [
    "Tree",
    object({ name: string, children: list(object({ name: string })) }, "children"),
    "at $.children[].children: the schema lacks this property",
  ],
  ["Ping", ping(number), "at $.pong.id: the type has a string, the schema a number"],
  ["Date", { ...string, format: "date-time" }, "at $: the type has a Date, the schema a string"],
  ["string", { ...string, maxLenght: 1 }, "unknown keyword 'maxLenght'"],
];

const sentencesIn = (message) =>
  JSON.parse(`[${/Mistake<(".*?")>/.exec(message)?.[1].replaceAll(" | ", ",") ?? ""}]`).sort();

test.each(differing)("%s against %j", (type, schema, sentences) => {
  const shown = editor.errors(call(type, schema)).map(({ message }) => sentencesIn(message));
  expect(shown).toEqual([[sentences].flat().sort()]);
});

test.each(versions)("TypeScript %s accepts the matching schemas and no others", (version) => {
  const files = Object.fromEntries([
    ...matching.map(([type, schema], index) => [`right${index}.ts`, call(type, schema)]),
    ...differing.map(([type, schema], index) => [`wrong${index}.ts`, call(type, schema)]),
  ]);
  const { errors } = compile(files, version);
  expect(errors.filter(({ file }) => file.startsWith("right"))).toEqual([]);
  expect(errors.map(({ file }) => file).sort()).toEqual(
    differing.map((_, index) => `wrong${index}.ts`).sort(),
  );
});

/** With a long chain of definitions, used or not, the compiler's own comparison is out of the question. */
function withLongChain(schema) {
  const link = (index) => [`d${index}`, list({ $ref: `#/definitions/d${(index + 1) % 20}` })];
  return {
    ...schema,
    definitions: Object.fromEntries(Array.from({ length: 20 }, (_, index) => link(index))),
  };
}

test.each(versions)("TypeScript %s says the same beside a long chain of definitions", (version) => {
  const files = Object.fromEntries([
    ...matching.map(([type, schema], index) => [
      `right${index}.ts`,
      call(type, withLongChain(schema)),
    ]),
    ...differing.map(([type, schema], index) => [
      `wrong${index}.ts`,
      call(type, withLongChain(schema)),
    ]),
  ]);
  const { errors } = compile(files, version, { noErrorTruncation: true });
  const shown = errors.map(({ file, text }) => [file, sentencesIn(text)]);
  const wanted = differing.map(([, , sentences], index) => [
    `wrong${index}.ts`,
    [sentences].flat().sort(),
  ]);
  expect(shown.sort()).toEqual(wanted.sort());
});

test("the one wrong member among 100 is named at half the compiler's limit of work", () => {
  const kinds = Array.from({ length: 100 }, (_, index) => `k${index}`);
  const type = kinds.map((kind) => `{ kind: "${kind}"; ${kind}?: string[] }`).join(" | ");
  const members = kinds.map((kind) =>
    object({ kind: { const: kind }, [kind]: list(kind === "k7" ? number : string) }, kind),
  );
  const { errors, instantiations } = compile({ "main.ts": call(type, { oneOf: members }) });
  expect(errors.map(({ text }) => text)).toEqual([
    expect.stringContaining("at $.k7[]: the type has a string, the schema a number"),
  ]);
  expect(instantiations).toBeLessThan(2_500_000);
});

test("twenty closed members that forbid each other's keys match, and an open one is named", () => {
  const keys = Array.from({ length: 20 }, (_, index) => `k${index}`);
  const member = (own) => keys.map((key) => (key === own ? `${key}: string` : `${key}?: never`));
  const type = keys.map((own) => `{ ${member(own).join("; ")} }`).join(" | ");
  const [first, ...others] = keys.map((key) => object({ [key]: string }));
  const { errors } = compile({
    "right.ts": call(type, { anyOf: [first, ...others].map(closed) }),
    "wrong.ts": call(type, { anyOf: [first, ...others.map(closed)] }),
  });
  expect(errors.map(({ file, text }) => [file, text])).toEqual([
    ["wrong.ts", expect.stringContaining("the type forbids this property")],
  ]);
});
