import type { JSONObject } from "./json.js";
import { booleanNode, booleanNodes, type SchemaNode } from "./node.js";
import { placesIn, type SchemaPlace } from "./places.js";
import { keepTargets, linkReferences, writeReferences } from "./references.js";
import { mapSubschemas } from "./subschemas.js";

/**
 * Changes one schema in place. It may move, wrap or drop subschemas with no thought for references:
 * one that leads to `node` goes on leading to that object, and so for each subschema.
 */
export type RewriteRule = (node: SchemaNode, place: SchemaPlace) => void;

/** A rule that looks at the whole document at once. */
export const atRoot =
  (rewrite: (root: SchemaNode) => void): RewriteRule =>
  (node, { parent }) => {
    if (!parent) rewrite(node);
  };

const toNode = (schema: JSONObject | boolean): SchemaNode =>
  typeof schema === "boolean" ? booleanNode(schema) : mapSubschemas(schema, toNode);

const fromNode = (node: SchemaNode): JSONObject =>
  mapSubschemas(node, (subschema) => {
    const child = subschema as SchemaNode;
    return booleanNodes.has(child) ? !child.not : fromNode(child);
  });

/**
 * A copy of `schema` with `rules` applied, whose references lead where they did.
 *
 * 1. The schema is copied, so that each subschema is an object of its own.
 * 2. Each reference takes hold of its target.
 * 3. Each rule in turn visits every subschema, outer ones first.
 * 4. Each reference whose target has moved gets a new pointer.
 */
export const rewriteSchema = (schema: JSONObject | boolean, rules: RewriteRule[]): JSONObject => {
  const root = toNode(schema);
  linkReferences(root);
  let places = placesIn(root);
  for (const rule of rules) {
    for (const place of places) rule(place.node, place);
    places = keepTargets(root);
  }
  writeReferences(places);
  return fromNode(root);
};
