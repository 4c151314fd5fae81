import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { root, runCompiler, versions, withProject } from "../support/compiler.js";

// A user's export may have any part of a public type as its inferred type. The compiler must then
// be able to write that part into the user's declaration file, and whole: where it gives up on a
// recursive type, it writes `any` and reports nothing.

const schema = `{ type: "object"; properties: { tags: { type: "array"; items: { const: 1 } } } }`;
const extension = `{ unit: "kg"; id: number }`;

const typeArguments = {
  Creatable: schema,
  DefineSchemaFor: "string",
  ExtendedJSONSchema: extension,
  FromExtendedSchema: `${extension}, ${schema}`,
  FromExtendedSchemaOptions: extension,
  FromSchema: schema,
  FromSchemaAt: `${schema}, "#/properties/tags"`,
  ParseResult: "string",
  Parser: schema,
  SchemaInstanceType: schema,
};

/** Each export of the built package, as a type. */
function publicTypes() {
  const file = path.join(root, "dist/index.d.ts");
  const program = ts.createProgram([file], { types: [], noLib: true });
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .map((symbol) => {
      const { name } = symbol;
      const isType = checker.getAliasedSymbol(symbol).flags & ts.SymbolFlags.Type;
      if (!isType) return [name, `typeof library.${name}`];
      return [name, `library.${name}${name in typeArguments ? `<${typeArguments[name]}>` : ""}`];
    });
}

const helpers = `
/** \`unknown\` would swallow the other members of a union. */
type Known<Type> = unknown extends Type ? never : Type;
type Values<Type> = { [Key in keyof Type]-?: Known<Type[Key]> }[keyof Type];
type Parts<Type> =
  Type extends (...parameters: infer List) => infer Result ? Known<Result> | Known<List[0]> | Known<List[1]>
  : Type extends readonly unknown[] ? Known<Type[number]>
  : Type extends object ? Values<Type>
  : never;
export declare function make<Type>(): Type;
export declare function partsOf<Type>(value: Type): Parts<Type>;
export declare function objectsOf<Type>(value: Type): Type extends object ? Type : never;`;

const levels = [1, 2, 3, 4];
const takingApart = (type) => `import type * as library from "typeof-schema";
import { make, objectsOf, partsOf } from "./helpers.js";
export const level0 = make<${type}>();
${levels.map((level) => `export const objects${level} = objectsOf(level${level - 1}), level${level} = partsOf(objects${level});`).join("\n")}`;

const generic = `import type { ExtendedJSONSchema, JSONSchemaExtension } from "typeof-schema";
export const objectOf = <Own extends JSONSchemaExtension>(schema: ExtendedJSONSchema<Own>) =>
  typeof schema === "boolean" ? undefined : schema;`;

test.each(versions)("TypeScript %s writes out every part of every public type", (version) => {
  const types = publicTypes();
  const files = Object.fromEntries([
    ...types.map(([name, type], index) => [`${index}-${name}.ts`, takingApart(type)]),
    ["generic.ts", generic],
  ]);
  const options = { declaration: true, emitDeclarationOnly: true, noEmit: false, outDir: "out" };
  withProject({ ...files, "helpers.ts": helpers }, options, (folder) => {
    expect(runCompiler(folder, version).errors).toEqual([]);
    const written = Object.keys(files).map((name) => [
      name,
      fs.readFileSync(path.join(folder, "out", name.replace(/ts$/, "d.ts")), "utf8"),
    ]);
    const uncommented = (text) => text.replace(/\/\*.*?\*\//gs, "");
    expect(
      written.filter(([, text]) => /\bany\b/.test(uncommented(text))).map(([name]) => name),
    ).toEqual([]);
    expect(written.find(([name]) => name.endsWith("-JSONSchema.ts"))[1]).toContain("propertyName");
  });
  expect(types.length).toBeGreaterThan(35);
});
