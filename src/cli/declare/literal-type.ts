import { docComment } from "./doc-comment.js";
import { literalSource } from "../escape.js";
import type { TextSink } from "../streamed-text.js";
import type { FileObject, FileValue } from "./value.js";

/** Only objects are indented, and only this far, or the type could be many times its document. */
const maxIndentation = 10;

/**
 * Writes the type that `value as const` has. `key` is the name that it has in its parent, and
 * `linkOf` gives what follows the type of an object's `$ref`.
 */
export function writeLiteralType(
  value: FileValue,
  write: TextSink,
  linkOf: (holder: FileObject) => string,
  depth: number,
  key?: string,
): void {
  if (typeof value !== "object" || value === null) return write(literalSource(value));

  if (Array.isArray(value)) {
    write("readonly [");
    value.forEach((item, index) => {
      if (index > 0) write(", ");
      writeLiteralType(item, write, linkOf, depth);
    });
    return write("]");
  }

  const members = Object.entries(value);
  if (members.length === 0) return write("{}");
  const newLine = newLineAt(depth + 1);
  write("{");
  for (const [name, member] of members) {
    const comment = key === "properties" ? docComment(member, newLine) : "";
    write(`${newLine}${comment}readonly ${literalSource(name)}: `);
    writeLiteralType(member, write, linkOf, depth + 1, name);
    write(name === "$ref" ? `${linkOf(value)};` : ";");
  }
  write(`${newLineAt(depth)}}`);
}

function newLineAt(depth: number): string {
  return `\n${"\t".repeat(Math.min(depth, maxIndentation))}`;
}
