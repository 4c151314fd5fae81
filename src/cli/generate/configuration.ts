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

/** Reads the file or folder `tsconfig`, or else the tsconfig.json nearest to the absolute `source`. */
export function readProject(
  ts: typeof Ts,
  source: string,
  tsconfig: string | undefined,
): CompilerProject {
  const path = tsconfig ?? ts.findConfigFile(dirname(source), ts.sys.fileExists);
  if (path === undefined) {
    return { options: withDefaults(ts, { strict: true }, source), fileNames: [] };
  }

  const holdsSource = ({ fileNames }: Ts.ParsedCommandLine): boolean =>
    fileNames.some((name) => resolve(name) === source);
  const nearest = parse(ts, resolve(path, ts.sys.directoryExists(path) ? "tsconfig.json" : ""));
  // A tsconfig.json may only list other ones.
  const references = holdsSource(nearest) ? [] : (nearest.projectReferences ?? []);
  const { options, fileNames, errors } =
    references
      .map((reference) => parse(ts, ts.resolveProjectReferencePath(reference)))
      .find(holdsSource) ?? nearest;

  if (options.lib && errors.some(({ code }) => code === unknownValueCode)) {
    options.lib = [...options.lib.filter(Boolean), "lib.esnext.d.ts"];
  }
  return { options: withDefaults(ts, options, source), fileNames };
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
