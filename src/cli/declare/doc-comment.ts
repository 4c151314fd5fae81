import { escapeInvisible } from "../escape.js";
import { type FileValue, isFileObject } from "./value.js";

/**
 * The doc comment that shows a schema's `description` and `deprecated` on hover, or "". Each of its
 * lines ends in `newLine`, since the compiler ignores a comment that shares a line with other code.
 */
export function docComment(schema: FileValue, newLine: string): string {
  if (!isFileObject(schema)) return "";
  const { description, deprecated } = schema;
  const lines = typeof description === "string" ? inertLines(description) : [];
  if (deprecated === true) lines.push("@deprecated");
  if (lines.length === 0) return "";
  if (lines.length === 1) return `/** ${lines[0]} */${newLine}`;
  const body = lines.map((line) => (line === "" ? " *" : ` * ${line}`)).join(newLine);
  return `/**${newLine}${body}${newLine} */${newLine}`;
}

/** Text that can neither end a comment nor act as a tag. A hover's Markdown undoes the escapes. */
function inertLines(text: string): string[] {
  const inert = text
    .trim()
    .replaceAll("*/", "*\\/")
    // Tools look for this one anywhere in a comment, even after a backslash.
    .replaceAll("@internal", "&#64;internal")
    .replace(/(?<![A-Za-z0-9`\\])@/g, "\\@")
    // A file cannot hold half a surrogate pair.
    .replace(/\p{Surrogate}/gu, "\ufffd");
  if (inert === "") return [];
  return inert
    .split(/\r\n?|\n/)
    .map((line) => escapeInvisible(line.replaceAll("\t", "  ").trimEnd()));
}
