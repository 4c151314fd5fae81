import { dirname, relative, resolve } from "node:path";
import type { ts as Ts } from "ts-json-schema-generator";
import { formatOf, headerLine } from "../output-file.js";
import { Problem } from "../problem.js";
import type { CompilerProject } from "./configuration.js";
import type { ExportedType } from "./exported-types.js";
import { importSpecifier } from "./paths.js";

export interface CompiledSource {
  readonly program: Ts.Program;
  readonly file: Ts.SourceFile;
}

/** The sources of one project, compiled together. Their paths are absolute. */
export class Compilation {
  private readonly ts: typeof Ts;
  private readonly options: Ts.CompilerOptions;
  private readonly host: Ts.CompilerHost;
  private readonly program: Ts.Program;
  /** Files that only the compiler sees. */
  private readonly texts = new Map<string, string>();

  /** `modules` are about to be written. An empty one stands in for each that does not exist yet. */
  constructor(
    ts: typeof Ts,
    { options, fileNames }: CompilerProject,
    sources: readonly string[],
    modules: readonly string[],
  ) {
    this.ts = ts;
    this.options = options;
    for (const path of modules.filter((path) => !ts.sys.fileExists(path))) {
      this.texts.set(path, `${headerLine("generate", 1)}export {};`);
    }
    this.host = hostWith(ts, options, this.texts);
    this.program = ts.createProgram([...sources, ...fileNames], options, this.host);
  }

  /** Throws a `Problem` for an error in `source` or in what it imports. Other files give globals. */
  checked(source: string): CompiledSource {
    const { ts, program } = this;
    const file = program.getSourceFile(source);
    if (file === undefined) throw new Problem("the compiler cannot read this file");

    const files = [...withImports(ts, program, file)];
    const usesSchemas = files.some(isGeneratedModule);
    for (const checked of files.filter((each) => !isGeneratedModule(each))) {
      // Code that uses a schema cannot be expected to compile before that is up to date.
      const counts = ({ start = 0 }: Ts.Diagnostic): boolean =>
        !usesSchemas || concernsTypes(ts, program, checked, start);
      const error =
        program.getSyntacticDiagnostics(checked)[0] ??
        program.getSemanticDiagnostics(checked).find(counts);
      if (error === undefined) continue;
      const [text] = ts.flattenDiagnosticMessageText(error.messageText, "\n").split("\n");
      const place = placeIn(checked, error.start ?? 0);
      throw new Problem(`does not compile: ${place}: TS${error.code}: ${text}`);
    }
    return { program, file };
  }

  /**
   * A program that mentions the exported types of each source as their users would, which gives type
   * parameters their defaults. It keeps `null` in its types, whatever the project's settings are.
   */
  mentioning(types: ReadonlyMap<string, readonly ExportedType[]>): Mentions {
    const { ts, options } = this;
    const pathOf = (source: string): string => `${source}.mentions.ts`;
    for (const [source, exported] of types) {
      const module = JSON.stringify(importSpecifier(ts, source, pathOf(source), options));
      const aliases = exported.map(({ name, imported }, index) => {
        const qualifier = imported.startsWith("default as ") ? "default" : name;
        return `export type T${index} = import(${module}).${qualifier};`;
      });
      this.texts.set(pathOf(source), aliases.join("\n"));
    }
    const roots = [...this.program.getRootFileNames(), ...Array.from(types.keys(), pathOf)];
    const program = ts.createProgram(roots, { ...options, strictNullChecks: true }, this.host);
    const nodes = new Map<ExportedType, Ts.TypeNode>();
    for (const [source, exported] of types) {
      const { statements } = program.getSourceFile(pathOf(source)) as Ts.SourceFile;
      exported.forEach((type, index) =>
        nodes.set(type, (statements[index] as Ts.TypeAliasDeclaration).type),
      );
    }
    return { program, nodeOf: (type) => nodes.get(type) as Ts.TypeNode };
  }
}

export interface Mentions {
  readonly program: Ts.Program;
  readonly nodeOf: (type: ExportedType) => Ts.TypeNode;
}

/** A host that parses each file once, and finds `texts` as though they were on disk. */
function hostWith(
  ts: typeof Ts,
  options: Ts.CompilerOptions,
  texts: ReadonlyMap<string, string>,
): Ts.CompilerHost {
  const host = ts.createCompilerHost(options);
  const { fileExists, readFile, getSourceFile } = host;
  const parsed = new Map<string, Ts.SourceFile | undefined>();
  host.fileExists = (path) => texts.has(resolve(path)) || fileExists(path);
  host.readFile = (path) => texts.get(resolve(path)) ?? readFile(path);
  host.directoryExists = (path) =>
    ts.sys.directoryExists(path) ||
    [...texts.keys()].some((file) => dirname(file) === resolve(path));
  host.getSourceFile = (path, ...rest) => {
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, ...rest));
    return parsed.get(path);
  };
  return host;
}

/** `path:line:column`, as terminals and editors link it. */
function placeIn(file: Ts.SourceFile, offset: number): string {
  const { line, character } = file.getLineAndCharacterOfPosition(offset);
  return `${relative(".", file.fileName)}:${line + 1}:${character + 1}`;
}

function isGeneratedModule({ text }: Ts.SourceFile): boolean {
  return formatOf(text, "generate") !== undefined;
}

/** Whether `offset` is in the declaration of a type, or in an import that finds no module. */
function concernsTypes(
  ts: typeof Ts,
  program: Ts.Program,
  file: Ts.SourceFile,
  offset: number,
): boolean {
  const statement = file.statements.find(({ end }) => offset < end);
  if (statement === undefined) return true;
  if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) {
    return importedBy(ts, program, statement) === undefined;
  }
  const isAlias =
    ts.isTypeAliasDeclaration(statement) && !/\btypeof\b/.test(statement.getText(file));
  return isAlias || ts.isInterfaceDeclaration(statement) || ts.isEnumDeclaration(statement);
}

/** Leaves out packages, and what generated modules import. */
function withImports(ts: typeof Ts, program: Ts.Program, file: Ts.SourceFile): Set<Ts.SourceFile> {
  const files = new Set([file]);
  for (const importer of files) {
    for (const statement of isGeneratedModule(importer) ? [] : importer.statements) {
      const imported = importedBy(ts, program, statement);
      if (imported && !program.isSourceFileFromExternalLibrary(imported)) files.add(imported);
    }
  }
  return files;
}

function importedBy(
  ts: typeof Ts,
  program: Ts.Program,
  statement: Ts.Statement,
): Ts.SourceFile | undefined {
  if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) return undefined;
  const { moduleSpecifier } = statement;
  const module = moduleSpecifier && program.getTypeChecker().getSymbolAtLocation(moduleSpecifier);
  const declaration = module?.valueDeclaration;
  return declaration && ts.isSourceFile(declaration) ? declaration : undefined;
}
