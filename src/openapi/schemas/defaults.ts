import { allowsType, listOf, typeNameOf } from "../../rewrite/json.js";
import { namedNodesIn, nodesIn, type SchemaNode } from "../../rewrite/node.js";
import { atRoot, type RewriteRule } from "../../rewrite/rewrite-schema.js";
import { alwaysFrom, reachedFrom } from "./reach.js";

/** Whether a schema's own `type` and `enum` allow `value`. */
const allows = (node: SchemaNode, value: unknown): boolean =>
  (!node.type || allowsType(listOf(node.type), typeNameOf(value))) &&
  (!Array.isArray(node.enum) ||
    node.enum.some((listed) => JSON.stringify(listed) === JSON.stringify(value)));

const fitsItsDefault = (node: SchemaNode): boolean =>
  (node.default === null && node.nullable === true) ||
  alwaysFrom(node).every((part) => allows(part, node.default));

/**
 * Keeps only the defaults that Ajv's `useDefaults` can fill. In strict mode it throws on one that is
 * not a property's or that is under a union, and it refuses data for a default of the wrong type.
 */
export const dropUnusableDefaults: RewriteRule = atRoot((root) => {
  const all = [...reachedFrom([root])];
  const tentative = reachedFrom(
    all.flatMap((node) =>
      [node.anyOf, node.oneOf, node.not, node.if, node.contains].flatMap(nodesIn),
    ),
  );
  const properties = new Set(all.flatMap((node) => namedNodesIn(node.properties)));
  for (const node of all.filter((each) => "default" in each)) {
    if (!properties.has(node) || tentative.has(node) || !fitsItsDefault(node)) {
      delete node.default;
    }
  }
});
