import { isObject, type JSONObject, listOf } from "../../rewrite/json.js";
import { certainSchemas } from "./same-value.js";

/** The keyword that marks the properties to leave out. */
export type HidingKeyword = "readOnly" | "writeOnly";

/** The names of the properties that `schema`, or one that always applies with it, marks. */
export const hiddenNames = (
  document: JSONObject,
  schema: JSONObject,
  mark: HidingKeyword,
): string[] =>
  certainSchemas(document, schema)
    .flatMap(({ properties }) => Object.entries(properties ?? {}))
    .filter(([, property]) => certainSchemas(document, property).some((part) => part[mark]))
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
