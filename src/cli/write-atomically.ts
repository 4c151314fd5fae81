import { randomUUID } from "node:crypto";
import { closeSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { type StreamedText, writeBuffered } from "./streamed-text.js";

const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Replaces `path` in one step: a reader, a failure or Ctrl-C finds the old text or the new. */
export async function writeAtomically(path: string, content: StreamedText): Promise<void> {
  // A rename is atomic only within one file system, hence the same folder.
  const temporary = join(dirname(path), `.typeof-schema-${randomUUID()}.tmp`);
  await deferringSignals(() => {
    const descriptor = openSync(temporary, "wx");
    try {
      try {
        writeBuffered(content, (text) => writeFileSync(descriptor, text));
        fsyncSync(descriptor);
      } finally {
        closeSync(descriptor);
      }
      renameSync(temporary, path);
    } catch (error) {
      rmSync(temporary, { force: true });
      throw error;
    }
  });
}

/** A signal during `step` ends the process after it. At any other time it does so at once. */
async function deferringSignals(step: () => void): Promise<void> {
  const raiseAgain = (signal: NodeJS.Signals): void => void process.kill(process.pid, signal);
  for (const signal of signals) process.once(signal, raiseAgain);
  try {
    step();
  } finally {
    // Signals arrive when the event loop polls, which it is sure to do only between two turns.
    await setImmediate();
    await setImmediate();
    for (const signal of signals) process.off(signal, raiseAgain);
  }
}
