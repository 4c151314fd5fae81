import { isUtf8 } from "node:buffer";
import { positionAt, Problem } from "../problem.js";

/** The text of a UTF-8 file, without its byte-order mark. Any other encoding is a problem. */
export function decode(bytes: Buffer): string {
  const encoding = wideEncoding(bytes);
  if (encoding !== undefined) throw new Problem(`the file is ${encoding}; save it as UTF-8`);
  if (!isUtf8(bytes)) {
    throw new Problem("invalid UTF-8; save the file as UTF-8", { line: firstInvalidLine(bytes) });
  }
  return new TextDecoder().decode(bytes);
}

/** A document starts with an ASCII character, so zero bytes show the width without a mark. */
function wideEncoding(bytes: Buffer): "UTF-16" | "UTF-32" | undefined {
  const start = bytes.toString("hex", 0, 4);
  if (/^(fffe0000|0000feff|000000(?!00)..|(?!00)..000000)/.test(start)) return "UTF-32";
  if (/^(fffe|feff|00(?!00)[0-7].|(?!00)[0-7].00)/.test(start)) return "UTF-16";
  return undefined;
}

/** Decoding replaces bad bytes, so the first byte that a round trip changes is on the bad line. */
function firstInvalidLine(bytes: Buffer): number {
  const repaired = Buffer.from(bytes.toString("utf8"));
  const offset = repaired.findIndex((byte, index) => byte !== bytes[index]);
  return positionAt(bytes.toString("latin1"), offset).line;
}
