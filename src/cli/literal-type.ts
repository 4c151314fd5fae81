import { escapeInvisible } from "./escape.js";
import type { Json } from "./parse.js";

/** Deeper levels stay on one line, or indentation could make the type hundreds of times larger. */
const maxIndentedDepth = 16;

/** The source of the type that `value as const` has. */
export function literalType(value: Json, depth: number = 0): string {
  if (typeof value === "string") return stringType(value);
  if (typeof value === "number") return numberType(value);
  if (typeof value === "boolean" || value === null) return String(value);

  const isIndented = depth < maxIndentedDepth;
  if (Array.isArray(value)) {
    const items = value.map((item) => literalType(item, depth + 1));
    return isIndented && value.some((item) => typeof item === "object" && item !== null) ?
        `readonly [${onePerLine(items, ",", depth)}]`
      : `readonly [${items.join(", ")}]`;
  }

  const members = Object.entries(value).map(
    ([key, member]) => `readonly ${stringType(key)}: ${literalType(member, depth + 1)}`,
  );
  if (members.length === 0) return "{}";
  return isIndented ? `{${onePerLine(members, ";", depth)}}` : `{ ${members.join("; ")} }`;
}

function onePerLine(parts: readonly string[], terminator: string, depth: number): string {
  const newLine = `\n${"  ".repeat(depth)}`;
  return `${newLine}  ${parts.join(`${terminator}${newLine}  `)}${terminator}${newLine}`;
}

function stringType(text: string): string {
  return escapeInvisible(JSON.stringify(text));
}

/** `Infinity` is not a type, but a literal that overflows to it is. */
function numberType(value: number): string {
  return String(value).replace("Infinity", "1e999");
}
