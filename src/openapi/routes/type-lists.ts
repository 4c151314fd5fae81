import { type JSONObject, listOf } from "../../rewrite/json.js";
import { mapSubschemas } from "../../rewrite/subschemas.js";
import { takeAll } from "../schemas/reach.js";

/** The serializer overflows its stack on an object or an array that holds itself under a list of types. */
export const splitTypeLists = (schema: JSONObject): void => {
  mapSubschemas(schema, (child) => typeof child === "object" && splitTypeLists(child));
  if (!Array.isArray(schema.type)) return;
  const types = schema.type.filter((type) => type !== "null");
  if (!types.includes("object") && !types.includes("array")) return;
  if (types.length === 1) {
    Object.assign(schema, { type: types[0] }, schema.type.includes("null") && { nullable: true });
  } else if (JSON.stringify(schema).includes('"$ref"')) {
    const keywords = takeAll(schema);
    schema.anyOf = listOf(keywords.type).map((type) => ({ ...keywords, type }));
  }
};
