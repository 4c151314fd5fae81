import { SUBSCHEMA_KEYWORDS } from "../schema/families.js";
import { escapeKey, isObject, type JSONObject, listOf, mapValues } from "./json.js";

export const isMap = (schema: JSONObject): boolean => listOf(schema.type).includes("map");

const isIn = (family: readonly string[], keyword: string): boolean => family.includes(keyword);

export const isSubschemaKeyword = (keyword: string): boolean =>
  Object.values(SUBSCHEMA_KEYWORDS).some((family) => isIn(family, keyword));

/**
 * A copy of `schema` with its direct subschemas replaced. Data, unknown keywords and malformed ones
 * stay. `pointer` leads from `schema` to the subschema.
 */
export const mapSubschemas = (
  schema: JSONObject,
  replace: (subschema: JSONObject | boolean, keyword: string, pointer: string) => unknown,
): JSONObject =>
  mapValues(schema, (value, keyword) => {
    if (typeof value !== "object" && typeof value !== "boolean") return value;
    const one = (member: unknown, pointer: string): unknown =>
      isObject(member) || typeof member === "boolean" ?
        replace(member, keyword, `/${keyword}${pointer}`)
      : member;
    const named = (group: unknown, pointer: string): unknown =>
      isObject(group) ?
        mapValues(group, (member, name) => one(member, `${pointer}/${escapeKey(name)}`))
      : group;

    if ((keyword === "keys" || keyword === "values") && !isMap(schema)) return value;
    if (Array.isArray(value) && isIn(SUBSCHEMA_KEYWORDS.list, keyword)) {
      return value.map((member, index) => {
        const isLiteral = keyword === "union" && !isObject(member) && typeof member !== "boolean";
        return one(isLiteral ? { const: member } : member, `/${index}`);
      });
    }
    if (isIn(SUBSCHEMA_KEYWORDS.single, keyword)) return one(value, "");
    if (isIn(SUBSCHEMA_KEYWORDS.named, keyword)) return named(value, "");
    // The models of an OpenAPI description.
    if (keyword === "components" && isObject(value) && value.schemas) {
      return { ...value, schemas: named(value.schemas, "/schemas") };
    }
    return value;
  });
