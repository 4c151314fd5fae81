import fs from "node:fs";
import path from "node:path";
import { createGenerator } from "ts-json-schema-generator";
import * as tjs from "typescript-json-schema";
import { describe, expect, test } from "vitest";
import { compile, literal, root, versions, withProject } from "../support/compiler.js";

const models = `
  export interface Profile { name: string; age?: number; nick: string | null; tags: string[]; scores: { [game: string]: number } }
  export enum Level { Low = "low", High = "high" }
  export enum Rank { First = 1, Second = 2 }
  export interface Graded { level: Level; rank: Rank }
  export interface Tuples { pair: [string, number]; rest: [string, ...number[]] }
  export type Shape = { kind: "dot" } | { kind: "line"; length: number };
  export type Mixed = "auto" | number | boolean[];
  export interface Page<Item> { items: Item[]; total: number }
  export interface Pages { profiles: Page<Profile>; counts: Page<number> }
  export interface Tree { value: number; children: Tree[]; parent?: Tree }
  export interface Visit { at: Date; until?: Date }
`;

/** What each type comes back as. JSON has no enums, so those come back as their values. */
const expected = {
  Profile: "Models.Profile",
  Graded: "{ level: `${Models.Level}`; rank: 1 | 2 }",
  Tuples: "{ pair: [string, number]; rest: [string] | [string, ...number[]] }",
  Shape: "Models.Shape",
  Mixed: "Models.Mixed",
  Pages: "Models.Pages",
  Tree: "Models.Tree",
  Visit: "Models.Visit",
};

const generators = {
  "ts-json-schema-generator": (file) => {
    const generator = createGenerator({ path: file, skipTypeCheck: true });
    return (name) => generator.createSchema(name);
  },
  "typescript-json-schema": (file) => {
    const program = tjs.getProgramFromFiles([file], {
      strictNullChecks: true,
      types: [],
      skipLibCheck: true,
    });
    return (name) => tjs.generateSchema(program, name, { required: true, noExtraProps: true });
  },
};

test.each(Object.entries(generators))(
  "the output of %s comes back as the type that it came from",
  (_, create) => {
    const schemas = withProject({ "models.ts": models }, {}, (folder) =>
      Object.keys(expected).map(create(path.join(folder, "models.ts"))),
    );
    const programs = Object.entries(expected).map(([name, type], index) => [
      `${name}.ts`,
      `import { expectTypeOf } from "expect-type";
    import { defineSchemaFor, type FromSchema } from "typeof-schema";
    import type * as Models from "./models.js";
    type Options = { deserialize: [{ pattern: { type: "string"; format: "date-time" }; output: Date }] };
    const schema = defineSchemaFor<Models.${name}, Options>()(${literal(schemas[index])});
    expectTypeOf<FromSchema<typeof schema, Options>>().toEqualTypeOf<${type}>();
    export const back = (data: FromSchema<typeof schema, Options>): ${name === "Graded" ? type : `Models.${name}`} => data;
    export const forth = (data: Models.${name}): FromSchema<typeof schema, Options> => data;`,
    ]);
    for (const version of ["5.0", "7.1"]) {
      expect(
        compile({ "models.ts": models, ...Object.fromEntries(programs) }, version).errors,
      ).toEqual([]);
    }
  },
);

const caseFile = path.join(root, "test/author/generated-types.ts");

/** The cases whose generated schema does not describe the type, with what the error says. */
const refusals = {
  // The generator gets these wrong.
  AllRequired: "required in the type, optional in the schema",
  ByNumber: "at $: the type has an object, the schema an array",
  Deprecated: "Type 'string' is not assignable to type 'boolean'",
  Labelled: "at $: the schema lacks an array of length 2",
  Narrowed: "at $.a: the type lacks a number",
  NestedBoth: "at $.at.x: the schema lacks this property",
  WithSymbolKey: "the type lacks this property",
  // No JSON has these types.
  Big: "at $.size: the type has a bigint, the schema a number",
  WithCallback: "at $.done: the schema allows any value, the type does not",
  WithMethods: "at $.greet: the type requires a function, which no JSON has",
  WithSignatures: "at $.greet: the type requires a function, which no JSON has",
  WithVoid: "at $.a: the type has a value that JSON cannot hold, the schema null",
};

describe("ts-json-schema-generator's schemas for a wide set of types", () => {
  const source = fs.readFileSync(caseFile, "utf8");
  const names = Array.from(source.matchAll(/^export \w+ (\w+)/gm), ([, name]) => name);
  const generator = createGenerator({ path: caseFile, skipTypeCheck: true });
  const files = Object.fromEntries(
    names.map((name) => [
      `${name}.ts`,
      `import { defineSchemaFor } from "typeof-schema";
      import type { ${name} } from "./cases/types.js";
      defineSchemaFor<${name}>()(${literal(generator.createSchema(name))});`,
    ]),
  );

  test.each(versions)("pass on TypeScript %s, if they describe the type", (version) => {
    const { errors } = compile({ ...files, "cases/types.ts": source }, version, {
      noErrorTruncation: true,
    });
    expect(names.length).toBeGreaterThan(100);
    expect(
      Object.fromEntries(errors.map(({ file, text }) => [path.parse(file).name, text])),
    ).toEqual(
      Object.fromEntries(
        Object.entries(refusals).map(([name, text]) => [name, expect.stringContaining(text)]),
      ),
    );
  });
});
