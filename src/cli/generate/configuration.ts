import { dirname, relative, resolve } from "node:path";
import type { ts as Ts } from "ts-json-schema-generator";
import { installedVersion } from "../peer.js";
import { Problem } from "../problem.js";

/** The settings that a source is compiled with, and the other files of its project. */
export interface CompilerProject {
  readonly options: Ts.CompilerOptions;
  readonly fileNames: readonly string[];
}

// The project's compiler may know options and values that the generator's does not.
const unknownOptionCodes = [5023, 5025];
const unknownValueCode = 6046;
const noFilesCodes = [18002, 18003];

/**
 * Gives the project of an absolute `source`: that of the file or folder `tsconfig`, or else of the
 * nearest tsconfig.json. Sources that can be compiled together get the same object.
 */
export function projectReader(
  tsconfig: string | undefined,
): (ts: typeof Ts, source: string) => CompilerProject {
  const parsed = new Map<string, Ts.ParsedCommandLine>();
  const projects = new Map<string, CompilerProject>();
  return (ts, source) => {
    const parseOnce = (path: string): Ts.ParsedCommandLine =>
      parsed.get(path) ?? (parsed.set(path, parse(ts, path)).get(path) as Ts.ParsedCommandLine);
    const project = readProject(ts, source, tsconfig, parseOnce);
    const key = JSON.stringify(project.options);
    if (!projects.has(key)) projects.set(key, project);
    return projects.get(key) as CompilerProject;
  };
}

function readProject(
  ts: typeof Ts,
  source: string,
  tsconfig: string | undefined,
  parse: (path: string) => Ts.ParsedCommandLine,
): CompilerProject {
  const path = tsconfig ?? ts.findConfigFile(dirname(source), ts.sys.fileExists);
  if (path === undefined) {
    return { options: withDefaults(ts, { strict: true }, source), fileNames: [] };
  }

  const holdsSource = ({ fileNames }: Ts.ParsedCommandLine): boolean =>
    fileNames.some((name) => resolve(name) === source);
  const nearest = parse(resolve(path, ts.sys.directoryExists(path) ? "tsconfig.json" : ""));
  // A tsconfig.json may only list other ones.
  const references = holdsSource(nearest) ? [] : (nearest.projectReferences ?? []);
  const { options, fileNames, errors } =
    references
      .map((reference) => parse(ts.resolveProjectReferencePath(reference)))
      .find(holdsSource) ?? nearest;

  const hasLaterLib = options.lib && errors.some(({ code }) => code === unknownValueCode);
  const lib =
    hasLaterLib ? { lib: [...(options.lib ?? []).filter(Boolean), "lib.esnext.d.ts"] } : {};
  return { options: withDefaults(ts, { ...options, ...lib }, source), fileNames };
}

function parse(ts: typeof Ts, path: string): Ts.ParsedCommandLine {
  const problem = ({ messageText }: Ts.Diagnostic): Problem =>
    new Problem(`${relative(".", path)}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
  const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: (diagnostic) => {
      throw problem(diagnostic);
    },
  }) as Ts.ParsedCommandLine;
  const harmless = [...unknownOptionCodes, unknownValueCode, ...noFilesCodes];
  const error = ts
    .getConfigFileParsingDiagnostics(parsed)
    .find(({ code }) => !harmless.includes(code));
  if (error) throw problem(error);
  return parsed;
}

/** The generator's compiler has the defaults of TypeScript 5, which later projects do not expect. */
function withDefaults(
  ts: typeof Ts,
  options: Ts.CompilerOptions,
  source: string,
): Ts.CompilerOptions {
  const module = options.module ?? ts.ModuleKind.Preserve;
  const isNode = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  const { NodeNext, Bundler } = ts.ModuleResolutionKind;
  const version = installedVersion("typescript", source) ?? "";
  // These two would refuse the sources of a referenced project, which need not have been built.
  const { composite: _composite, rootDir: _rootDir, ...kept } = options;
  return {
    ...kept,
    module,
    moduleResolution: options.moduleResolution ?? (isNode ? NodeNext : Bundler),
    target: options.target ?? ts.ScriptTarget.ESNext,
    strict: options.strict ?? Number.parseInt(version) >= 6,
    esModuleInterop: options.esModuleInterop ?? true,
    noEmit: true,
  };
}
