import type { SubNodeParser, ts as Ts } from "ts-json-schema-generator";
import { escapePattern } from "../../rewrite/patterns.js";
import type { GeneratorLibrary } from "./library.js";

/** Gives a type such as `` `usr_${string}` `` its `pattern`. The generator reads it as any string. */
export function templateParser(library: GeneratorLibrary, checker: Ts.TypeChecker): SubNodeParser {
  const { ts } = library;
  const placeholders = new Map([
    [ts.TypeFlags.String, "[\\s\\S]*"],
    [ts.TypeFlags.Number, "-?\\d+(\\.\\d+)?([eE][+-]?\\d{1,2})?"],
    [ts.TypeFlags.BigInt, "(0|-?[1-9]\\d*)"],
  ]);

  /** None for a plain literal, or where a placeholder is a type parameter. */
  const patternOf = (type: Ts.Type): string | undefined => {
    if (!(type.flags & ts.TypeFlags.TemplateLiteral)) return undefined;
    const { texts, types } = type as Ts.TemplateLiteralType;
    const gaps = types.map(({ flags }) => placeholders.get(flags));
    if (gaps.includes(undefined)) return undefined;
    return `^${texts.map((text, index) => escapePattern(text) + (gaps[index] ?? "")).join("")}$`;
  };

  const patternAt = (node: Ts.Node): string | undefined => {
    // A node that the compiler has made up has no parent, and no type.
    if (!ts.isTemplateLiteralTypeNode(node) || !node.parent) return undefined;
    const type = checker.getTypeFromTypeNode(node);
    const patterns = (type.isUnion() ? type.types : [type]).map(patternOf);
    return patterns.includes(undefined) ? undefined : patterns.sort().join("|");
  };

  return {
    supportsNode: (node) => patternAt(node) !== undefined,
    createType: (node) =>
      new library.AnnotatedType(new library.StringType(), { pattern: patternAt(node) }, false),
  };
}
