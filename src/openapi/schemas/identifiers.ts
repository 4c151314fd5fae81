import { isObject, type JSONObject } from "../../rewrite/json.js";
import { take } from "../../rewrite/node.js";
import { rewriteSchema } from "../../rewrite/rewrite-schema.js";
import { isDraft2020, lookUp } from "../description.js";

const searched = new WeakMap<JSONObject, boolean>();

/** Each part of each route asks this, and the search reads all the models. */
const hasIdentifiers = (schemas: JSONObject): boolean => {
  const found = searched.get(schemas) ?? /"\$(id|anchor)":/.test(JSON.stringify(schemas));
  searched.set(schemas, found);
  return found;
};

/** A description and one of its schemas, with a pointer for each reference by `$id` or `$anchor`. */
export const withPointersOnly = (document: JSONObject, schema: unknown): [JSONObject, unknown] => {
  const schemas = lookUp(document, "#/components/schemas");
  if (!isDraft2020(document) || !isObject(schemas) || !hasIdentifiers(schemas)) {
    return [document, schema];
  }
  // A reference follows its target, and has to point to one that has lost its name.
  const { components, not } = rewriteSchema({ components: document.components, not: schema }, [
    (node) => take(node, "$id", "$anchor"),
  ]);
  return [{ ...document, components }, not];
};
