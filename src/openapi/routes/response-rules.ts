// Fastify's serializer writes only the properties that a schema lists, and follows every route
// through its references before it starts. These rules fit a response's schema to that.

import { listOf } from "../../rewrite/json.js";
import { booleanNode, hasAny, listing, namesIn, type SchemaNode } from "../../rewrite/node.js";
import { atRoot, type RewriteRule } from "../../rewrite/rewrite-schema.js";
import {
  alwaysFrom,
  edgesFrom,
  inPlaceFrom,
  membersOf,
  reachedFrom,
  takeAll,
} from "../schemas/reach.js";

/** The schemas of the properties and items under `root`, the nearest first. */
const innerValues = (root: SchemaNode): SchemaNode[] =>
  [...reachedFrom([root])]
    .flatMap(edgesFrom)
    .flatMap(({ node, pointer }) => (pointer ? [node] : []));

const listsProperties = (node: SchemaNode): boolean =>
  namesIn(node.properties).length > 0 ||
  hasAny(node, ["additionalProperties", "patternProperties"]);

const openIfFreeForm = (node: SchemaNode): void => {
  const certain = alwaysFrom(node);
  const members = certain.flatMap(membersOf);
  const typed = certain.find(({ type }) => listOf(type).includes("object"));
  if (certain.some(listsProperties)) return;
  members.forEach(openIfFreeForm);
  if (!typed || members.length) return;
  node.additionalProperties = booleanNode(true);
  // Ajv warns of an object keyword that has no `type`.
  if (!certain.some(({ nullable }) => nullable)) node.type ??= typed.type;
};

/** Has the serializer write a free-form object whole, and a property that only `required` names. */
export const keepUnlistedProperties: RewriteRule = atRoot((root) => {
  [root, ...innerValues(root)].forEach(openIfFreeForm);
  for (const node of reachedFrom([root])) {
    const unlisted = listOf(node.required).filter(
      (name) => !namesIn(node.properties).includes(name),
    );
    if (unlisted.length && !hasAny(node, ["additionalProperties", "patternProperties"])) {
      node.properties = { ...node.properties, ...listing(unlisted) };
    }
  }
});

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
 * them, the farthest first. The values in their place are written as they are.
 */
export const untangle: RewriteRule = atRoot((root) => {
  const links = innerValues(root).filter((node) =>
    inPlaceFrom(node).some(
      ({ $ref }) => $ref?.target && inPlaceFrom($ref.target).some(listsProperties),
    ),
  );
  while (links.length && isTooTangled(root)) links.splice(links.length >> 1).forEach(takeAll);
  const reached = reachedFrom([root]);
  for (const section of ["definitions", "$defs"] as const) {
    const entries = Object.entries(root[section] ?? {}).filter(([, node]) => reached.has(node));
    if (root[section]) root[section] = Object.fromEntries(entries);
  }
});
