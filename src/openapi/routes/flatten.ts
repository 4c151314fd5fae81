// Fastify's serializer merges the schemas that apply to one value itself. It throws where two of
// them differ in a `default`, a `format` or a `const`, and overflows its stack on a recursive
// `allOf`. So it is given schemas that are merged already.

import { listOf, unique } from "../../rewrite/json.js";
import { nodesIn, Reference, type SchemaNode, take } from "../../rewrite/node.js";
import { cached, oncePer } from "../../rewrite/cached.js";
import { alwaysFrom, inPlaceFrom, membersOf } from "../schemas/reach.js";
import { mergeKeywords } from "./merge.js";
import { groupsOf, mayOverlap, outlineOf } from "./overlap.js";
import { isChoice, listsKeys, ownPieces } from "./pieces.js";
import { filterOf, type SecretKeys } from "./secrets.js";

export interface Flattener {
  flatten: (root: SchemaNode) => SchemaNode;
  /** Makes the schema for a value whose own schema is more than the serializer can follow. */
  unfollowed: () => SchemaNode;
}

/** The flattened unions that may write less than all the members that a value fits. */
export const OVERLAPPING = /* @__PURE__ */ new WeakSet<SchemaNode>();

/** Choices that stand side by side multiply. Past this many combinations, none is followed. */
const MOST_COMBINATIONS = 256;

const referencesOf = oncePer((node: SchemaNode) =>
  node.$ref ? [node.$ref] : inPlaceFrom(node).flatMap(({ $ref }) => $ref ?? []),
);

/** The serializer's validator takes a `Date` for an object, unless a string comes first. */
const DATE: SchemaNode = { type: "string", required: ["getTime"] };

const isText = (member: SchemaNode): boolean =>
  alwaysFrom(member).some(({ type }) => type === "string");

/**
 * Rewrites the schemas of replies with no `allOf`, and with no keyword beside a `$ref` or a choice.
 *
 * 1. The schemas for one value are taken apart into pieces, a parent's before its child's.
 * 2. If a piece is a choice, each of its options joins the other pieces, and goes back to 1.
 * 3. Otherwise the pieces are merged, and each property and item goes back to 1.
 * 4. Pieces that were reached through a reference become a definition, which ends a recursion.
 *
 * `holding` has the schemas that lead to a `writeOnly` one. No schema that is given is changed.
 */
export const flattener = (secrets: SecretKeys, holding: Set<SchemaNode>): Flattener => {
  const numbers = new Map<SchemaNode, number>();
  const references = new Map<string, Reference>();
  const unwritten: [SchemaNode, SchemaNode[]][] = [];
  const holdsSecret = (node: SchemaNode): boolean => holding.has(node);
  const whole = filterOf("whole", secrets.names, secrets.patterns);
  const unfollowed = secrets.any ? filterOf("keyless", [], ["^"]) : whole;

  const piecesOf: (node: SchemaNode) => SchemaNode[] = oncePer((node: SchemaNode) => [
    ...nodesIn([node.$ref?.target, ...listOf(node.allOf)]).flatMap(piecesOf),
    ...ownPieces(node, holdsSecret(node)),
  ]);

  /** The schema for a value that `nodes` and the pieces in `around` all apply to. */
  const schemaFor = (nodes: SchemaNode[], around: SchemaNode[] = []): SchemaNode => {
    const pieces = unique([...around, ...nodes.flatMap(piecesOf)]);
    const followed = nodes.flatMap(referencesOf)[0];
    if (!followed) return joined(pieces);

    const key = pieces.map((piece) => cached(numbers, piece, () => numbers.size)).join();
    const $ref = cached(references, key, () => {
      const definition = {};
      unwritten.push([definition, pieces]);
      return new Reference(followed.text, definition);
    });
    return { $ref };
  };

  /**
   * The serializer writes the first member that fits. So members that may fit together are joined,
   * unless it is a `oneOf` that a wrong reply can do no harm under.
   */
  const union = (choice: SchemaNode, others: SchemaNode[]): SchemaNode => {
    const members = membersOf(choice);
    const hasSecret = members.some(holdsSecret);
    // A tag may be required beside the union, and not in its members.
    const required = others.flatMap((piece) => piece.required ?? []);
    const inPlace = oncePer((member: SchemaNode) => ({ allOf: [member], required }));
    const meet = (one: SchemaNode, other: SchemaNode): boolean =>
      (hasSecret || !choice.oneOf) &&
      listsKeys(one) &&
      listsKeys(other) &&
      mayOverlap(inPlace(one), other);
    const groups = groupsOf(members, meet);
    if (!groups && hasSecret) return unfollowed();

    const anyOf = (groups ?? members.map((member) => [member])).map((group) =>
      schemaFor(group, others),
    );
    const text = members.find(isText);
    const firstObject = members.findIndex((one) => outlineOf(one).containers.includes("object"));
    if (text && firstObject >= 0 && firstObject < members.indexOf(text)) {
      anyOf.unshift({ ...take(joined(piecesOf(text)), "format"), ...DATE });
    }
    const result = { anyOf };
    if (!groups) OVERLAPPING.add(result);
    return result;
  };

  const joined = (pieces: SchemaNode[]): SchemaNode => {
    const choices = pieces.filter(isChoice);
    const [choice] = choices;
    if (!choice)
      return mergeKeywords(pieces, { schemaFor, whole, unfollowed, secrets, holdsSecret });
    const combinations = choices.reduce((count, one) => count * (membersOf(one).length || 2), 1);
    if (choices.length > 1 && combinations > MOST_COMBINATIONS) return unfollowed();

    const others = pieces.filter((piece) => piece !== choice);
    const [only, second] = membersOf(choice);
    if (second) return union(choice, others);
    if (only) return joined(unique([...others, ...piecesOf(only)]));
    // A test that passes describes the value too.
    const passed = [...nodesIn(choice.if).filter(holdsSecret), ...nodesIn(choice.then)];
    return {
      ...take({ ...choice }, "if"),
      then: schemaFor(passed, others),
      else: schemaFor(nodesIn(choice.else), others),
    };
  };

  const flatten = (root: SchemaNode): SchemaNode => {
    const result = joined(piecesOf(root));
    // Definitions wait here, so that long chains of models need no deep stack.
    for (let next; (next = unwritten.pop());) {
      const [definition, pieces] = next;
      const written = joined(pieces);
      Object.assign(definition, written);
      if (OVERLAPPING.has(written)) OVERLAPPING.add(definition);
    }
    return result;
  };
  return { flatten, unfollowed };
};
