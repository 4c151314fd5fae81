import path from "node:path";
import { createGenerator } from "ts-json-schema-generator";
import * as tjs from "typescript-json-schema";
import { expect, test } from "vitest";
import { compile, literal, withProject } from "../support/compiler.js";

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
