import { readFileSync, statSync } from "node:fs";
import { decode } from "./decode.js";
import { type Json, parse } from "./parse.js";
import { attempt, Problem } from "./problem.js";

const maxMegabytes = 20;

/** The value in a JSON file. Throws a `Problem` for a file that cannot be declared. */
export function readJson(path: string): Json {
  const stats = attempt("read", () => statSync(path));
  // Reading a pipe or a device might never end.
  if (!stats.isFile()) throw new Problem("not a regular file");
  if (stats.size > maxMegabytes * 1024 * 1024) {
    throw new Problem(`the file is over the limit of ${maxMegabytes} MB (${stats.size} bytes)`);
  }
  return parse(decode(attempt("read", () => readFileSync(path))));
}
