import { expect, test } from "vitest";
import { compile, literal, versions } from "../support/compiler.js";

// The compiler compares types to a depth of 100. Past it, 7.1 takes them for equal, and the others
// report an error.

const indexes = Array.from({ length: 120 }, (_, index) => index);
const after = (index, steps) => (index + steps) % indexes.length;

const object = (properties, ...required) => ({ type: "object", properties, required });
const to = (index, prefix = "#/definitions/") => ({ $ref: `${prefix}E${index}` });
const byName = (schemaAt) => Object.fromEntries(indexes.map((at) => [`E${at}`, schemaAt(at)]));

const program = (membersAt, ...statements) =>
  [
    `import { defineSchemaFor } from "typeof-schema";`,
    ...indexes.map((at) => `interface E${at} { ${membersAt(at)} }`),
    ...statements,
  ].join("\n");

const callFor = (schema, type = "E0") => `defineSchemaFor<${type}>()(${literal(schema)});`;

const ringMembers = (at) => `id: number; next?: E${after(at, 1)}`;
const ringSchema = (at, prefix?, id = "number") =>
  object({ id: { type: id }, next: to(after(at, 1), prefix) }, "id");

const netMembers = (at) =>
  `kind: ${at}; pair: [string, E${after(at, 1)}]; list?: E${after(at, 7)}[];
  either: E${after(at, 2)} | E${after(at, 3)} | null`;
const netSchema = (at) =>
  object(
    {
      kind: { const: at },
      pair: {
        type: "array",
        items: [{ type: "string" }, to(after(at, 1))],
        minItems: 2,
        maxItems: 2,
      },
      list: { type: "array", items: to(after(at, 7)) },
      either: { anyOf: [to(after(at, 2)), to(after(at, 3)), { type: "null" }] },
    },
    "kind",
    "pair",
    "either",
  );

test.each(versions)("TypeScript %s follows 120 types to the end", (version) => {
  const documents = indexes.map((at) => ({ $id: `E${at}`, ...ringSchema(at, "") }));
  const lastWrong = byName((at) => ringSchema(at, undefined, at === 119 ? "string" : "number"));
  const { errors, instantiations } = compile(
    {
      "ring.ts": program(
        ringMembers,
        callFor({ ...to(0, "#/$defs/"), $defs: byName((at) => ringSchema(at, "#/$defs/")) }),
        callFor(to(0, ""), `E0, { references: ${literal(documents)} }`),
      ),
      "net.ts": program(netMembers, callFor({ ...to(0), definitions: byName(netSchema) })),
      "wrong.ts": program(ringMembers, callFor({ ...to(0), definitions: lastWrong })),
    },
    version,
    { noErrorTruncation: true },
  );
  expect(errors.map(({ file, text }) => [file, /Mistake<"(.*?)">/.exec(text)?.[1]])).toEqual([
    ["wrong.ts", `at $${".next".repeat(119)}.id: the type has a number, the schema a string`],
  ]);
  expect(instantiations).toBeLessThan(version === "5.0" ? 6_000_000 : 3_200_000);
});

test("the members of one union make no chain, and are left to the compiler", () => {
  const member = (at) =>
    object({ kind: { const: at }, inner: { $ref: "#/definitions/Any" } }, "kind");
  const definitions = { ...byName(member), Any: { anyOf: indexes.map((at) => to(at)) } };
  const { errors, instantiations } = compile({
    "main.ts": program(
      (at) => `kind: ${at}; inner?: Any`,
      `type Any = ${indexes.map((at) => `E${at}`).join(" | ")};`,
      callFor({ ...to(0), definitions }),
    ),
  });
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThan(185_000);
});

test.each([
  ["the root", { $ref: "#" }],
  ["a property of the root", { $ref: "#/properties/id" }],
  ["an anchor in the root", { $ref: "#id" }],
  ["the root from within a definition", { $ref: "#/definitions/holder/items" }],
])("one of many definitions may refer to %s", (_, back) => {
  const schema = {
    ...object({ id: { $anchor: "id", type: "number" }, back: { $ref: "#/definitions/back" } }),
    definitions: {
      ...byName((at) => ringSchema(at)),
      back,
      holder: back.$ref.includes("holder") ? { type: "array", items: { $ref: "#" } } : {},
    },
  };
  const { errors } = compile({
    "main.ts": program(ringMembers, callFor(schema, "{ id?: number; back?: unknown }")),
  });
  expect(errors.map(({ text }) => text)).toContainEqual(
    expect.stringMatching(/at \$\.back: the type allows any value, the schema does not/),
  );
});
