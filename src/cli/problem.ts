import { getSystemErrorMap } from "node:util";

/** A place in a text file. Both numbers start at 1. */
export interface Position {
  readonly line: number;
  readonly column?: number;
}

/** Something wrong with one file, in words for the user. It does not stop the other files. */
export class Problem extends Error {
  readonly position: Position | undefined;

  constructor(message: string, position?: Position) {
    super(message);
    this.position = position;
  }

  /** The message after `path:line:column`, as terminals and editors link it. */
  describe(path: string): string {
    const place = [path, this.position?.line, this.position?.column];
    return `${place.filter((part) => part !== undefined).join(":")}: ${this.message}`;
  }
}

/** Runs a file system call and turns its failure into a problem. */
export function attempt<Result>(action: string, call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    throw systemProblem(action, error);
  }
}

/** A failed file system call in words: "cannot read: permission denied". */
export function systemProblem(action: string, error: unknown): Problem {
  const { errno, message } = error as NodeJS.ErrnoException;
  const cause = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  return new Problem(`cannot ${action}: ${cause ?? message}`);
}

/** The position of `offset` in `text`, whose lines may end in LF, CRLF or CR. */
export function positionAt(text: string, offset: number): Required<Position> {
  let line = 1;
  let lineStart = 0;
  for (const lineBreak of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line += 1;
    lineStart = lineBreak.index + lineBreak[0].length;
  }
  return { line, column: offset - lineStart + 1 };
}

/** Gives the line of each offset in `text`, in one pass. The offsets must come in rising order. */
export function lineCounter(text: string): (offset: number) => number {
  let passed = 0;
  let line = 1;
  return (offset) => {
    line += positionAt(text.slice(passed, offset), offset - passed).line - 1;
    passed = offset;
    return line;
  };
}
