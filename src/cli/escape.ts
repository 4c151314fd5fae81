// Controls, line separators, marks that reorder text, and the two characters that compilers take
// for a BOM or a binary file. Fixed ranges keep the output the same for every Unicode version.
const invisible =
  // eslint-disable-next-line no-control-regex
  /[\u0000-\u001f\u007f-\u009f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ufffd]/g;

/** Spells as `\uXXXX` each character that could disturb a terminal, an editor or a compiler. */
export function escapeInvisible(text: string): string {
  return text.replace(
    invisible,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** The source of a string, a number, a boolean or `null`, as an expression and as a type. */
export function literalSource(value: string | number | boolean | null): string {
  if (typeof value === "string") return escapeInvisible(JSON.stringify(value));
  // `Infinity` is not a type, but a literal that overflows to it is.
  return value === Infinity || value === -Infinity ? `${Math.sign(value)}e999` : String(value);
}
