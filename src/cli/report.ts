import { escapeInvisible } from "./escape.js";
import { Problem } from "./problem.js";

/** Prints what happens to each file, and counts what went wrong. */
export class Report {
  problems = 0;

  progress(message: string): void {
    printLine(process.stdout, message);
  }

  /** Something to know about a file, which does not change the exit status. */
  note(path: string, message: string): void {
    printLine(process.stderr, `${path}: ${message}`);
  }

  fail(path: string, { message, position }: Problem): void {
    this.problems += 1;
    const place = [path, position?.line, position?.column].filter((part) => part !== undefined);
    this.note(place.join(":"), message);
  }

  /** The result of `step`, or `undefined` once the problem that it threw is reported. */
  guard<Result>(path: string, step: () => Result): Result | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      this.fail(path, error);
      return undefined;
    }
  }
}

/** File names and arguments may hold control characters, which must not reach the terminal. */
export function printLine(stream: NodeJS.WritableStream, line: string): void {
  stream.write(`${escapeInvisible(line)}\n`);
}
