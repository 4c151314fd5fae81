import type { JSONObject } from "../rewrite/json.js";
import type { Indexable } from "../sets/unions.js";
import { type Edit, touchedBy } from "./edit.js";
import { type ValueIn, without } from "./entries.js";
import { DEPENDENCY_KEYWORDS, type Involves, involves, type PartsOf, partsOf } from "./parts.js";

/** A part without the conditions and dependencies that an edit outdates. When in doubt, they go. */
export const keptTests = (node: JSONObject, edit: Edit): JSONObject => {
  const names = touchedBy(edit);
  const isStale = (...subschemas: unknown[]) => involves(subschemas, names, edit.resolve);
  // A condition that goes no longer evaluates its properties.
  const mayLoseEvaluated =
    names.length > 0 &&
    partsOf([node], edit.resolve).some(
      (part) => part.if ?? part.dependentSchemas ?? part.dependencies,
    );
  const kept = without(node, [
    ...(isStale(node.not) ? ["not"] : []),
    ...(isStale(node.if, node.then, node.else) ? ["if", "then", "else"] : []),
    ...(mayLoseEvaluated ? ["unevaluatedProperties"] : []),
  ]);
  for (const keyword of DEPENDENCY_KEYWORDS.filter((each) => each in node)) {
    const entries = Object.entries(node[keyword] ?? {});
    kept[keyword] = Object.fromEntries(
      entries.filter(([name, demand]) => !isStale({ dependencies: { [name]: demand } })),
    );
  }
  return kept;
};

export type StaleTests<Node, Change extends Indexable> =
  | (IsStale<ValueIn<Node, "not">, Change> extends true ? "not" : never)
  | (IsStale<ValueIn<Node, "if" | "then" | "else">, Change> extends true ? "if" | "then" | "else"
    : never)
  | ([Change["touched"]] extends [never] ? never
    : [
      ValueIn<PartsOf<Node, Change["document"]>, "if" | "dependentSchemas" | "dependencies">,
    ] extends [never] ?
      never
    : "unevaluatedProperties");

export type IsStale<Subschemas, Change extends Indexable> = Involves<
  Subschemas,
  Change["touched"],
  Change["document"]
>;

export type KeptDependencies<Group, Change extends Indexable> = {
  [
    Name in keyof Group as IsStale<{ dependencies: Pick<Group, Name> }, Change> extends true ? never
    : Name
  ]: Group[Name];
} & unknown;
