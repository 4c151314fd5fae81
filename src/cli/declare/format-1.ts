import { literalSource } from "../escape.js";
import { headerLine } from "../output-file.js";
import type { StreamedText, TextSink } from "../streamed-text.js";
import type { FileValue } from "./value.js";

const maxIndentedDepth = 16;

/** A declaration in format 1. It is only compared, so that `--check` passes on those in use. */
export function formatOneText(value: FileValue): StreamedText {
  return (write) => {
    write(`${headerLine("declare", 1)}/* eslint-disable */\n// prettier-ignore\n`);
    write("declare const json: ");
    writeType(value, write, 0);
    write(";\n// prettier-ignore\n// @ts-ignore TS1203 in an ES module package\nexport = json;\n");
  };
}

function writeType(value: FileValue, write: TextSink, depth: number): void {
  if (typeof value !== "object" || value === null) return write(literalSource(value));

  const isArray = Array.isArray(value);
  const keys = isArray ? [] : Object.keys(value);
  const parts = isArray ? value : Object.values(value);
  if (parts.length === 0) return write(isArray ? "readonly []" : "{}");

  const [opener, separator, padding, closer] =
    isArray ? ["readonly [", ",", "", "]"] : ["{", ";", " ", "}"];
  const isIndented =
    depth < maxIndentedDepth &&
    (!isArray || parts.some((part) => typeof part === "object" && part !== null));
  const newLine = `\n${"  ".repeat(depth)}`;
  parts.forEach((part, index) => {
    write(index === 0 ? opener : separator);
    if (isIndented) write(`${newLine}  `);
    else write(index === 0 ? padding : " ");
    const key = keys[index];
    if (key !== undefined) write(`readonly ${literalSource(key)}: `);
    writeType(part, write, depth + 1);
  });
  write((isIndented ? separator + newLine : padding) + closer);
}
