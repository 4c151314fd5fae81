import { lstatSync } from "node:fs";
import { basename } from "node:path";
import { isGenerated, updateOutput } from "../output-file.js";
import { attempt, Problem } from "../problem.js";
import { Report } from "../report.js";
import type { FileValue } from "./value.js";
import { findFiles, type FoundFile } from "./find-files.js";
import { declarationOf } from "./format.js";
import { JsoncProblem } from "./parse-json.js";
import { declarationPathOf, documentPathOf } from "./paths.js";
import { readDocument } from "./read-document.js";

const compilerConfiguration = /^[tj]sconfig([.-].*)?\.json$/;

/** Declares the documents under `paths`, or with `check` only compares. Gives the exit status. */
export async function declare(paths: readonly string[], check: boolean): Promise<0 | 1> {
  const report = new Report();
  for (const file of findFiles(paths, report)) {
    const documentPath = documentPathOf(file.path);
    if (documentPath === undefined) await declareFile(file, check, report);
    else report.guard(file.path, () => reportIfOrphan(file.path, documentPath, check, report));
  }
  return report.finish(check);
}

async function declareFile(file: FoundFile, check: boolean, report: Report): Promise<void> {
  const value = report.guard(file.path, () => readUnlessConfiguration(file, report));
  if (value === undefined) return;
  await updateOutput(declarationPathOf(file.path), declarationOf(value, file.path), check, report);
}

/** Comments are no mistake in a `tsconfig.json`, so one that merely shares the folder is skipped. */
function readUnlessConfiguration(
  { path, isNamed }: FoundFile,
  report: Report,
): FileValue | undefined {
  try {
    return readDocument(path);
  } catch (error) {
    const isConfiguration = !isNamed && compilerConfiguration.test(basename(path));
    if (!(isConfiguration && error instanceof JsoncProblem)) throw error;
    report.note(path, "skipped, a compiler configuration that is not plain JSON");
    return undefined;
  }
}

/** A declaration without its document lets an import compile that fails at run time. */
function reportIfOrphan(path: string, documentPath: string, check: boolean, report: Report): void {
  const hasDocument = attempt("read", () => lstatSync(documentPath, { throwIfNoEntry: false }));
  if (hasDocument || !isGenerated(path, "declare")) return;
  const message = `stale, ${basename(documentPath)} no longer exists; delete this file`;
  if (check) throw new Problem(message);
  report.note(path, message);
}
