import { join } from "node:path";
import { defaultOptions, root, runCompiler, type Version } from "../support/compiler.js";
import type { Project } from "./project.js";

/** The compiler's errors in the project, as `file: TS0000 text`. */
export function compile(project: Project, version: Version, options: object): string[] {
  const compilerOptions = {
    ...defaultOptions,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    resolveJsonModule: true,
    allowArbitraryExtensions: true,
    ...options,
  };
  project.write("tsconfig.json", JSON.stringify({ compilerOptions }));
  const { errors } = runCompiler(project.root, version);
  return errors.map(({ file, code, text }) => `${file}: TS${code} ${text}`);
}

/** Resolves the package to its source, which names the `URL` class. */
export const fromSource = {
  paths: { "typeof-schema": [join(root, "src/index.ts")] },
  lib: ["es2022", "dom"],
};

export const bundler = {
  module: "esnext",
  moduleResolution: "bundler",
  verbatimModuleSyntax: true,
};
export const nodenext = { module: "nodenext", moduleResolution: "nodenext" };

/** Source for a compiled file: `assert<Equal<A, B>>()` compiles only for identical types. */
export const assertions = `
  type Equal<A, B> =
    (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
  declare function assert<Condition extends true>(): void;`;
