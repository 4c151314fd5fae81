import type { ts as Ts } from "ts-json-schema-generator";
import { escapePattern } from "../../rewrite/patterns.js";

/** What fits the types that change the case of any string. */
const casePatterns = new Map([
  ["Lowercase", "\\P{Changes_When_Lowercased}*"],
  ["Uppercase", "\\P{Changes_When_Uppercased}*"],
  ["Uncapitalize", "(\\P{Changes_When_Lowercased}[\\s\\S]*)?"],
  ["Capitalize", "(\\P{Changes_When_Uppercased}[\\s\\S]*)?"],
]);

/** The `pattern` of a type such as `` `usr_${string}` ``, unless it has a gap that none can say. */
export function patternOf(
  ts: typeof Ts,
  type: Ts.Type,
  cases: ReadonlyMap<string, string> = casePatterns,
): string | undefined {
  const { TemplateLiteral, StringMapping, String, Number, BigInt } = ts.TypeFlags;
  if (!(type.flags & (TemplateLiteral | StringMapping))) return undefined;
  const placeholders = new Map([
    [String, "[\\s\\S]*"],
    [Number, "-?\\d+(\\.\\d+)?([eE][+-]?\\d{1,2})?"],
    [BigInt, "(0|-?[1-9]\\d*)"],
  ]);
  const { texts = ["", ""], types = [type] } = type as Partial<Ts.TemplateLiteralType>;
  const gaps = types.map((gap) =>
    gap.flags & StringMapping ? cases.get(gap.symbol.name) : placeholders.get(gap.flags),
  );
  if (gaps.includes(undefined)) return undefined;
  return `^${texts.map((text, index) => escapePattern(text) + (gaps[index] ?? "")).join("")}$`;
}
