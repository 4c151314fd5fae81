import { isObject, type JSONObject } from "../../rewrite/json.js";
import { take } from "../../rewrite/node.js";
import { rewriteSchema } from "../../rewrite/rewrite-schema.js";
import { oncePer } from "../../rewrite/cached.js";
import { isDraft2020, lookUp, textOf } from "../description.js";

const IDENTIFIER = /"\$(id|anchor)":/;
const REFERENCE_BY_NAME = /"\$ref":"(?!#\/)/;

const hasIdentifiers = oncePer((schemas: JSONObject) => IDENTIFIER.test(textOf(schemas)));

/** A reference follows its target, and has to point to one that has lost its name. */
const withoutIdentifiers = ({ components }: JSONObject, schema: unknown): JSONObject =>
  rewriteSchema({ components, not: schema }, [(node) => take(node, "$id", "$anchor")]);

/** A description with a pointer for each reference by `$id` or `$anchor` among its models. */
export const withPointersOnly = oncePer((description: JSONObject): JSONObject => {
  const schemas = lookUp(description, "#/components/schemas");
  return isDraft2020(description) && isObject(schemas) && hasIdentifiers(schemas) ?
      { ...description, components: withoutIdentifiers(description, true).components }
    : description;
});

/** The same for one schema of its operations. */
export const schemaWithPointersOnly = (description: JSONObject, schema: unknown): unknown => {
  const text = textOf(schema);
  const usesNames = IDENTIFIER.test(text) || REFERENCE_BY_NAME.test(text);
  if (!usesNames || !isDraft2020(description)) return schema;
  const { not: result } = withoutIdentifiers(description, schema);
  if (!/"\$ref":"#\/not["/]/.test(textOf(result))) return result;
  throw new TypeError(
    "A schema with $id or $anchor can be referred to only under components.schemas",
  );
};
