// Fastify's serializer follows every route through a schema's references before it starts.

import { hasAny, type SchemaNode } from "../../rewrite/node.js";
import { edgesFrom, inPlaceFrom, reachedFrom, takeAll } from "../schemas/reach.js";
import type { Unfollowed } from "./unfollowed.js";

/** The schemas of the properties and items under `root`, the nearest first. */
const innerValues = (root: SchemaNode): SchemaNode[] =>
  [...reachedFrom([root])]
    .flatMap(edgesFrom)
    .flatMap(({ node, pointer }) => (pointer ? [node] : []));

const listsProperties = (node: SchemaNode): boolean =>
  hasAny(node, ["properties", "additionalProperties", "patternProperties"]);

/** The serializer throws beyond this depth. */
const MAX_DEPTH = 100;

/** The most steps that its search for cycles may take. */
const MAX_STEPS = 20_000;

const isTooTangled = (root: SchemaNode): boolean => {
  const path = new Set<SchemaNode>();
  let steps = 0;
  const exceeds = (from: SchemaNode): boolean => {
    if (path.has(from)) return false;
    if (++steps > MAX_STEPS || path.add(from).size > MAX_DEPTH) return true;
    const found = edgesFrom(from).some(({ node }) => exceeds(node));
    path.delete(from);
    return found;
  };
  return exceeds(root);
};

/**
 * Where models refer to each other so densely that the server would never start, drops the links to
 * them, the farthest first.
 */
export const untangle = (root: SchemaNode, unfollowed: Unfollowed): void => {
  const links = innerValues(root).filter((node) =>
    inPlaceFrom(node).some(
      ({ $ref }) => $ref?.target && inPlaceFrom($ref.target).some(listsProperties),
    ),
  );
  while (links.length && isTooTangled(root)) {
    for (const link of links.splice(links.length >> 1)) {
      takeAll(link);
      Object.assign(link, unfollowed());
    }
  }
  const reached = reachedFrom([root]);
  const entries = Object.entries(root.definitions ?? {}).filter(([, node]) => reached.has(node));
  if (root.definitions) root.definitions = Object.fromEntries(entries);
};
