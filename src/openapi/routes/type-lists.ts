import { listOf } from "../../rewrite/json.js";
import type { SchemaNode } from "../../rewrite/node.js";
import { reachedFrom, takeAll } from "../schemas/reach.js";

/** The serializer overflows its stack on an object or an array that holds itself under a list of types. */
export const splitTypeList = (node: SchemaNode): void => {
  if (!Array.isArray(node.type)) return;
  const types = listOf(node.type).filter((type) => type !== "null");
  if (!types.includes("object") && !types.includes("array")) return;
  if (types.length === 1) {
    Object.assign(node, { type: types[0] }, node.type.includes("null") && { nullable: true });
  } else if ([...reachedFrom([node])].some(({ $ref }) => $ref)) {
    const keywords = takeAll(node);
    node.anyOf = listOf(keywords.type).map((type) => ({ ...keywords, type }));
  }
};
