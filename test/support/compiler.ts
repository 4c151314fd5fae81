import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** The supported compilers, and the package that each is installed as. */
export const compilers = {
  "5.0": "typescript-5.0",
  "5.9": "typescript-5.9",
  "6.0": "typescript",
  "7.1": "typescript-7.1",
};
export type Version = keyof typeof compilers;

/** Set by `npm run test:quick`, which has one compiler, and declarations that are not bundled. */
const quickTypes = process.env.QUICK_TYPES;
export const versions = quickTypes ? ["7.1" as const] : (Object.keys(compilers) as Version[]);

export function parseVersion(text: string): Version {
  if (text in compilers) return text as Version;
  throw new Error(`No compiler "${text}". Choose one of ${versions.join(", ")}.`);
}

/** Codes with which the compiler gives up on a type, as opposed to judging a value. */
export const gaveUp = new Set([2321, 2456, 2589, 2590, 2615, 2799, 2859, 4109, 4110, 5114, 5115]);

export interface Diagnostic {
  file: string;
  line: number;
  code: number;
  text: string;
}

export interface Run {
  errors: Diagnostic[];
  instantiations: number;
  checkSeconds: number;
}

export const defaultOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  lib: ["es2022"],
  target: "es2022",
  module: "esnext",
  moduleResolution: "bundler",
};

/** Writes `files` to a temporary project that can import the built package and its dev dependencies. */
export function withProject<Result>(
  files: Record<string, string>,
  options: object,
  use: (folder: string) => Result,
): Result {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "typeof-schema-"));
  const paths = {
    "typeof-schema": [path.join(root, quickTypes ?? "dist", "index.d.ts")],
    "typeof-schema/derive": [path.join(root, quickTypes ?? "dist", "derive.d.ts")],
    "typeof-schema/fastify": [path.join(root, "dist/fastify.d.ts")],
    "typeof-schema/openapi": [path.join(root, "dist/openapi.d.ts")],
  };
  const all = {
    "package.json": JSON.stringify({ type: "module" }),
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...defaultOptions, paths, ...options } }),
    ...files,
  };
  try {
    fs.symlinkSync(path.join(root, "node_modules"), path.join(folder, "node_modules"), "junction");
    for (const [name, text] of Object.entries(all)) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.writeFileSync(path.join(folder, name), text);
    }
    return use(folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** The native compiler is started without its launcher, which a time limit would kill in its place. */
function commandOf(version: Version): [program: string, ...flags: string[]] {
  if (version !== "7.1")
    return [process.execPath, path.join(root, "node_modules", compilers[version], "bin/tsc")];
  const folder = `node_modules/@typescript/typescript-${process.platform}-${process.arch}/lib`;
  // Its counts repeat only on one thread.
  return [path.join(root, folder, "tsc"), "--singleThreaded"];
}

/** Runs a compiler on a folder or a tsconfig file. */
export function runCompiler(project: string, version: Version, seconds = 500): Run {
  const [program, ...flags] = commandOf(version);
  const { stdout, stderr } = spawnSync(
    program,
    [...flags, "-p", project, "--pretty", "false", "--extendedDiagnostics"],
    {
      cwd: project.endsWith(".json") ? path.dirname(project) : project,
      encoding: "utf8",
      maxBuffer: 2 ** 29,
      timeout: seconds * 1000,
      killSignal: "SIGKILL",
    },
  );
  const figure = (label: string) => Number(stdout.match(`\n${label}: +([\\d.]+)`)?.[1]);
  if (Number.isNaN(figure("Instantiations"))) {
    throw new Error(
      `TypeScript ${version} did not finish:\n${stdout.slice(0, 2000)}${stderr.slice(0, 2000)}`,
    );
  }
  const errors = Array.from(
    stdout.matchAll(/^(?:(\S.*?)\((\d+),\d+\): )?error TS(\d+): (.*)/gm),
    (match) => ({
      file: match[1] ?? "",
      line: Number(match[2]),
      code: Number(match[3]),
      text: match[4] ?? "",
    }),
  );
  return { errors, instantiations: figure("Instantiations"), checkSeconds: figure("Check time") };
}

export function compile(
  files: Record<string, string>,
  version: Version = "7.1",
  options: object = {},
  seconds?: number,
): Run {
  return withProject(files, options, (folder) => runCompiler(folder, version, seconds));
}

/** JSON as TypeScript source on one line: the compiler counts three more characters as line ends. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\u0085\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
