import { type JSONObject, unique } from "../../rewrite/json.js";
import { nodesIn, type SchemaNode } from "../../rewrite/node.js";
import { dropUnfitDefaults } from "../schemas/defaults.js";
import { leadingTo } from "../schemas/reach.js";
import { schemaReader } from "../schemas/standalone.js";
import { linked } from "./graph.js";
import { nullMemberAsNullable } from "./request-rules.js";

/** The schemas of a description's replies. Each model is one node, which all that refer to it share. */
interface ReplyModels {
  nodeOf: (schema: unknown) => SchemaNode;
  /** The nodes so far that lead to a `writeOnly` one. */
  holding: Set<SchemaNode>;
}

export const replyModels = (description: JSONObject): ReplyModels => {
  const read = schemaReader(description, "writeOnly", true);
  const models = new Map<string, SchemaNode>();
  const holding = new Set<SchemaNode>();

  const nodeOf = (schema: unknown): SchemaNode => {
    const nodes = linked(read(schema), models);
    nodes.forEach(nullMemberAsNullable);
    // That may have added members.
    const added = unique([...nodes, ...nodes.flatMap(({ allOf }) => nodesIn(allOf))]);
    dropUnfitDefaults(added);
    for (const one of leadingTo(added, (each) => !!each.writeOnly || holding.has(each))) {
      holding.add(one);
    }
    return nodes[0];
  };
  return { nodeOf, holding };
};
