import type { NodeParser, SubNodeParser, ts as Ts } from "ts-json-schema-generator";
import type { GeneratorLibrary } from "../library.js";

/**
 * Reads `User["id"]` from that property's declaration. The generator looks it up in the whole of
 * `User`, and takes `User` itself where it is still reading that, as in any model with relations.
 */
export function propertyTypeParser(
  library: GeneratorLibrary,
  checker: Ts.TypeChecker,
  chain: NodeParser,
): SubNodeParser {
  const { ts } = library;

  const declaredType = (node: Ts.Node): Ts.TypeNode | undefined => {
    if (!ts.isIndexedAccessTypeNode(node) || !node.parent) return undefined;
    const index = checker.getTypeFromTypeNode(node.indexType);
    if (!index.isStringLiteral()) return undefined;
    const property = checker.getTypeFromTypeNode(node.objectType).getProperty(index.value);
    const declaration = property?.valueDeclaration;
    if (!declaration) return undefined;
    if (!ts.isPropertySignature(declaration) && !ts.isPropertyDeclaration(declaration)) {
      return undefined;
    }
    // The two differ where the property is optional, or has had a type argument put in.
    const { type } = declaration;
    return type && checker.getTypeFromTypeNode(type) === checker.getTypeFromTypeNode(node) ?
        type
      : undefined;
  };

  return {
    supportsNode: (node) => declaredType(node) !== undefined,
    createType: (node, context) => chain.createType(declaredType(node) as Ts.TypeNode, context),
  };
}
