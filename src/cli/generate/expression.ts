import { literalSource } from "../escape.js";

const maxInlineLength = 72;

/** The source of a JSON value, with each short object or list on one line. */
export function expressionOf(value: unknown, indentation: string = ""): string {
  if (typeof value !== "object" || value === null) {
    return literalSource((value ?? null) as string | number | boolean | null);
  }
  if (!Array.isArray(value)) return objectSource(memberSources(value, indentation), indentation);
  const items = value.map((item) => expressionOf(item, `${indentation}  `));
  return `[${joined(items, "", indentation)}]`;
}

/** The source of each `key: value` of an object. */
export function memberSources(object: object, indentation: string = ""): string[] {
  return Object.entries(object)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => `${keySource(key)}: ${expressionOf(member, `${indentation}  `)}`);
}

export function objectSource(members: readonly string[], indentation: string = ""): string {
  return members.length === 0 ? "{}" : `{${joined(members, " ", indentation)}}`;
}

function joined(parts: readonly string[], padding: string, indentation: string): string {
  const inline = parts.join(", ");
  if (inline.length <= maxInlineLength) return padding + inline + padding;
  return `\n${parts.map((part) => `${indentation}  ${part},\n`).join("")}${indentation}`;
}

function keySource(key: string): string {
  // Unless it is computed, this key sets the prototype.
  if (key === "__proto__") return '["__proto__"]';
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : literalSource(key);
}
