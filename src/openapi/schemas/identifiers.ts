import { isObject, type JSONObject } from "../../rewrite/json.js";
import { take } from "../../rewrite/node.js";
import { rewriteSchema } from "../../rewrite/rewrite-schema.js";
import { isDraft2020, lookUp } from "../description.js";

/** A description and one of its schemas, with a pointer for each reference by `$id` or `$anchor`. */
export const withPointersOnly = (document: JSONObject, schema: unknown): [JSONObject, unknown] => {
  const schemas = lookUp(document, "#/components/schemas");
  if (!isDraft2020(document) || !isObject(schemas)) return [document, schema];
  if (!/"\$(id|anchor)":/.test(JSON.stringify(schemas))) return [document, schema];
  // A reference follows its target, and has to point to one that has lost its name.
  const { components, not } = rewriteSchema({ components: document.components, not: schema }, [
    (node) => take(node, "$id", "$anchor"),
  ]);
  return [{ ...document, components }, not];
};
