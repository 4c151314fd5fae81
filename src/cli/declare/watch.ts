import { existsSync, rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { isGenerated } from "../output-file.js";
import { attempt } from "../problem.js";
import { printLine, Report } from "../report.js";
import { declareAll } from "./declare.js";
import { Documents } from "./documents.js";
import { declarationPathOf } from "./paths.js";

// Polling sees a save by rename, a folder that is replaced and a container's mount alike, on every
// system. `fs.watch` misses each of them somewhere.
const pollMilliseconds = 200;

/** Declares the documents under `paths` again after each change, until a signal ends the process. */
export async function watch(paths: readonly string[]): Promise<never> {
  const documents = new Documents();
  const declared = new Set<string>();
  for (let report = new Report(); ; report = new Report(report)) {
    for (const path of declared) removeIfOrphan(path, report);
    for (const path of await declareAll(paths, false, documents, report)) declared.add(path);
    report.finish(false);
    do await sleep(pollMilliseconds);
    while (!documents.refresh());
  }
}

function removeIfOrphan(documentPath: string, report: Report): void {
  const path = declarationPathOf(documentPath);
  if (existsSync(documentPath) || !isGenerated(path, "declare")) return;
  report.guard(path, () => {
    attempt("remove", () => rmSync(path));
    printLine(process.stdout, `removed ${path}`);
  });
}
