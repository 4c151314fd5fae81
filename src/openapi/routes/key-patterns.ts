import { compilePattern, patternWithout } from "../../rewrite/patterns.js";
import { cached } from "../../rewrite/cached.js";

const anywhere = (pattern: string): string => `[\\s\\S]*?(?:${pattern})`;

/** The pattern of the keys that match all of `patterns`. */
export const patternOfAll = (patterns: string[]): string =>
  patterns.length > 1 ?
    `^${patterns.map((pattern) => `(?=${anywhere(pattern)})`).join("")}`
  : patterns.join();

/** The pattern of the keys that match `pattern`, and neither one of `names` nor of `others`. */
export const patternOutside = (names: string[], others: string[], pattern = ""): string => {
  if (!names.length && !others.length) return pattern || "^";
  const start = names.length ? patternWithout(names) : "^";
  const excluded = others.map((other) => `(?!${anywhere(other)})`).join("");
  return start + excluded + (pattern && anywhere(pattern));
};

/** An escape, a class, or a character that takes two code units. */
const ATOM = /\\[pPu]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|[^\0-\uffff]/gsu;
const NEEDS_FLAG = /(?<!\\)(?:\\\\)*\\[pPu]\{|[^\0-\uffff]/u;

const escapeUnit = (unit: number): string => `\\u${unit.toString(16).padStart(4, "0")}`;

/** The inside of a class for the code units from `first` to `last` that `has` takes. */
const rangesOf = (first: number, last: number, has: (unit: number) => boolean): string => {
  let ranges = "";
  for (let unit = first; unit <= last; unit++) {
    const start = unit;
    while (unit <= last && has(unit)) unit++;
    if (unit > start) ranges += `${escapeUnit(start)}-${escapeUnit(unit - 1)}`;
  }
  return ranges;
};

const spellings = /* @__PURE__ */ new Map<string, string>();

/** An atom in code units. The last option is for a reader with the flag, which sees no pairs. */
const spellOut = (atom: string): string => {
  const pattern = new RegExp(`^${atom}$`, "u");
  const has = (...units: number[]): boolean => pattern.test(String.fromCharCode(...units));
  const singles = rangesOf(0, 0xd7ff, has) + rangesOf(0xe000, 0xffff, has);
  const pairs = Array.from({ length: 0x400 }, (_, index) => 0xd800 + index).flatMap((high) => {
    const lows = rangesOf(0xdc00, 0xdfff, (low) => has(high, low));
    return lows ? [`${escapeUnit(high)}[${lows}]`] : [];
  });
  return `(?:${[`[${singles}]`, ...pairs, ...(pairs.length ? ["[^\\0-\\uffff]"] : [])].join("|")})`;
};

/** The same pattern for the serializer, which compiles those of keys without the `u` flag. */
export const withoutUnicodeFlag = (pattern: string): string =>
  NEEDS_FLAG.test(pattern) && compilePattern(pattern) ?
    pattern.replace(ATOM, (atom) =>
      NEEDS_FLAG.test(atom) ? cached(spellings, atom, () => spellOut(atom)) : atom,
    )
  : pattern;
