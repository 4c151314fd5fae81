import type { ts as Ts } from "ts-json-schema-generator";
import { Problem } from "../problem.js";
import type { CompiledSource } from "./compilation.js";

export interface ExportedType {
  /** How the generated module spells the type: `Task`, or `Api.Task` in a namespace. */
  readonly name: string;
  /** What it imports for that: `Task`, `Api` or `default as Task`. */
  readonly imported: string;
  readonly node: Ts.Node;
  /** Whether it has a type parameter without a default. */
  readonly isGeneric: boolean;
}

/** The types with these names, or with no names all that the file exports, sorted by name. */
export function exportedTypes(
  ts: typeof Ts,
  { program, file }: CompiledSource,
  names: readonly string[],
): ExportedType[] {
  const checker = program.getTypeChecker();
  const found = new Map<string, ExportedType>();

  const search = (module: Ts.Symbol, outer: readonly string[]): void => {
    for (const exported of checker.getExportsOfModule(module)) {
      const isAlias = (exported.flags & ts.SymbolFlags.Alias) !== 0;
      const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
      const node = symbol.declarations?.find(
        (node) =>
          ts.isInterfaceDeclaration(node) ||
          ts.isTypeAliasDeclaration(node) ||
          ts.isClassDeclaration(node) ||
          ts.isEnumDeclaration(node),
      );
      const isDefault = exported.name === "default" && outer.length === 0;
      const ownName = isDefault ? (node?.name?.text ?? "Default") : exported.name;
      // An export may be named by any string, which no type can be.
      if (!/^[\p{ID_Continue}$]+$/u.test(ownName)) continue;
      const name = [...outer, ownName].join(".");
      if (node !== undefined && !(isDefault && found.has(name))) {
        const parameters = ts.isEnumDeclaration(node) ? [] : (node.typeParameters ?? []);
        found.set(name, {
          name,
          imported: isDefault ? `default as ${name}` : (outer[0] ?? name),
          node,
          isGeneric: parameters.some((parameter) => parameter.default === undefined),
        });
      }
      const isAskedInto = !isDefault && names.some((wanted) => wanted.startsWith(`${name}.`));
      if (isAskedInto && symbol.flags & ts.SymbolFlags.Module) search(symbol, [...outer, ownName]);
    }
  };
  const module = checker.getSymbolAtLocation(file);
  if (module !== undefined) search(module, []);

  return [...new Set(names.length > 0 ? names : found.keys())].sort().map((name) => {
    const type = found.get(name);
    if (type !== undefined) return type;
    const hint = name.includes("<") ? "; export an alias for it" : "";
    throw new Problem(`no exported type is named ${name}${hint}`);
  });
}
