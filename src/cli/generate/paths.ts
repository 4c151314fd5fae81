import { dirname, relative, sep } from "node:path";
import type { ts as Ts } from "ts-json-schema-generator";

const sourceEnding = /(?:\.d)?\.([cm]?)tsx?$/;

export function isSourcePath(path: string): boolean {
  return sourceEnding.test(path);
}

/** `models.schema.ts` for `models.ts`. An `.mts` or `.cts` source keeps its kind of module. */
export function modulePathOf(source: string): string {
  return source.replace(sourceEnding, ".schema.$1ts");
}

/** How the module at `from` imports `source`, in the way that `options` ask for. */
export function importSpecifier(
  ts: typeof Ts,
  source: string,
  from: string,
  options: Ts.CompilerOptions,
): string {
  const path = relative(dirname(from), source).replaceAll(sep, "/");
  const specifier = path.startsWith("../") ? path : `./${path}`;
  const { Node16, NodeNext } = ts.ModuleResolutionKind;
  const isNode = options.moduleResolution === Node16 || options.moduleResolution === NodeNext;
  const namesSources =
    options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions;
  if (isNode && namesSources && !/\.d\.[cm]?ts$/.test(source)) return specifier;
  // Without a tsconfig.json, the ending that every resolution understands is the safe one.
  const needsEnding = isNode || options.configFilePath === undefined;
  return specifier.replace(sourceEnding, (_, kind: string) =>
    needsEnding || kind !== "" ? `.${kind}js` : "",
  );
}
