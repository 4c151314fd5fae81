/** An escape, a class, a quantifier in braces, or a bracket that is none of those. */
const TOKEN = /\\[pPu]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|\{\d+(?:,\d*)?\}|[{}\]]/gsu;

/** An escape, with a hyphen on either side if it stands for a set such as `\w`. */
const CLASS_TOKEN = /(?<before>-?)(?<set>\\[dswDSW])(?<after>-?)|\\./gsu;

/** `\_` is `_`. A backslash before a letter, a digit or a special character has a meaning. */
const withoutNeedlessEscape = (escape: string): string =>
  /^\\[A-Za-z0-9^$\\.*+?()[\]{}|/]/.test(escape) ? escape : escape.slice(1);

/** A set cannot bound a range, so the hyphen in `[\w-.]` stands for itself. */
const mendClass = (characters: string): string =>
  characters.replace(CLASS_TOKEN, (token, before, set, after) =>
    set ? `${before && "\\-"}${set}${after && "\\-"}`
    : token === "\\-" ? token
    : withoutNeedlessEscape(token),
  );

const mendToken = (token: string): string =>
  token.startsWith("\\") ? withoutNeedlessEscape(token)
  : token.startsWith("[") ? mendClass(token)
  : token.length === 1 ? `\\${token}`
  : token;

/** A pattern as Ajv compiles it. A bad one is for the validator to report. */
export const compilePattern = (pattern: string): RegExp | undefined => {
  try {
    return new RegExp(pattern, "u");
  } catch {
    return undefined;
  }
};

export const matchesPattern = (pattern: string, name: string): boolean =>
  !!compilePattern(pattern)?.test(name);

/**
 * Ajv compiles a pattern with the `u` flag, which refuses spellings that most dialects allow. This
 * gives the same pattern in one that it takes. If there is none, it stays for Ajv to report.
 */
export const unicodePattern = (pattern: string): string => {
  if (compilePattern(pattern)) return pattern;
  const mended = pattern.replace(TOKEN, mendToken);
  return compilePattern(mended) ? mended : pattern;
};

/** The pattern that matches `text` itself. */
export const escapePattern = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");

/** The pattern of the texts that are not among `names`, and that match `pattern`. */
export const patternWithout = (names: string[], pattern: string = ""): string =>
  `^(?!(?:${names.map(escapePattern).join("|")})$)${pattern && `[\\s\\S]*?(?:${pattern})`}`;
