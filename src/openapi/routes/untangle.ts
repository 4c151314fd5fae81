// Fastify's serializer follows every route through a schema's references before it starts.

import { hasAny, type SchemaNode } from "../../rewrite/node.js";
import { oncePer } from "../../rewrite/cached.js";
import { edgesFrom, inPlaceFrom } from "../schemas/reach.js";

// A flattened schema never changes, and many routes share it.
const edgesOf = oncePer(edgesFrom);

const listsProperties = (node: SchemaNode): boolean =>
  hasAny(node, ["properties", "additionalProperties", "patternProperties"]);

const isLink = oncePer((node: SchemaNode) =>
  inPlaceFrom(node).some(
    ({ $ref }) => $ref?.target && inPlaceFrom($ref.target).some(listsProperties),
  ),
);

/** The schemas of the properties and items under `root` that lead to a model, the nearest first. */
const linksUnder = (root: SchemaNode): SchemaNode[] => {
  const reached = new Set([root]);
  const links: SchemaNode[] = [];
  for (const from of reached) {
    for (const { node, pointer } of edgesOf(from)) {
      if (pointer && !reached.has(node) && isLink(node)) links.push(node);
      reached.add(node);
    }
  }
  return links;
};

/** The serializer throws beyond this depth. */
const MAX_DEPTH = 100;

/** The most steps that its search for cycles may take. */
const MAX_STEPS = 20_000;

const isTooTangled = (root: SchemaNode, isFollowed: (node: SchemaNode) => boolean): boolean => {
  const path = new Set<SchemaNode>();
  let steps = 0;
  const exceeds = (from: SchemaNode): boolean => {
    if (path.has(from)) return false;
    if (++steps > MAX_STEPS || path.add(from).size > MAX_DEPTH) return true;
    const found = isFollowed(from) && edgesOf(from).some(({ node }) => exceeds(node));
    path.delete(from);
    return found;
  };
  return exceeds(root);
};

/**
 * The links to drop, the farthest first, where models refer to each other so densely that the server
 * would never start.
 */
export const excessLinks = (root: SchemaNode): Set<SchemaNode> => {
  const dropped = new Set<SchemaNode>();
  let links: SchemaNode[] | undefined;
  while (links?.length !== 0 && isTooTangled(root, (node) => !dropped.has(node))) {
    links ??= linksUnder(root);
    for (const link of links.splice(links.length >> 1)) dropped.add(link);
  }
  return dropped;
};
