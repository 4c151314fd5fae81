// Fastify's serializer merges the schemas that apply to one value itself. It throws where two of
// them differ in a `default`, a `format` or a `const`, and overflows its stack on a recursive
// `allOf`. So it is given schemas that are merged already.

import { type JSONObject, listOf, unique } from "../../rewrite/json.js";
import { hasAny, nodesIn, Reference, type SchemaNode, take } from "../../rewrite/node.js";
import { lastKeyIn } from "../description.js";
import { inPlaceFrom } from "../schemas/reach.js";
import { mergeKeywords } from "./merge.js";
import type { Unfollowed } from "./unfollowed.js";

/** Choices that stand side by side multiply. Past this many combinations, none is followed. */
const MOST_COMBINATIONS = 256;

const NULLABLE: SchemaNode = { nullable: true };

/** Keywords that make no difference to what is written. */
const UNWRITTEN = ["title", "description", "example", "examples", "deprecated", "readOnly"];

const isChoice = (piece: SchemaNode): boolean => hasAny(piece, ["anyOf", "if"]);

const listsKeys = (branch: SchemaNode): boolean =>
  inPlaceFrom(branch).some((node) =>
    hasAny(node, ["properties", "patternProperties", "additionalProperties", "items"]),
  );

/** Removes a schema's dependencies, and returns as conditions those that demand a schema. */
const takeDependencies = (node: SchemaNode): SchemaNode[] => {
  const { dependencies, dependentSchemas } = take(node, "dependencies", "dependentSchemas");
  return Object.entries({ ...dependencies, ...dependentSchemas }).flatMap(([name, demand]) =>
    Array.isArray(demand) ? [] : [{ if: { type: "object", required: [name] }, then: demand }],
  );
};

/** A schema's own keywords in pieces: each choice, `nullable`, and the rest if it says anything. */
const ownPieces = (node: SchemaNode): SchemaNode[] => {
  const rest = { ...node };
  take(rest, "$ref", "allOf", "definitions", "$defs");
  const union = take(rest, "anyOf");
  const conditions = [take(rest, "if", "then", "else"), ...takeDependencies(rest)];
  const { nullable } = take(rest, "nullable");
  return [
    ...(union.anyOf ? [union] : []),
    ...conditions.filter((one) => [one.then, one.else].flatMap(nodesIn).some(listsKeys)),
    ...(nullable ? [NULLABLE] : []),
    ...(Object.keys(rest).some((keyword) => !UNWRITTEN.includes(keyword)) ? [rest] : []),
  ];
};

/**
 * Rewrites a response's schema with no `allOf`, and with no keyword beside a `$ref` or a choice.
 *
 * 1. The schemas for one value are taken apart into pieces, a parent's before its child's.
 * 2. If a piece is a choice, each of its options joins the other pieces, and goes back to 1.
 * 3. Otherwise the pieces are merged, and each property and item goes back to 1.
 * 4. Pieces that were reached through a reference become a definition, which ends a recursion.
 */
export const flatten = (root: SchemaNode, unfollowed: Unfollowed): void => {
  const numbers = new Map<SchemaNode, number>();
  const pieceCache = new Map<SchemaNode, SchemaNode[]>();
  const references = new Map<string, Reference>();
  const definitions = new Map<string, { node: SchemaNode; pieces: SchemaNode[] }>();

  const piecesOf = (node: SchemaNode): SchemaNode[] => {
    const pieces = pieceCache.get(node) ?? [
      ...nodesIn([node.$ref?.target, ...listOf(node.allOf)]).flatMap(piecesOf),
      ...ownPieces(node),
    ];
    pieceCache.set(node, pieces);
    return pieces;
  };

  const keyOf = (pieces: SchemaNode[]): string => {
    for (const piece of pieces) numbers.set(piece, numbers.get(piece) ?? numbers.size);
    return pieces.map((piece) => numbers.get(piece)).join();
  };

  /** The schema for a value that `nodes` and the pieces in `around` all apply to. */
  const schemaFor = (nodes: SchemaNode[], around: SchemaNode[] = []): SchemaNode => {
    const pieces = unique([...around, ...nodes.flatMap(piecesOf)]);
    const followed = nodes.flatMap(inPlaceFrom).find(({ $ref }) => $ref)?.$ref;
    if (!followed) return joined(pieces);

    const key = keyOf(pieces);
    if (!references.has(key)) {
      const name = `${lastKeyIn(followed.text)}_${definitions.size}`;
      const node = {};
      definitions.set(name, { node, pieces });
      references.set(key, new Reference(`#/definitions/${name}`, node));
    }
    return { $ref: references.get(key) as Reference };
  };

  const joined = (pieces: SchemaNode[]): SchemaNode => {
    const choices = pieces.filter(isChoice);
    const [choice] = choices;
    if (!choice) return mergeKeywords(pieces, { schemaFor, piecesOf });
    const combinations = choices.reduce((count, { anyOf }) => count * (anyOf?.length ?? 2), 1);
    if (choices.length > 1 && combinations > MOST_COMBINATIONS) return unfollowed();

    const others = pieces.filter((piece) => piece !== choice);
    const option = (node: unknown): SchemaNode => schemaFor(nodesIn(node), others);
    const [only, second] = listOf(choice.anyOf);
    return (
      !only ? { ...take({ ...choice }, "if"), then: option(choice.then), else: option(choice.else) }
      : second ? { anyOf: listOf(choice.anyOf).map(option) }
      : joined(unique([...others, ...piecesOf(only)]))
    );
  };

  const result = joined(piecesOf(root));
  const written: JSONObject = {};
  // A map visits what is added to it during the loop, so long chains of models need no deep stack.
  for (const [name, { node, pieces }] of definitions) {
    written[name] = Object.assign(node, joined(pieces));
  }
  take(root, ...Object.keys(root));
  Object.assign(root, result, definitions.size > 0 && { definitions: written });
};
