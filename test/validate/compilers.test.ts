import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));
const SUCCESS = { status: 0, stdout: "" };

function compile(compiler: string, project: string) {
  const { status, stdout } = spawnSync(
    process.execPath,
    [join(root, "node_modules", compiler, "bin/tsc"), "-p", project],
    { encoding: "utf8", timeout: 300_000 },
  );
  return { status, stdout };
}

const LIBRARY = `
import * as api from "typeof-schema";
declare const compiler: api.$Compiler;
declare const validator: api.$Validator;

const treeSchema = {
  type: "object",
  properties: { size: { type: "number" }, children: { type: "array", items: { $ref: "#" } } },
} as const;

export const matches = api.wrapValidatorAsTypeGuard(validator);
export const makeGuard = api.wrapCompilerAsTypeGuard(compiler);
export const makeParser = api.wrapCompilerAsParser(compiler);
export const isTree = makeGuard(treeSchema);
export const tree = makeParser(treeSchema);
export const { is, parse, safeParse, "~standard": standard } = makeParser({ type: "string" });
export const rewritten = api.toJSONSchema({ union: ["a"] });
export const guardFor = <S extends api.JSONSchema>(schema: S) => makeGuard(schema);
export const parserFor = <S extends api.JSONSchema>(schema: S) => makeParser(schema);
export const tryParse = <S extends api.JSONSchema>(schema: S, data: unknown) =>
  makeParser(schema).safeParse(data);
export const guardMakerOf = <Extra extends unknown[]>(own: api.$Compiler<[], Extra>) =>
  api.wrapCompilerAsTypeGuard(own);
export const vendorParser = makeParser({ type: "string", errorMessage: "Text, please" });
export const makerWith = <O extends api.FromSchemaOptions>() => api.wrapCompilerAsParser<O>(compiler);
`;

describe.each(["typescript-5.0", "typescript-5.9", "typescript", "typescript-7.1"])(
  "%s",
  (compiler) => {
    it("compiles the Fastify provider's type tests", () => {
      expect(compile(compiler, join(root, "types-test/fastify"))).toEqual(SUCCESS);
    });

    it("emits declarations for exported guards, parsers and generic factories", () => {
      const folder = mkdtempSync(join(tmpdir(), "typeof-schema-"));
      onTestFinished(() => rmSync(folder, { recursive: true }));
      for (const name of ["package.json", "dist"]) {
        cpSync(join(root, name), join(folder, "node_modules/typeof-schema", name), {
          recursive: true,
        });
      }
      const compilerOptions = {
        strict: true,
        declaration: true,
        emitDeclarationOnly: true,
        module: "nodenext",
        lib: ["es2022"],
        types: [],
      };
      writeFileSync(join(folder, "library.mts"), LIBRARY);
      writeFileSync(
        join(folder, "tsconfig.json"),
        JSON.stringify({ compilerOptions, files: ["library.mts"] }),
      );

      expect(compile(compiler, folder)).toEqual(SUCCESS);
      const declarations = readFileSync(join(folder, "library.d.mts"), "utf8");
      expect(declarations).toContain("const tree: api.Parser<");
      expect(declarations).toContain("const isTree: api.Compiler.Guard<");
      expect(declarations).toContain("=> api.Compiler.Guard<S,");
      expect(declarations).not.toMatch(/\bany\b/);
    });
  },
);
