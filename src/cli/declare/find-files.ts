import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { isGenerated } from "../output-file.js";
import { attempt, Problem } from "../problem.js";
import type { Report } from "../report.js";
import type { Documents } from "./documents.js";
import { declarationPathOf, documentPathOf, languageOf } from "./paths.js";

export interface FoundFile {
  /** A document, or a declaration that may have outlived one. */
  readonly path: string;
  /** Whether the user named it, rather than a folder that holds it. */
  readonly isNamed: boolean;
  /** The same for every path to the file. */
  readonly key: string;
}

/** The files that `paths` stand for, each once, in an order that is the same on every machine. */
export function findFiles(
  paths: readonly string[],
  documents: Documents,
  report: Report,
): FoundFile[] {
  const found = new Map<string, FoundFile>();
  for (const path of paths) {
    documents.observe(path);
    report.guard(path, () => {
      const isNamed = !attempt("read", () => statSync(path)).isDirectory();
      if (isNamed && !isRelevant(path))
        throw new Problem("the name does not end in .json, .yaml or .yml");
      const files = isNamed ? [sourceOf(path)] : withoutStrayYaml(walk(path, documents, report));
      if (files.length === 0) throw new Problem("no JSON or YAML files in this folder");

      for (const file of files) {
        const key = identity(file);
        if (isNamed || !found.has(key)) found.set(key, { path: file, isNamed, key });
      }
    });
  }
  return [...found.values()];
}

/** Does not enter linked folders, so it can neither loop nor leave `folder`. */
function walk(folder: string, documents: Documents, report: Report): string[] {
  documents.observe(folder);
  return attempt("read", () => readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => name !== "node_modules" && !name.startsWith("."))
    .sort(byName)
    .flatMap((entry) => {
      // `join` would fold "link/.." into another folder than the one that was just read.
      const path = folder === "." ? entry.name : withSeparator(folder) + entry.name;
      if (entry.isDirectory()) return report.guard(path, () => walk(path, documents, report)) ?? [];
      return isRelevant(path) ? [path] : [];
    });
}

/** YAML beside JSON is mostly other tools' configuration, so it counts only once it is declared. */
function withoutStrayYaml(paths: string[]): string[] {
  const isJson = (path: string): boolean => languageOf(documentPathOf(path) ?? path) === "json";
  if (!paths.some(isJson)) return paths;
  return paths.filter(
    (path) =>
      isJson(path) || isGenerated(languageOf(path) ? declarationPathOf(path) : path, "declare"),
  );
}

/** A shell pattern such as `schemas/*` names declarations too. Each stands for its document. */
function sourceOf(path: string): string {
  const documentPath = documentPathOf(path);
  return documentPath !== undefined && existsSync(documentPath) ? documentPath : path;
}

function isRelevant(path: string): boolean {
  return languageOf(documentPathOf(path) ?? path) !== undefined;
}

/** A link to a file is imported under its own name, so only its folder is resolved. */
export function identity(path: string): string {
  const folder = attempt("read", () => realpathSync.native(dirname(path)));
  return join(folder, basename(path));
}

function withSeparator(folder: string): string {
  return folder.endsWith(sep) || folder.endsWith("/") ? folder : folder + sep;
}

function byName(first: Dirent, second: Dirent): number {
  return first.name < second.name ? -1 : 1;
}
