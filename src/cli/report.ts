import { escapeInvisible } from "./escape.js";
import { Problem } from "./problem.js";

/** Prints what happens to each file, and counts it. */
export class Report {
  private readonly counts = { written: 0, current: 0, failed: 0 };
  private readonly remarks = new Set<string>();
  private readonly earlier: ReadonlySet<string> | undefined;

  /** After an `earlier` pass over the same files, only what is new gets printed. */
  constructor(earlier?: Report) {
    this.earlier = earlier?.remarks;
  }

  wrote(path: string): void {
    this.counts.written += 1;
    printLine(process.stdout, `wrote ${path}`);
  }

  upToDate(): void {
    this.counts.current += 1;
  }

  /** Something to know about a file, which does not change the exit status. */
  note(path: string, remark: string | Problem): void {
    const line = typeof remark === "string" ? `${path}: ${remark}` : remark.describe(path);
    this.remarks.add(line);
    if (!this.earlier?.has(line)) printLine(process.stderr, line);
  }

  /** Reports a `Problem`. Any other error is a bug, and is thrown on. */
  fail(path: string, error: unknown): void {
    if (!(error instanceof Problem)) throw error;
    this.counts.failed += 1;
    this.note(path, error);
  }

  /** The result of `step`, or `undefined` once the problem that it threw is reported. */
  guard<Result>(path: string, step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      this.fail(path, error);
      return undefined;
    }
  }

  /** Prints the totals, and gives the exit status. */
  finish(check: boolean): 0 | 1 {
    const { written, current, failed } = this.counts;
    const totals = [
      ...(check ? [] : [`${written} written`]),
      `${current} up to date`,
      ...(failed === 0 ? [] : [`${failed} failed`]),
    ];
    const { earlier, remarks } = this;
    const isSame =
      earlier?.size === remarks.size && [...remarks].every((line) => earlier.has(line));
    if (written > 0 || !isSame) printLine(process.stdout, totals.join(", "));
    return failed === 0 ? 0 : 1;
  }
}

/** File names and arguments may hold control characters, which must not reach the terminal. */
export function printLine(stream: NodeJS.WritableStream, line: string): void {
  stream.write(`${escapeInvisible(line)}\n`);
}
