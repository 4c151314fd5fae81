import { addMember, take } from "../../rewrite/node.js";
import { moveNullIntoType, nullableForValidators } from "../../rewrite/nullable.js";
import type { RewriteRule } from "../../rewrite/rewrite-schema.js";

/** Writes `nullable` in standard keywords that test for `null` first, before anything coerces it. */
export const nullFirst: RewriteRule = (node, place) => {
  if (node.nullable && node.anyOf) addMember(node, take(node, "anyOf"));
  nullableForValidators(node, place);
  moveNullIntoType(node);
};
