import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { runCompiler, versions, withProject } from "../support/compiler.js";
import { createEditor } from "../support/editor.js";

const editor = createEditor();
const head = `import { defineSchema, defineSchemaFor, type FromSchema, type ObjectSchema } from "typeof-schema";
import { extend, nullable, omit, partial, pick, required } from "typeof-schema/derive";
const stored = { type: "object", properties: { id: { type: "integer" } }, required: ["id"] } as const;
const pet = defineSchema({ allOf: [stored, { type: "object", properties: { name: { type: "string" } } }] });
`;

test.each([
  `pick(pet, ["‸"])`,
  `omit(pet, ["‸"])`,
  `partial(pet, ["‸"])`,
  `required(partial(nullable(pet)), ["‸"])`,
  `extend(pet, { required: ["‸"] })`,
])("the editor completes the names in %s", (call) => {
  expect(editor.completions(head + call)).toEqual(["id", "name"]);
});

test.each([
  `nullable({ type: "string", ‸ })`,
  `defineSchema({ properties: { a: nullable({ type: "string", ‸ }) } })`,
  `extend(pet, { properties: { z: { type: "string", ‸ } } })`,
])("the editor completes keywords in %s", (call) => {
  expect(editor.completions(head + call)).toContain("maxLength");
});

test.each([
  [`omit(pet, ["nmae"])`, `Type '"nmae"' is not assignable to type '"id" | "name"'`],
  [`partial({ type: "string" })`, `Refused<"needs the schema of an object">`],
  [`partial({ $ref: "pet.json" })`, `cannot follow $ref 'pet.json'`],
  [`extend(pet, { title: { type: "string" } })`, `Refused<"adds { properties, required }">`],
])("the error in %s names its cause", (call, message) => {
  expect(editor.errors(head + call)[0].message).toContain(message);
});

test.each([
  `nullable(required(partial(pet)))`,
  `extend(pick(stored, ["id"]), { properties: { at: { const: 1 } } })`,
  `omit({ $id: "a", $ref: "#/$defs/b", $defs: { b: { properties: { c: { $ref: "#" }, d: { default: 1 } } } } }, ["d"])`,
  `partial({ oneOf: [stored, stored], dependencies: { a: ["b"] } })`,
])("a hover on %s shows a schema, and no name of ours", (call) => {
  const { text } = editor.hover(`${head}const der‸ived = ${call};`);
  expect(text).toMatch(/^const derived: \{.*properties: \{/);
  expect(text).not.toMatch(/[<&]|\bany\b/);
});

test("a hover on the data of a schema for a type shows that data", () => {
  const source = `${head}enum Size { S = "S", M = "M" }
    const shirt = defineSchemaFor<{ id: string; size: Size }>()({ type: "object", properties: { id: { type: "string" }, size: { enum: ["S", "M"] } }, required: ["id", "size"] });
    const patch = partial(omit(shirt, ["id"]));
    type Pat‸ch = FromSchema<typeof patch, { precise: true }>;`;
  expect(editor.hover(source).text).toBe("type Patch = { size?: Size | undefined; }");
});

test.each(versions)("results can be declared, in generic code too, on TypeScript %s", (version) => {
  const library = `${head}export const patch = nullable(partial(omit(pet, ["id"])));
    export const petWithout = <const Name extends "id" | "name">(name: Name) => [omit(pet, [name]), partial(pet, [name])] as const;
    export const bodiesOf = <const Entity extends ObjectSchema>(entity: Entity) =>
      ({ create: omit(entity, ["id"]), patch: partial(extend(entity, { properties: { at: { const: 1 } } })) });
    const id = { type: "string" } as const;
    export const rowOf = <const Given extends Record<string, object>>(given: Given) =>
      [partial({ properties: { ...given, id } }), extend(pet, { properties: { ...given, id }, required: ["id"] })] as const;`;
  const options = { declaration: true, emitDeclarationOnly: true, noEmit: false };
  const declarations = withProject({ "library.ts": library }, options, (folder) => {
    expect(runCompiler(folder, version).errors).toEqual([]);
    return fs.readFileSync(path.join(folder, "library.d.ts"), "utf8");
  });
  expect(declarations).toContain("Derived<Entity, {");
  expect(declarations).not.toMatch(/\bany\b/);
});
