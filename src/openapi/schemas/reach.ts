import { SUBSCHEMA_KEYWORDS } from "../../schema/families.js";
import { nodesIn, type SchemaNode, take } from "../../rewrite/node.js";
import { mapSubschemas } from "../../rewrite/subschemas.js";
import { cached } from "../../rewrite/cached.js";

/** One step from a schema to a subschema, or to the target of its reference. */
interface SchemaEdge {
  node: SchemaNode;
  /** The way to it, such as `/properties/id`. It is empty if both are for the same value. */
  pointer: string;
}

const SECTIONS = ["definitions", "$defs"];
const IN_PLACE: readonly string[] = SUBSCHEMA_KEYWORDS.inPlace;

const HOLDERS = /* @__PURE__ */ new Set<string>(Object.values(SUBSCHEMA_KEYWORDS).flat());
const holdsSubschemas = (keyword: string): boolean => HOLDERS.has(keyword);

/** The schemas that a validator may go to from `from`. */
export const edgesFrom = (from: SchemaNode): SchemaEdge[] => {
  const edges = from.$ref?.target ? [{ node: from.$ref.target, pointer: "" }] : [];
  if (!Object.keys(from).some(holdsSubschemas)) return edges;
  mapSubschemas(from, (node, keyword, pointer) => {
    if (SECTIONS.includes(keyword)) return;
    edges.push({ node: node as SchemaNode, pointer: IN_PLACE.includes(keyword) ? "" : pointer });
  });
  return edges;
};

/** `starts`, and all the schemas that they lead to, the nearest first. */
export const reachedFrom = (starts: SchemaNode[]): Set<SchemaNode> => {
  const reached = new Set(starts);
  for (const from of reached) for (const { node } of edgesFrom(from)) reached.add(node);
  return reached;
};

/** `node`, and the schemas that it may apply to the same value. */
export const inPlaceFrom = (node: SchemaNode): SchemaNode[] => [
  node,
  ...edgesFrom(node).flatMap((edge) => (edge.pointer ? [] : inPlaceFrom(edge.node))),
];

/** `node`, and the schemas that it always applies to the same value. */
export const alwaysFrom = (node: SchemaNode): SchemaNode[] => [
  node,
  ...[node.$ref?.target, node.allOf].flatMap(nodesIn).flatMap(alwaysFrom),
];

/** The members of a schema's `anyOf` and `oneOf`. */
export const membersOf = (node: SchemaNode): SchemaNode[] =>
  [node.anyOf, node.oneOf].flatMap(nodesIn);

/** The subschemas that only look at a value, to decide something else. */
export const testsOf = (node: SchemaNode): SchemaNode[] =>
  nodesIn([node.not, node.if, node.contains]);

/** Those of `nodes` that are a goal, or that lead to one. */
export const leadingTo = (
  nodes: Iterable<SchemaNode>,
  isGoal: (node: SchemaNode) => boolean,
): Set<SchemaNode> => {
  const holders = new Map<SchemaNode, SchemaNode[]>();
  for (const from of nodes) {
    cached(holders, from, () => []);
    for (const { node } of edgesFrom(from)) cached(holders, node, () => []).push(from);
  }
  const leading = new Set([...holders.keys()].filter(isGoal));
  for (const node of leading) for (const holder of holders.get(node) ?? []) leading.add(holder);
  return leading;
};

/** Removes all that `node` says of its value, and returns it as a schema of its own. */
export const takeAll = (node: SchemaNode): SchemaNode =>
  take(node, ...Object.keys(node).filter((keyword) => !SECTIONS.includes(keyword)));
