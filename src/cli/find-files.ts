import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { jsonPathOf } from "./format.js";
import { attempt, Problem } from "./problem.js";
import type { Report } from "./report.js";

export interface FoundFile {
  /** A `.json` file, or a declaration that may have outlived one. */
  readonly path: string;
  /** Whether the user named it, rather than a folder that holds it. */
  readonly isNamed: boolean;
}

/** The files that `paths` stand for, each once, in an order that is the same on every machine. */
export function findFiles(paths: readonly string[], report: Report): FoundFile[] {
  const found = new Map<string, FoundFile>();
  for (const path of paths) {
    report.guard(path, () => {
      const isNamed = !attempt("read", () => statSync(path)).isDirectory();
      if (isNamed && !isRelevant(path)) throw new Problem("the name does not end in .json");
      const files = isNamed ? [sourceOf(path)] : walk(path, report);
      if (files.length === 0) throw new Problem("no .json files in this folder");

      for (const file of files) {
        const key = identity(file);
        if (isNamed || !found.has(key)) found.set(key, { path: file, isNamed });
      }
    });
  }
  return [...found.values()];
}

/** Does not enter linked folders, so it can neither loop nor leave `folder`. */
function walk(folder: string, report: Report): string[] {
  return attempt("read", () => readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => name !== "node_modules" && !name.startsWith("."))
    .sort(byName)
    .flatMap((entry) => {
      // `join` would fold "link/.." into another folder than the one that was just read.
      const path = folder === "." ? entry.name : withSeparator(folder) + entry.name;
      if (entry.isDirectory()) return report.guard(path, () => walk(path, report)) ?? [];
      return isRelevant(path) ? [path] : [];
    });
}

/** A shell pattern such as `schemas/*` names declarations too. Each stands for its JSON file. */
function sourceOf(path: string): string {
  const jsonPath = jsonPathOf(path);
  return jsonPath !== undefined && existsSync(jsonPath) ? jsonPath : path;
}

function isRelevant(path: string): boolean {
  return path.endsWith(".json") || jsonPathOf(path) !== undefined;
}

/** A link to a file is imported under its own name, so only its folder is resolved. */
function identity(path: string): string {
  const folder = attempt("read", () => realpathSync.native(dirname(path)));
  return join(folder, basename(path));
}

function withSeparator(folder: string): string {
  return folder.endsWith(sep) || folder.endsWith("/") ? folder : folder + sep;
}

function byName(first: Dirent, second: Dirent): number {
  return first.name < second.name ? -1 : 1;
}
