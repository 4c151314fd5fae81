import { dirname, join, relative, sep } from "node:path";
import { literalSource } from "../escape.js";
import { generatedText, headerLine, type OutputFile } from "../output-file.js";
import { equalsText, type StreamedText } from "../streamed-text.js";
import { formatOneText } from "./format-1.js";
import { writeLiteralType } from "./literal-type.js";
import { declarationPathOf, languageOf } from "./paths.js";
import type { FileObject, FileValue } from "./value.js";

/** Where in which file a reference leads. */
export interface LinkTarget {
  readonly path: string;
  readonly fragment: string;
}

/** The references that leave a document, by their holders. A dead one has no link. */
export type OutwardReferences = ReadonlyMap<FileObject, LinkTarget | undefined>;

// Only `export =` types the default import of JSON in CommonJS and ES module packages alike. The
// latter report it as TS1203 and the former do not, which rules out an expected-error directive.
// Node's ES modules make that exception for JSON alone.
const exportStatements = {
  json: "// @ts-ignore TS1203 in an ES module package\nexport = json;",
  yaml: "export default json;",
};

// Prettier's `semi: false` drops the semicolon even from a statement that it is told to ignore.
const droppedSemicolon = /(?<!;)\n(?=\/\/ prettier-ignore\n(\/\/ @ts-ignore|export)|$)/g;

/**
 * The declaration of `value`, which was read from `documentPath`. It declares `json.Document` with
 * the type that `as const` gives, and exports a value of that type. In format 3, a `$ref` to
 * another file has the type `"b.json#/c" & { "~link"?: [B, "#/c"] }`, where `B` is imported by a
 * relative path.
 */
export function declarationOf(
  value: FileValue,
  documentPath: string,
  outward: OutwardReferences = new Map(),
): OutputFile {
  // Format 3 only adds links, so a document that needs none keeps the bytes that its users have.
  const format = outward.size > 0 ? 3 : 2;

  // With a name, hovers and users' own declarations need not spell out the whole document. It is an
  // alias because an interface is not assignable to `Record<string, unknown>`.
  const textIn =
    (format: number): StreamedText =>
    (write) => {
      const linkOf = (holder: FileObject): string => {
        const link = format === 3 ? outward.get(holder) : undefined;
        return link === undefined ? "" : linkSource(link, documentPath);
      };
      write(`${headerLine("declare", format)}/* eslint-disable */\n// prettier-ignore\n`);
      write("declare namespace json {\n\ttype Document = ");
      writeLiteralType(value, write, linkOf, 1);
      write(`;\n}\n// prettier-ignore\ndeclare const json: json.Document;\n`);
      write(`// prettier-ignore\n${exportStatements[languageOf(documentPath) ?? "json"]}\n`);
    };
  return {
    command: "declare",
    format,
    content: textIn(format),
    matches: (stored, storedFormat) =>
      equalsText(
        storedFormat === 1 ? formatOneText(value) : textIn(Math.min(storedFormat, format)),
        stored.replace(droppedSemicolon, ";\n"),
      ),
    remedy: `run typeof-schema declare on ${documentPath}`,
  };
}

/** The engine's `FileLink`. Its member is optional, so the text itself still has this type. */
function linkSource({ path, fragment }: LinkTarget, from: string): string {
  const steps = relative(dirname(from), path).replaceAll(sep, "/");
  const specifier = literalSource(steps.startsWith("../") ? steps : `./${steps}`);
  const document = `typeof import(${specifier})${languageOf(path) === "yaml" ? ".default" : ""}`;
  const reference = literalSource(`#${fragment.replaceAll("%", "%25")}`);
  return ` & { readonly "~link"?: readonly [${document}, ${reference}] }`;
}

const linkedSpecifier = /"~link"\?: readonly \[typeof import\("([^"\\]+)"\)/g;

/** The documents that the stored declaration of `documentPath` links to. */
export function linkedPathsIn(documentPath: string): string[] {
  const stored = generatedText(declarationPathOf(documentPath), "declare") ?? "";
  return Array.from(stored.matchAll(linkedSpecifier), ([, specifier = ""]) =>
    join(dirname(documentPath), specifier),
  );
}
