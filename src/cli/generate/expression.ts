import { literalSource } from "../escape.js";

const maxInlineLength = 72;

/** The source of a JSON value, with each short object or list on one line. */
export function expressionOf(value: unknown, indentation: string = ""): string {
  if (typeof value !== "object" || value === null) {
    return literalSource((value ?? null) as string | number | boolean | null);
  }
  const inner = `${indentation}  `;
  const isList = Array.isArray(value);
  const parts =
    isList ?
      value.map((item) => expressionOf(item, inner))
    : Object.entries(value)
        .filter(([, member]) => member !== undefined)
        .map(([key, member]) => `${keySource(key)}: ${expressionOf(member, inner)}`);

  const inline = parts.join(", ");
  if (inline.length <= maxInlineLength) {
    if (isList) return `[${inline}]`;
    return inline === "" ? "{}" : `{ ${inline} }`;
  }
  const lines = `\n${parts.map((part) => `${inner}${part},\n`).join("")}${indentation}`;
  return isList ? `[${lines}]` : `{${lines}}`;
}

function keySource(key: string): string {
  // Unless it is computed, this key sets the prototype.
  if (key === "__proto__") return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : literalSource(key);
}
