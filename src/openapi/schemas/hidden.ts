import { isObject, type JSONObject, listOf } from "../../rewrite/json.js";
import { certainSchemas } from "./same-value.js";

/** The names of the `readOnly` properties of `schema`, and of those that always apply with it. */
export const readOnlyNames = (document: JSONObject, schema: JSONObject): string[] =>
  certainSchemas(document, schema)
    .flatMap(({ properties }) => Object.entries(properties ?? {}))
    .filter(([, property]) => certainSchemas(document, property).some(({ readOnly }) => readOnly))
    .map(([name]) => name);

/** Takes `names` out of a schema's `properties` and `required`. */
export const hide = (schema: JSONObject, names: string[]): void => {
  if (isObject(schema.properties)) {
    const entries = Object.entries(schema.properties);
    schema.properties = Object.fromEntries(entries.filter(([name]) => !names.includes(name)));
  }
  if (schema.required) {
    schema.required = listOf(schema.required).filter((name) => !names.includes(`${name}`));
  }
};
