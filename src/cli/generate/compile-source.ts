import { relative } from "node:path";
import type { ts as Ts } from "ts-json-schema-generator";
import { formatOf } from "../output-file.js";
import { Problem } from "../problem.js";
import type { CompilerProject } from "./configuration.js";

export interface CompiledSource {
  readonly program: Ts.Program;
  readonly file: Ts.SourceFile;
}

/** Throws a `Problem` for an error in `source` or in what it imports. Other files give globals. */
export function compileSource(
  ts: typeof Ts,
  source: string,
  { options, fileNames }: CompilerProject,
): CompiledSource {
  const program = ts.createProgram([source, ...fileNames], options);
  const file = program.getSourceFile(source);
  if (file === undefined) throw new Problem("the compiler cannot read this file");

  for (const checked of withImports(ts, program, file)) {
    const error =
      program.getSyntacticDiagnostics(checked)[0] ?? program.getSemanticDiagnostics(checked)[0];
    if (error === undefined) continue;
    const [text] = ts.flattenDiagnosticMessageText(error.messageText, "\n").split("\n");
    const place = placeIn(checked, error.start ?? 0);
    throw new Problem(`does not compile: ${place}: TS${error.code}: ${text}`);
  }
  return { program, file };
}

/** `path:line:column`, as terminals and editors link it. */
export function placeIn(file: Ts.SourceFile, offset: number): string {
  const { line, character } = file.getLineAndCharacterOfPosition(offset);
  return `${relative(".", file.fileName)}:${line + 1}:${character + 1}`;
}

/** Leaves out packages, and generated modules, which are expected to be stale at this point. */
function withImports(ts: typeof Ts, program: Ts.Program, file: Ts.SourceFile): Set<Ts.SourceFile> {
  const checker = program.getTypeChecker();
  const files = new Set([file]);
  for (const { statements } of files) {
    for (const statement of statements) {
      if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) continue;
      const { moduleSpecifier } = statement;
      const imported =
        moduleSpecifier && checker.getSymbolAtLocation(moduleSpecifier)?.valueDeclaration;
      if (!imported || !ts.isSourceFile(imported)) continue;
      if (program.isSourceFileFromExternalLibrary(imported)) continue;
      if (formatOf(imported.text, "generate") === undefined) files.add(imported);
    }
  }
  return files;
}
