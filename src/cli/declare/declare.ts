import { lstatSync } from "node:fs";
import { basename } from "node:path";
import { isGenerated, updateOutput } from "../output-file.js";
import { attempt, Problem } from "../problem.js";
import { Report } from "../report.js";
import { type Document, Documents } from "./documents.js";
import { findFiles, type FoundFile, identity } from "./find-files.js";
import { declarationOf } from "./format.js";
import { Linker } from "./linker.js";
import { JsoncProblem } from "./parse-json.js";
import { declarationPathOf, documentPathOf, languageOf } from "./paths.js";

const compilerConfiguration = /^[tj]sconfig([.-].*)?\.json$/;

/** Declares the documents under `paths`, or with `check` only compares. Gives the exit status. */
export async function declare(paths: readonly string[], check: boolean): Promise<0 | 1> {
  const report = new Report();
  await declareAll(paths, check, new Documents(), report);
  return report.finish(check);
}

/** One pass over the documents under `paths` and all that they refer to. Gives the paths of both. */
export async function declareAll(
  paths: readonly string[],
  check: boolean,
  documents: Documents,
  report: Report,
): Promise<string[]> {
  const found = findFiles(paths, documents, report);
  const named = found.map(({ path }) => path).filter(languageOf);
  const linker = new Linker(documents, named);
  const referred = new Set<string>();
  const seen = new Set(found.map(({ key }) => key));

  const declareDocument = async (document: Document, fail: Report["fail"]): Promise<void> => {
    const { outward, problems } = linker.linksOf(document);
    for (const problem of problems) report.note(document.path, problem);
    const path = declarationPathOf(document.path);
    const declaration = declarationOf(document.value, document.path, outward);
    documents.observe(path);
    const state = await updateOutput(path, declaration, check, report).catch((error: unknown) =>
      fail(path, error),
    );
    // A declaration from before links were written depends on no other.
    if (check && state === "earlier format") return;
    for (const link of outward.values()) {
      if (link !== undefined) referred.add(link.path);
    }
  };

  const fail: Report["fail"] = (path, error) => report.fail(path, error);
  for (const file of found) {
    const documentPath = documentPathOf(file.path);
    if (documentPath !== undefined) {
      report.guard(file.path, () => reportIfOrphan(file.path, documentPath, check, report));
      continue;
    }
    const document = documents.read(file.path);
    if (document instanceof Problem) reportUnreadable(file, document, report);
    else await declareDocument(document, fail);
  }

  // Trouble with a file that nobody asked for does not fail the files that were written.
  const failReferred: Report["fail"] = (path, error) =>
    check || !(error instanceof Problem) ? report.fail(path, error) : report.note(path, error);
  for (const path of referred) {
    const key = report.guard(path, () => identity(path));
    if (key === undefined || seen.has(key)) continue;
    seen.add(key);
    const document = documents.read(path);
    if (document instanceof Problem) failReferred(path, document);
    else await declareDocument(document, failReferred);
  }
  return [...named, ...referred];
}

/** Comments are no mistake in a `tsconfig.json`, so one that merely shares the folder is skipped. */
function reportUnreadable({ path, isNamed }: FoundFile, problem: Problem, report: Report): void {
  const isConfiguration = !isNamed && compilerConfiguration.test(basename(path));
  if (isConfiguration && problem instanceof JsoncProblem) {
    report.note(path, "skipped, a compiler configuration that is not plain JSON");
  } else report.fail(path, problem);
}

/** A declaration without its document lets an import compile that fails at run time. */
function reportIfOrphan(path: string, documentPath: string, check: boolean, report: Report): void {
  const hasDocument = attempt("read", () => lstatSync(documentPath, { throwIfNoEntry: false }));
  if (hasDocument || !isGenerated(path, "declare")) return;
  const message = `stale, ${basename(documentPath)} no longer exists; delete this file`;
  if (check) throw new Problem(message);
  report.note(path, message);
}
