import type { SubNodeParser, ts as Ts } from "ts-json-schema-generator";
import type { GeneratorLibrary } from "../library.js";
import { patternOf } from "../templates.js";

/** Gives a type such as `` `usr_${string}` `` its `pattern`. The generator reads it as any string. */
export function templateParser(library: GeneratorLibrary, checker: Ts.TypeChecker): SubNodeParser {
  const { ts } = library;
  const patternAt = (node: Ts.Node): string | undefined => {
    // A node that the compiler has made up has no parent, and no type.
    if (!ts.isTemplateLiteralTypeNode(node) || !node.parent) return undefined;
    const type = checker.getTypeFromTypeNode(node);
    const patterns = (type.isUnion() ? type.types : [type]).map((each) =>
      patternOf(ts, each, new Map()),
    );
    return patterns.includes(undefined) ? undefined : patterns.sort().join("|");
  };

  return {
    supportsNode: (node) => patternAt(node) !== undefined,
    createType: (node) =>
      new library.AnnotatedType(new library.StringType(), { pattern: patternAt(node) }, false),
  };
}
