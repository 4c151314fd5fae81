const documentEnding = /\.(json|ya?ml)$/;
const declarationEnding = /\.d\.(json|ya?ml)\.ts$/;

/** The language that a file's name promises, or `undefined` if it is not a document's. */
export function languageOf(path: string): "json" | "yaml" | undefined {
  if (!documentEnding.test(path)) return undefined;
  return path.endsWith(".json") ? "json" : "yaml";
}

/** Where the compiler looks for the declaration of a document. */
export function declarationPathOf(documentPath: string): string {
  return documentPath.replace(documentEnding, ".d.$1.ts");
}

/** The document that a path declares, or `undefined` if it is not named like a declaration. */
export function documentPathOf(path: string): string | undefined {
  return declarationEnding.test(path) ? path.replace(declarationEnding, ".$1") : undefined;
}
