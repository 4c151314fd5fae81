// What is `writeOnly` in a reply, and how it is kept out of a value that is written whole.

import { unique } from "../../rewrite/json.js";
import { nodesIn, Reference, type SchemaNode } from "../../rewrite/node.js";
import { alwaysFrom, edgesFrom, inPlaceFrom } from "../schemas/reach.js";
import { patternOutside, withoutUnicodeFlag } from "./key-patterns.js";

/** The keys under which a `writeOnly` value may stand. */
export interface SecretKeys {
  names: string[];
  patterns: string[];
  /** Whether some object's `additionalProperties` has the mark, so that any key may. */
  any: boolean;
}

export const isWriteOnly = (node: SchemaNode): boolean =>
  alwaysFrom(node).some(({ writeOnly }) => writeOnly);

const itemSchemas = (node: SchemaNode): SchemaNode[] =>
  [
    node.prefixItems,
    node.items,
    node.additionalItems,
    node.unevaluatedItems,
    node.contains,
  ].flatMap(nodesIn);

/** Whether a value, or an item of it at any depth, may be `writeOnly`. */
export const mayBeSecret = (node: SchemaNode): boolean => {
  const reached = new Set(inPlaceFrom(node));
  for (const one of reached) {
    for (const item of itemSchemas(one).flatMap(inPlaceFrom)) reached.add(item);
  }
  return [...reached].some(({ writeOnly }) => writeOnly);
};

/** The secret keys under `roots`. `holding` has the schemas that lead to a `writeOnly` one. */
export const secretKeysUnder = (roots: SchemaNode[], holding: Set<SchemaNode>): SecretKeys => {
  const reached = new Set(roots.filter((root) => holding.has(root)));
  for (const from of reached) {
    for (const { node } of edgesFrom(from)) if (holding.has(node)) reached.add(node);
  }
  const isSecret = (node: SchemaNode): boolean => holding.has(node) && mayBeSecret(node);
  const keysIn = (keyword: "properties" | "patternProperties"): string[] =>
    unique(
      [...reached]
        .flatMap((node) => Object.entries(node[keyword] ?? {}))
        .flatMap(([key, node]) => (isSecret(node) ? [key] : [])),
    ).sort();
  return {
    names: keysIn("properties"),
    patterns: keysIn("patternProperties"),
    any: [...reached].some((node) =>
      nodesIn([node.additionalProperties, node.unevaluatedProperties]).some(isSecret),
    ),
  };
};

/** Members that mark a class whose `toJSON` gives text: dates of all makes, `URL`, ids and decimals. */
const MARKS_OF_TEXT = [
  "toISOString",
  "toISO",
  "toZonedDateTime",
  "epochNanoseconds",
  "searchParams",
  "toHexString",
  "toFixed",
];

/** Makes the schemas that write a value as it is, less the keys with these names or patterns. */
export const filterOf = (name: string, names: string[], patterns: string[]): (() => SchemaNode) => {
  if (!names.length && !patterns.length) return () => ({});

  const filter: SchemaNode = {};
  const $ref = new Reference(`#/definitions/${name}`, filter);
  // An item may be `undefined`, of which `JSON.stringify` makes no text.
  const isJson = { type: ["string", "number", "boolean", "object", "array"] };
  const item = { if: isJson, then: { $ref }, else: { type: "null" } };
  const array = { type: "array", items: { $ref: new Reference("#/definitions/item", item) } };
  const shown = withoutUnicodeFlag(patternOutside(names, patterns));
  const object = { type: "object", patternProperties: { [shown]: { $ref } } };
  // The serializer takes any object with `toJSON` for a string: a `Date`, but a database's row too.
  // No test sees what `toJSON` returns, so all but the known classes are filtered as objects.
  const text = { type: "string", anyOf: MARKS_OF_TEXT.map((mark) => ({ required: [mark] })) };
  const container = { if: { type: "object" }, then: object, else: {} };
  const otherwise = { if: { type: "array" }, then: array, else: container };
  Object.assign(filter, { if: text, then: {}, else: otherwise });
  return () => ({ $ref });
};
