import { lstatSync } from "node:fs";
import { basename } from "node:path";
import { setImmediate } from "node:timers/promises";
import { compareDeclaration, isGenerated } from "./declaration-file.js";
import { findFiles, type FoundFile } from "./find-files.js";
import { declarationPathOf, declarationText, jsonPathOf } from "./format.js";
import { type Json, JsoncProblem } from "./parse.js";
import { attempt, Problem } from "./problem.js";
import { readJson } from "./read-json.js";
import { Report } from "./report.js";
import { writeAtomically } from "./write-atomically.js";

type Outcome = "written" | "current";

const compilerConfiguration = /^[tj]sconfig([.-].*)?\.json$/;

/** Declares the JSON files under `paths`, or with `check` only compares. Gives the exit status. */
export async function declare(paths: readonly string[], check: boolean): Promise<0 | 1> {
  const report = new Report();
  const counts: Record<Outcome, number> = { written: 0, current: 0 };
  const files = findFiles(paths, report);

  // A handled signal waits for the event loop, which runs between files, when no temporary file
  // exists. Raising it again then ends the process as usual.
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => process.kill(process.pid, signal));
  }

  for (const file of files) {
    const jsonPath = jsonPathOf(file.path);
    if (jsonPath === undefined) {
      const outcome = declareFile(file, check, report);
      if (outcome !== undefined) counts[outcome] += 1;
    } else {
      report.guard(file.path, () => reportIfOrphan(file.path, jsonPath, check, report));
    }
    await setImmediate();
  }

  const written = check ? "" : `${counts.written} written, `;
  const failed = report.problems === 0 ? "" : `, ${report.problems} failed`;
  report.progress(`${written}${counts.current} up to date${failed}`);
  return report.problems === 0 ? 0 : 1;
}

function declareFile(file: FoundFile, check: boolean, report: Report): Outcome | undefined {
  const value = report.guard(file.path, () => readUnlessConfiguration(file, report));
  if (value === undefined) return undefined;

  const path = declarationPathOf(file.path);
  const text = declarationText(value);
  return report.guard(path, () => {
    const state = compareDeclaration(path, text);
    if (state === "current") return "current";
    if (check) throw new Problem(`${state}; run typeof-schema declare on ${file.path}`);
    attempt("write", () => writeAtomically(path, text));
    report.progress(`wrote ${path}`);
    return "written";
  });
}

/** Comments are no mistake in a `tsconfig.json`, so one that merely shares the folder is skipped. */
function readUnlessConfiguration({ path, isNamed }: FoundFile, report: Report): Json | undefined {
  try {
    return readJson(path);
  } catch (error) {
    const isConfiguration = !isNamed && compilerConfiguration.test(basename(path));
    if (!(isConfiguration && error instanceof JsoncProblem)) throw error;
    report.note(path, "skipped, a compiler configuration that is not plain JSON");
    return undefined;
  }
}

/** A declaration without its JSON lets an import compile that fails at run time. */
function reportIfOrphan(path: string, jsonPath: string, check: boolean, report: Report): void {
  const hasJson = attempt("read", () => lstatSync(jsonPath, { throwIfNoEntry: false }));
  if (hasJson || !isGenerated(path)) return;
  const message = `stale, ${basename(jsonPath)} no longer exists; delete this file`;
  if (check) throw new Problem(message);
  report.note(path, message);
}
