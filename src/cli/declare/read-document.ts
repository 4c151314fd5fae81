import { readFileSync, statSync } from "node:fs";
import { attempt, Problem } from "../problem.js";
import { decode } from "./decode.js";
import { parseJson } from "./parse-json.js";
import { parseYaml } from "./parse-yaml.js";
import { languageOf } from "./paths.js";
import type { FileValue, ReferenceLines } from "./value.js";

const maxMegabytes = 20;

/** The value in a JSON or YAML file. Throws a `Problem` for a file that cannot be declared. */
export function readDocument(path: string, lines: ReferenceLines): FileValue {
  const stats = attempt("read", () => statSync(path));
  // Reading a pipe or a device might never end.
  if (!stats.isFile()) throw new Problem("not a regular file");
  if (stats.size > maxMegabytes * 1024 * 1024) {
    throw new Problem(`the file is over the limit of ${maxMegabytes} MB (${stats.size} bytes)`);
  }
  const text = decode(attempt("read", () => readFileSync(path)));
  return languageOf(path) === "yaml" ? parseYaml(text, lines) : parseJson(text, lines);
}
