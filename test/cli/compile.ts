import { join } from "node:path";
import { type Project, repository } from "./project.js";

/** What the compiler prints for the project, followed by its exit status. */
export function compile(project: Project, compiler: string, compilerOptions: object): string {
  project.write(
    "tsconfig.json",
    JSON.stringify({
      compilerOptions: {
        target: "es2022",
        lib: ["es2022"],
        types: [],
        strict: true,
        noEmit: true,
        skipLibCheck: false,
        skipDefaultLibCheck: true,
        resolveJsonModule: true,
        allowArbitraryExtensions: true,
        ...compilerOptions,
      },
    }),
  );
  const tsc = join(repository, "node_modules", compiler, "bin/tsc");
  const { status, stdout, stderr } = project.spawn(process.execPath, [tsc, "-p", "."]);
  return `${stdout}${stderr}exit ${status}`;
}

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
