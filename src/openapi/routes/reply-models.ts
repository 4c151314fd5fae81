import type { JSONObject } from "../../rewrite/json.js";
import { booleanNode, nodesIn, Reference, type SchemaNode } from "../../rewrite/node.js";
import { mapSubschemas } from "../../rewrite/subschemas.js";
import { dropUnfitDefaults } from "../schemas/defaults.js";
import { leadingTo } from "../schemas/reach.js";
import { schemaReader } from "../schemas/standalone.js";
import { nullMemberAsNullable } from "./request-rules.js";

/** The schemas of a description's replies. Each model is one node, which all that refer to it share. */
export interface ReplyModels {
  nodeOf: (schema: unknown) => SchemaNode;
  /** The nodes so far that lead to a `writeOnly` one. */
  holding: Set<SchemaNode>;
}

export const replyModels = (description: JSONObject): ReplyModels => {
  const read = schemaReader(description, "writeOnly", true);
  const models = new Map<string, SchemaNode>();
  const holding = new Set<SchemaNode>();

  const nodeOf = (schema: unknown): SchemaNode => {
    const { root, definitions } = read(schema);
    const added: SchemaNode[] = [];
    const fill = (node: SchemaNode, written: JSONObject): SchemaNode => {
      const children = mapSubschemas(written, (child) =>
        typeof child === "boolean" ? booleanNode(child) : fill({}, child),
      );
      const { $ref } = written;
      Object.assign(node, children);
      if (typeof $ref === "string") node.$ref = new Reference($ref, models.get($ref));
      nullMemberAsNullable(node);
      // That may have added members.
      added.push(node, ...nodesIn(node.allOf));
      return node;
    };

    const fresh = [...definitions].filter(([pointer]) => !models.has(pointer));
    for (const [pointer] of fresh) models.set(pointer, {});
    for (const [pointer, written] of fresh) fill(models.get(pointer) as SchemaNode, written);
    const node = fill({}, root);

    dropUnfitDefaults(added);
    for (const one of leadingTo(added, (each) => !!each.writeOnly || holding.has(each))) {
      holding.add(one);
    }
    return node;
  };
  return { nodeOf, holding };
};
