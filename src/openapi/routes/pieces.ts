// A piece is a schema with no `$ref` or `allOf`: either one choice, or keywords that need none.

import { booleanNodes, hasAny, nodesIn, type SchemaNode, take } from "../../rewrite/node.js";
import { oncePer } from "../../rewrite/cached.js";
import { alwaysFrom, inPlaceFrom, membersOf } from "../schemas/reach.js";
import { isWriteOnly, mayBeSecret, type SecretKeys } from "./secrets.js";

/** How the schemas of a property or an item are read in their turn. */
export interface InnerReading {
  /** The one schema for a value that all of `nodes` apply to. */
  schemaFor: (nodes: SchemaNode[]) => SchemaNode;
  /** The schema for a value of which nothing is said, and for one that cannot be followed. */
  whole: () => SchemaNode;
  unfollowed: () => SchemaNode;
  secrets: SecretKeys;
  /** Whether a schema leads to a `writeOnly` one. */
  holdsSecret: (node: SchemaNode) => boolean;
}

export const valuesUnder = (pieces: SchemaNode[], keyword: string): unknown[] =>
  pieces.map((piece) => piece[keyword]).filter((value) => value !== undefined);

export const isFalse = (node: SchemaNode): boolean => booleanNodes.has(node) && !!node.not;

const NULLABLE: SchemaNode = { nullable: true };

/** Keywords that make no difference to what is written. */
const UNWRITTEN = ["title", "description", "example", "examples", "deprecated", "readOnly"];

/** Keywords that lead to other pieces, or are one of their own. */
const SEPARATE = [
  "$ref",
  "allOf",
  "anyOf",
  "oneOf",
  "if",
  "dependencies",
  "dependentSchemas",
  "nullable",
];

export const isChoice = (piece: SchemaNode): boolean => hasAny(piece, ["anyOf", "oneOf", "if"]);

const LISTING = [
  "properties",
  "patternProperties",
  "additionalProperties",
  "unevaluatedProperties",
  "items",
  "prefixItems",
  "unevaluatedItems",
  "contains",
];

export const listsKeys = oncePer((branch: SchemaNode) =>
  inPlaceFrom(branch).some((node) => hasAny(node, LISTING)),
);

const saysAnything = (node: SchemaNode): boolean =>
  Object.keys(node).some((keyword) => !UNWRITTEN.includes(keyword));

/** Conditions that leave a property out when its value is, or holds as an item, a `writeOnly` one. */
const conditionalSecrets = ({ properties }: SchemaNode): SchemaNode[] =>
  Object.entries(properties ?? {})
    .filter(([, property]) => !isWriteOnly(property) && mayBeSecret(property))
    .map(([name, property]) => {
      const members = alwaysFrom(property).flatMap(membersOf).filter(mayBeSecret);
      const properties = members.length && { properties: { [name]: { anyOf: members } } };
      return {
        if: { type: "object", required: [name], ...properties },
        then: { properties: { [name]: { writeOnly: true } } },
      };
    });

/** Removes a schema's dependencies, and returns as conditions those that demand a schema. */
const takeDependencies = (node: SchemaNode): SchemaNode[] => {
  const { dependencies, dependentSchemas } = take(node, "dependencies", "dependentSchemas");
  return Object.entries({ ...dependencies, ...dependentSchemas }).flatMap(([name, demand]) =>
    Array.isArray(demand) ? [] : [{ if: { type: "object", required: [name] }, then: demand }],
  );
};

/** A schema's own keywords in pieces: each choice, `nullable`, and the rest if it says anything. */
export const ownPieces = (node: SchemaNode, holdsSecret: boolean): SchemaNode[] => {
  if (!holdsSecret && !hasAny(node, SEPARATE)) return saysAnything(node) ? [node] : [];
  const rest = { ...node };
  take(rest, "$ref", "allOf");
  const unions = [take(rest, "anyOf"), take(rest, "oneOf")].filter(isChoice);
  const conditions = [
    take(rest, "if", "then", "else"),
    ...takeDependencies(rest),
    ...(holdsSecret ? conditionalSecrets(node) : []),
  ];
  const { nullable } = take(rest, "nullable");
  return [
    ...unions,
    ...conditions.filter((one) =>
      [one.then, one.else, holdsSecret && one.if].flatMap(nodesIn).some(listsKeys),
    ),
    ...(nullable ? [NULLABLE] : []),
    ...(saysAnything(rest) ? [rest] : []),
  ];
};
