import { headerLine, type OutputFile } from "../output-file.js";
import { equalsText, type StreamedText } from "../streamed-text.js";
import type { FileValue } from "./value.js";
import { formatOneText } from "./format-1.js";
import { writeLiteralType } from "./literal-type.js";
import { languageOf } from "./paths.js";

const format = 2;

// Only `export =` types the default import of JSON in CommonJS and ES module packages alike. The
// latter report it as TS1203 and the former do not, which rules out an expected-error directive.
// Node's ES modules make that exception for JSON alone.
const exportStatements = {
  json: "// @ts-ignore TS1203 in an ES module package\nexport = json;",
  yaml: "export default json;",
};

// Prettier's `semi: false` drops the semicolon even from a statement that it is told to ignore.
const droppedSemicolon = /(?<!;)\n(?=\/\/ prettier-ignore\n(\/\/ @ts-ignore|export)|$)/g;

/** The declaration of `value`, which was read from `documentPath`. */
export function declarationOf(value: FileValue, documentPath: string): OutputFile {
  // With a name, hovers and users' own declarations need not spell out the whole document. It is an
  // alias because an interface is not assignable to `Record<string, unknown>`.
  const content: StreamedText = (write) => {
    write(`${headerLine("declare", format)}/* eslint-disable */\n// prettier-ignore\n`);
    write("declare namespace json {\n\ttype Document = ");
    writeLiteralType(value, write, 1);
    write(`;\n}\n// prettier-ignore\ndeclare const json: json.Document;\n`);
    write(`// prettier-ignore\n${exportStatements[languageOf(documentPath) ?? "json"]}\n`);
  };
  return {
    command: "declare",
    format,
    content,
    matches: (stored, storedFormat) =>
      equalsText(
        storedFormat === 1 ? formatOneText(value) : content,
        stored.replace(droppedSemicolon, ";\n"),
      ),
    remedy: `run typeof-schema declare on ${documentPath}`,
  };
}
