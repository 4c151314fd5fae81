import { mkdirSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import {
  formatOf,
  generatedText,
  isGenerated,
  type OutputFile,
  updateOutput,
} from "../output-file.js";
import { attempt, Problem } from "../problem.js";
import { Report } from "../report.js";
import { Compilation, type CompiledSource, type Mentions } from "./compilation.js";
import { type CompilerProject, projectReader } from "./configuration.js";
import { classesIn, NotDataProblem } from "./contents.js";
import { type ExportedType, exportedTypes } from "./exported-types.js";
import { formatOneText } from "./format-1/text.js";
import { moduleOf, moduleText } from "./format.js";
import { loadGenerator } from "./library.js";
import { importSpecifier, isSourcePath, modulePathOf } from "./paths.js";
import { TypeReader } from "./read/type-reader.js";

export interface GenerateSettings {
  readonly check: boolean;
  readonly open: boolean;
  /** The types to write schemas for. None means each exported one that is data. */
  readonly names: readonly string[];
  readonly out: string | undefined;
  readonly tsconfig: string | undefined;
}

/** A source that compiles, with the types to write schemas for. */
interface Job {
  readonly source: string;
  readonly compiled: CompiledSource;
  readonly types: readonly ExportedType[];
}

/** Writes the schema module of each source, or with `check` only compares. Gives the exit status. */
export async function generate(
  paths: readonly string[],
  settings: GenerateSettings,
): Promise<0 | 1> {
  const report = new Report();
  // A shell pattern such as `models/*.ts` names the generated modules too.
  const sources = paths.filter((path) => !isGenerated(path, "generate"));
  const projectOf = projectReader(settings.tsconfig);
  const projects = new Map<CompilerProject, string[]>();
  for (const source of new Set(sources.length > 0 ? sources : paths)) {
    report.guard(source, () => {
      checkSource(source);
      const project = projectOf(loadGenerator().ts, resolve(source));
      projects.set(project, [...(projects.get(project) ?? []), source]);
    });
  }
  for (const [project, sources] of projects) await generateIn(project, sources, settings, report);
  return report.finish(settings.check);
}

function checkSource(source: string): void {
  if (!attempt("read", () => statSync(source)).isFile()) throw new Problem("not a regular file");
  if (!isSourcePath(source)) throw new Problem("the name does not end in .ts, .tsx, .mts or .cts");
  if (isGenerated(source, "generate")) throw new Problem("a generated module; name its source");
}

async function generateIn(
  project: CompilerProject,
  sources: readonly string[],
  settings: GenerateSettings,
  report: Report,
): Promise<void> {
  const { ts } = loadGenerator();
  const compilation = new Compilation(
    ts,
    project,
    sources.map((source) => resolve(source)),
    sources.map((source) => resolve(outOf(source, settings))),
  );
  const jobs = sources.flatMap(
    (source) =>
      report.guard(source, (): Job => {
        const compiled = compilation.checked(resolve(source));
        return { source, compiled, types: exportedTypes(ts, compiled, settings.names) };
      }) ?? [],
  );
  const mentions = compilation.mentioning(
    new Map(jobs.map((job) => [resolve(job.source), job.types])),
  );

  for (const job of jobs) {
    const out = outOf(job.source, settings);
    const module = report.guard(job.source, () => {
      const module = moduleFor(job, mentions, settings, report);
      if (!settings.check) {
        attempt(`create ${dirname(out)}`, () => mkdirSync(dirname(out), { recursive: true }));
      }
      return module;
    });
    if (module === undefined) continue;
    await updateOutput(out, module, settings.check, report).catch((error: unknown) =>
      report.fail(out, error),
    );
  }
}

function moduleFor(
  { source, compiled, types }: Job,
  mentions: Mentions,
  settings: GenerateSettings,
  report: Report,
): OutputFile {
  const library = loadGenerator();
  const out = outOf(source, settings);
  const specifier = importSpecifier(library.ts, source, out, compiled.program.getCompilerOptions());
  const remedy = remedyFor(source, settings);
  if (settings.check && formatOf(generatedText(out, "generate") ?? "", "generate") === 1) {
    return moduleOf(formatOneText(library, compiled.program, types, settings, specifier), remedy);
  }

  const reader = new TypeReader(library, mentions.program, settings.open);
  const read = types.flatMap((type) => {
    try {
      const { name, isGeneric } = type;
      if (isGeneric)
        throw new NotDataProblem(`${name} is generic; export an alias for an instance`);
      const definition = reader.definitionOf(name, mentions.nodeOf(type));
      return [{ ...type, definition, classes: classesIn(name, definition) }];
    } catch (error) {
      if (settings.names.length > 0 || !(error instanceof NotDataProblem)) throw error;
      report.note(source, `skipped, ${error.message}`);
      return [];
    }
  });
  if (read.length === 0) throw new Problem("exports no type that is data");
  return moduleOf(moduleText(read, specifier), remedy);
}

function outOf(source: string, { out }: GenerateSettings): string {
  return out ?? modulePathOf(source);
}

function remedyFor(source: string, { names, open, out, tsconfig }: GenerateSettings): string {
  const hasOptions = names.length > 0 || open || out !== undefined || tsconfig !== undefined;
  return `run typeof-schema generate on ${source}${hasOptions ? " with the same options" : ""}`;
}
