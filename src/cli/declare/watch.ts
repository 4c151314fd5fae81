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
  const gone = new Set<string>();
  for (let report = new Report(); ; report = new Report(report)) {
    for (const path of declared) if (removeIfOrphan(path, report)) gone.add(path);
    // A search would pass over a YAML file that comes back, now that it has no declaration.
    const back = [...gone].filter((path) => existsSync(path));
    for (const path of await declareAll([...paths, ...back], false, documents, report)) {
      declared.add(path);
      if (isGenerated(declarationPathOf(path), "declare")) gone.delete(path);
    }
    report.finish(false);
    do await sleep(pollMilliseconds);
    while (!documents.refresh());
  }
}

/** Removes the declaration of a document that has gone, and says whether there was one. */
function removeIfOrphan(documentPath: string, report: Report): boolean {
  const path = declarationPathOf(documentPath);
  if (existsSync(documentPath) || !isGenerated(path, "declare")) return false;
  report.guard(path, () => {
    attempt("remove", () => rmSync(path));
    printLine(process.stdout, `removed ${path}`);
  });
  return true;
}
