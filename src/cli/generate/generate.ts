import { mkdirSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { isGenerated, type OutputFile, updateOutput } from "../output-file.js";
import { attempt, Problem } from "../problem.js";
import { Report } from "../report.js";
import { NotDataProblem } from "./assemble.js";
import { compileSource } from "./compile-source.js";
import { readProject } from "./configuration.js";
import { exportedTypes } from "./exported-types.js";
import { moduleOf } from "./format.js";
import { loadGenerator } from "./library.js";
import { importSpecifier, isSourcePath, modulePathOf } from "./paths.js";
import { schemaOf } from "./schema-of.js";

export interface GenerateSettings {
  readonly check: boolean;
  readonly open: boolean;
  /** The types to write schemas for. None means each exported one that is data. */
  readonly names: readonly string[];
  readonly out: string | undefined;
  readonly tsconfig: string | undefined;
}

/** Writes the schema module of each source, or with `check` only compares. Gives the exit status. */
export async function generate(
  paths: readonly string[],
  settings: GenerateSettings,
): Promise<0 | 1> {
  const report = new Report();
  // A shell pattern such as `models/*.ts` names the generated modules too.
  const sources = paths.filter((path) => !isGenerated(path, "generate"));
  for (const source of new Set(sources.length > 0 ? sources : paths)) {
    const out = settings.out ?? modulePathOf(source);
    const module = report.guard(source, () => {
      const module = moduleFor(source, out, settings, report);
      if (!settings.check) {
        attempt(`create ${dirname(out)}`, () => mkdirSync(dirname(out), { recursive: true }));
      }
      return module;
    });
    if (module !== undefined) await updateOutput(out, module, settings.check, report);
  }
  return report.finish(settings.check);
}

function moduleFor(
  source: string,
  out: string,
  settings: GenerateSettings,
  report: Report,
): OutputFile {
  const { names, open, tsconfig } = settings;
  if (!attempt("read", () => statSync(source)).isFile()) throw new Problem("not a regular file");
  if (!isSourcePath(source)) throw new Problem("the name does not end in .ts, .tsx, .mts or .cts");
  if (isGenerated(source, "generate")) throw new Problem("a generated module; name its source");

  const library = loadGenerator();
  const { ts } = library;
  const project = readProject(ts, resolve(source), tsconfig);
  const compiled = compileSource(ts, resolve(source), project);
  const types = exportedTypes(ts, compiled, names).flatMap((type) => {
    try {
      return [{ ...type, ...schemaOf(library, compiled.program, type, open) }];
    } catch (error) {
      if (names.length > 0 || !(error instanceof NotDataProblem)) throw error;
      report.note(source, `skipped, ${error.message}`);
      return [];
    }
  });
  if (types.length === 0) throw new Problem("exports no type that is data");

  const specifier = importSpecifier(ts, source, out, project.options);
  return moduleOf(types, specifier, remedyFor(source, settings));
}

function remedyFor(source: string, { names, open, out, tsconfig }: GenerateSettings): string {
  const hasOptions = names.length > 0 || open || out !== undefined || tsconfig !== undefined;
  return `run typeof-schema generate on ${source}${hasOptions ? " with the same options" : ""}`;
}
