import { randomUUID } from "node:crypto";
import { closeSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Replaces `path` in one step: a reader, or a failure, finds either the old text or the new. */
export function writeAtomically(path: string, text: string): void {
  // A rename is atomic only within one file system, hence the same folder.
  const temporary = join(dirname(path), `.typeof-schema-${randomUUID()}.tmp`);
  const descriptor = openSync(temporary, "wx");
  try {
    try {
      writeFileSync(descriptor, text);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
