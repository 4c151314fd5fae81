import { describe, expect, test } from "vitest";
import { compile, versions } from "../support/compiler.js";

// Ways in which programs use json-schema-to-ts's types as types. Each must compile with both packages.

const head = (from) => `import { asConst } from "${from}";
import type { ExtendedJSONSchema, FromExtendedSchema, FromSchema, FromSchemaOptions, JSONSchema, JSONSchemaExtension } from "${from}";
type Node = Exclude<JSONSchema, boolean>;
`;

const deep = {
  "a guarded": (modifiers) => `type Deep<T> = T extends object ? { ${modifiers}: Deep<T[K]> } : T;`,
  "a bare": (modifiers) => `type Deep<T> = { ${modifiers}: Deep<T[K]> };`,
};

const patterns = {
  "an object schema as a record": `export const pass = (node: Node): Record<string, unknown> => node;`,
  "properties as a record": `export const pass = (node: Node): Record<string, JSONSchema> => node.properties ?? {};`,
  "an extended schema as a record": `export const pass = (node: Exclude<ExtendedJSONSchema<{ unit: string }>, boolean>): Record<string, unknown> => node;`,
  "a narrowed schema as a record": `export const pass = (schema: JSONSchema): Record<string, unknown> => typeof schema === "boolean" ? {} : schema;`,
  "undefined for a keyword": `declare const text: string | undefined, count: number | undefined, flag: boolean | undefined;
    export const schema: JSONSchema = { $ref: text, $comment: text, title: text, description: text, format: text, pattern: text, contentEncoding: text, contentMediaType: text,
      minimum: count, maximum: count, exclusiveMinimum: count, exclusiveMaximum: count, multipleOf: count, minLength: count, maxLength: count, minItems: count, maxItems: count, minProperties: count, maxProperties: count,
      uniqueItems: flag, readOnly: flag, writeOnly: flag, const: text, default: text };
    export const extended: ExtendedJSONSchema<{ unit: string }> = { $ref: text, format: text };
    export const data: FromSchema<{ type: "string"; $id: typeof text; $schema: typeof text }> = "a";`,
  ...Object.fromEntries(
    Object.entries(deep).flatMap(([kind, declare]) =>
      ["readonly [K in keyof T]", "-readonly [K in keyof T]"].map((modifiers) => [
        `${kind} deep mapping, ${modifiers}`,
        `${declare(modifiers)}
        export const literal: Deep<JSONSchema> = { type: "object", properties: { at: { type: "string", format: "own" } } };
        export const format = (node: Deep<Node>): string | undefined => node.format;
        export const back = (schema: Deep<JSONSchema>): JSONSchema => schema;`,
      ]),
    ),
  ),
  "a deep partial": `type Deep<T> = T extends object ? { [K in keyof T]?: Deep<T[K]> } : T;
    export const patch: Deep<JSONSchema> = { properties: { at: { format: "date" } } };
    export const format = (node: Deep<Node>): string | undefined => node.format;`,
  "a writable copy": `type Writable<T> = { -readonly [K in keyof T]: T[K] };
    export const edit = (node: Node): JSONSchema => { const copy: Writable<Node> = { ...node }; copy.format = "own"; copy.required = ["a"]; delete copy.title; return copy; };`,
  "Pick, Omit, Partial and Required": `export const notes: Pick<Node, "title" | "description"> = { title: "A" };
    export const untyped = (rest: Omit<Node, "type">): JSONSchema => ({ ...rest, type: "string" });
    export const merged = (node: Node, more: Partial<Node>): JSONSchema => ({ ...node, ...more });
    export const names = (node: Required<Node>): readonly string[] => node.required;`,
  "an interface over Omit": `export interface Field extends Omit<Node, "type"> { type: "string"; label: string }
    export const pass = (field: Field): JSONSchema => field;`,
  "keyof and indexing": `export const read = <Key extends keyof Node>(node: Node, key: Key): Node[Key] => node[key];
    export const keys: (keyof Node)[] = ["type", "$ref"];`,
  "an intersection": `export const object: JSONSchema & { type: "object"; label?: string } = { type: "object", label: "A" };`,
  "a walk": `export function count(schema: JSONSchema): number {
      if (typeof schema === "boolean") return 1;
      const below = [...Object.values(schema.properties ?? {}), ...(schema.anyOf ?? []), ...(schema.not ? [schema.not] : [])];
      return below.reduce((sum: number, child) => sum + count(child), schema.minimum ?? 0);
    }`,
  "a switch on format": `export const widget = (node: Node): string => { switch (node.format) { case "date": return "calendar"; case "own": return node.format; default: return node.format?.trim() ?? ""; } };`,
  "inferred exports": `export const fields = (node: Node) => node.properties;
    export const same = (schema: JSONSchema) => typeof schema === "object" ? schema : undefined;
    export const titled = (node: Node) => ({ ...node, title: "A" });
    export const rest = ({ type, ...others }: Node) => [type, others] as const;
    export const items = (node: Node) => node.items;
    export const tools = { asConst };`,
  "keywords of one's own with a taken name": `type Own = { id: number; values: readonly string[]; deprecated: string; example: string; discriminator: boolean; keys: number; union: string; xml: boolean };
    export const schema = { type: "array", items: { type: "string", id: 1, values: ["a"], deprecated: "why", discriminator: true, keys: 2, union: "u", xml: true } } as const satisfies ExtendedJSONSchema<Own>;
    export const data: FromExtendedSchema<Own, typeof schema> = ["a"];
    export const id = (node: Exclude<ExtendedJSONSchema<Own>, boolean>): number | undefined => node.id;
    // @ts-expect-error not the declared value
    export const wrong: ExtendedJSONSchema<Own> = { id: "a" };`,
  "an extension that narrows a keyword": `type Labelled = ExtendedJSONSchema<{ format: "date" | "own"; title: unknown }>;
    export const title = (node: Exclude<Labelled, boolean>): string | undefined => node.title;
    // @ts-expect-error not among the formats
    export const wrong: Labelled = { format: "uuid" };`,
  "a generic extension": `export const typeOf = <Own extends JSONSchemaExtension>(schema: ExtendedJSONSchema<Own>) => typeof schema === "boolean" ? [] : [schema.type, schema.properties];`,
  "any extension": `export const schema: ExtendedJSONSchema = { type: "string", anything: 1 };`,
  "generic options": `export type Data<Schema extends JSONSchema, Options extends FromSchemaOptions> = FromSchema<Schema, Options>;`,
};

const emitting = { declaration: true, emitDeclarationOnly: true, noEmit: false };
const names = Object.keys(patterns);

describe.each([false, true])("with exactOptionalPropertyTypes %s", (exactOptionalPropertyTypes) => {
  const failures = (from, version) =>
    compile(
      Object.fromEntries(names.map((name, index) => [`${index}.ts`, head(from) + patterns[name]])),
      version,
      // json-schema-to-ts's own types cannot all be named in a declaration file.
      { exactOptionalPropertyTypes, ...(from === "typeof-schema" && emitting) },
    ).errors.map(({ file, text }) => `${names[parseInt(file)]}: ${text}`);

  test("json-schema-to-ts takes every pattern", () => {
    expect(failures("json-schema-to-ts", "7.1")).toEqual([]);
  });

  test.each(versions)("and so do we, on TypeScript %s", (version) => {
    expect(failures("typeof-schema", version)).toEqual([]);
  });
});
