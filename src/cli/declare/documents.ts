import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Problem } from "../problem.js";
import { languageOf } from "./paths.js";
import { readDocument } from "./read-document.js";
import { type Outline, outlineOf } from "./references.js";
import type { FileValue, ReferenceLines } from "./value.js";

export interface Document extends Outline {
  readonly path: string;
  readonly url: string;
  readonly value: FileValue;
  readonly lines: ReferenceLines;
}

/** Reads each document once for as long as it stays the same, and knows when anything has changed. */
export class Documents {
  private readonly stamps = new Map<string, string>();
  private readonly parsed = new Map<string, Document | Problem>();

  /** The document at `path`, or what is wrong with it. */
  read(path: string): Document | Problem {
    this.observe(path);
    const document = this.parsed.get(path) ?? parse(path);
    this.parsed.set(path, document);
    return document;
  }

  /** The paths of the documents right inside `folder`. */
  within(folder: string): string[] {
    this.observe(folder);
    try {
      const names = readdirSync(folder).filter((name) => languageOf(name) !== undefined);
      return names.sort().map((name) => join(folder, name));
    } catch {
      return [];
    }
  }

  /** Call this before a file or folder is read, so that no change can slip in between. */
  observe(path: string): void {
    if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
  }

  /** Forgets the observed paths that have changed, and tells whether there were any. */
  refresh(): boolean {
    const changed = [...this.stamps].filter(([path, stamp]) => stampOf(path) !== stamp);
    for (const [path] of changed) {
      this.stamps.delete(path);
      this.parsed.delete(path);
    }
    return changed.length > 0;
  }
}

function parse(path: string): Document | Problem {
  try {
    const lines: ReferenceLines = new Map();
    const value = readDocument(path, lines);
    const url = pathToFileURL(resolve(path)).href;
    return { path, url, value, lines, ...outlineOf(value, url) };
  } catch (error) {
    if (error instanceof Problem) return error;
    throw error;
  }
}

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return "absent";
  }
}
