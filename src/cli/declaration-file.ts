import { lstatSync, readFileSync } from "node:fs";
import { currentFormat, formatOf, isSameDeclaration } from "./format.js";
import { attempt, Problem } from "./problem.js";

/** How the file at `path` compares with `text`. Throws a `Problem` if it is not ours to replace. */
export function compareDeclaration(path: string, text: string): "missing" | "stale" | "current" {
  const stats = attempt("read", () => lstatSync(path, { throwIfNoEntry: false }));
  if (stats === undefined) return "missing";
  if (!stats.isFile()) {
    const kind =
      stats.isSymbolicLink() ? "a symbolic link"
      : stats.isDirectory() ? "a folder"
      : "a special file";
    throw new Problem(`${kind} is in the way; move or delete it`);
  }

  const stored = readText(path);
  const format = formatOf(stored);
  if (format === undefined) {
    throw new Problem("not written by typeof-schema, so it is left alone; move or delete it");
  }
  if (format > currentFormat) {
    throw new Problem(
      `written in format ${format}, but this version knows format ${currentFormat}; upgrade typeof-schema`,
    );
  }
  return isSameDeclaration(stored, text) ? "current" : "stale";
}

/** Whether some version of this tool wrote the regular file at `path`. */
export function isGenerated(path: string): boolean {
  return attempt("read", () => lstatSync(path)).isFile() && formatOf(readText(path)) !== undefined;
}

function readText(path: string): string {
  return attempt("read", () => readFileSync(path, "utf8"));
}
