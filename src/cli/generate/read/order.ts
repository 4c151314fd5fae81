import { basename } from "node:path";
import type { ts as Ts } from "ts-json-schema-generator";

// The checker orders a union, and the keys that come from one, by when it first met each member.
// That depends on the other files in the program, which the bytes of a module must not.

type Rank = readonly (string | number)[];

function sortedBy<Item>(items: readonly Item[], rankOf: (item: Item) => Rank): Item[] {
  const ranks = new Map(items.map((item) => [item, rankOf(item)]));
  return [...items].sort((first, second) => {
    const [left = [], right = []] = [ranks.get(first), ranks.get(second)];
    const index = left.findIndex((part, index) => part !== right[index]);
    if (index === -1) return 0;
    return (left[index] ?? 0) < (right[index] ?? 0) ? -1 : 1;
  });
}

function placeOf(symbol: Ts.Symbol | undefined): Rank {
  const [declaration] = symbol?.declarations ?? [];
  return declaration ? [basename(declaration.getSourceFile().fileName), declaration.pos] : ["", 0];
}

/** Properties as they are declared, and the others by name. */
export function inDeclaredOrder(properties: readonly Ts.Symbol[]): Ts.Symbol[] {
  return sortedBy(properties, (property) => [...placeOf(property), property.name]);
}

/** Members of a union that nobody has written out. `null` comes last. */
export function inStableOrder(
  ts: typeof Ts,
  checker: Ts.TypeChecker,
  types: readonly Ts.Type[],
): Ts.Type[] {
  const textOf = (type: Ts.Type): string =>
    [...checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation).matchAll(/\w+|\S/g)]
      .map(([word]) => word)
      .sort()
      .join(" ");
  return sortedBy(types, (type) => [
    type.flags & ts.TypeFlags.Null,
    ...placeOf(type.symbol),
    type.isNumberLiteral() ? type.value : Infinity,
    type.isStringLiteral() ? type.value
    : types.length > 1 ? textOf(type)
    : "",
  ]);
}
