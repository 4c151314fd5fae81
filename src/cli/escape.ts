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
