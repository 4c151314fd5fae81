import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { defaultOptions, root } from "./compiler.js";

// The file exists only in memory. Its path is in the package so that "typeof-schema" resolves to the build.
const file = path.join(root, "editor-buffer.ts").replaceAll("\\", "/");

/** TypeScript's language service on one buffer, in which `‸` marks the cursor. */
export function createEditor() {
  let text = "";
  let version = 0;
  const { options } = ts.convertCompilerOptionsFromJson(defaultOptions, root);
  const read = (name: string) => (name === file ? text : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? `${version}` : "0"),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ""),
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (name) => name === file || fs.existsSync(name),
    readFile: read,
  });

  const open = (source: string): number => {
    text = source.replace("‸", "");
    version++;
    return source.indexOf("‸");
  };
  const lineAt = (position: number) =>
    text.split("\n")[text.slice(0, position).split("\n").length - 1]?.trim();

  return {
    completions(source: string): string[] {
      const found = service.getCompletionsAtPosition(file, open(source), {});
      return (found?.entries ?? []).map((entry) => entry.name).sort();
    },
    /** The documentation that the completion list shows for one entry. */
    completionDocs(source: string, names: string[]): string[] {
      const position = open(source);
      return names.map((name) =>
        ts.displayPartsToString(
          service.getCompletionEntryDetails(file, position, name, {}, undefined, {}, undefined)
            ?.documentation,
        ),
      );
    },
    hover(source: string): { text: string; docs: string } {
      const info = service.getQuickInfoAtPosition(file, open(source), 2000);
      return {
        text: ts.displayPartsToString(info?.displayParts).replace(/\s+/g, " "),
        docs: ts.displayPartsToString(info?.documentation),
      };
    },
    /** The lines that go-to-definition lands on. */
    definitions(source: string): (string | undefined)[] {
      const found = service.getDefinitionAtPosition(file, open(source)) ?? [];
      return found.map(({ fileName, textSpan }) =>
        fileName === file ? lineAt(textSpan.start) : fileName,
      );
    },
    /** Each error's line, and the first line of its message. */
    errors(source: string): { line: string | undefined; message: string }[] {
      open(source);
      return [
        ...service.getSyntacticDiagnostics(file),
        ...service.getSemanticDiagnostics(file),
      ].map((error) => ({
        line: lineAt(error.start ?? 0),
        message: ts.flattenDiagnosticMessageText(error.messageText, "\n").split("\n")[0] ?? "",
      }));
    },
  };
}
