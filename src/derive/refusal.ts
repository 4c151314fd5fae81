import { type JSONObject, listOf } from "../rewrite/json.js";
import type { UnlessWide, ValueIn } from "./entries.js";
import type { DeadReferences, Resolve } from "./parts.js";

const describesObject = (part: JSONObject): boolean =>
  ["type", "properties", "required"].some((keyword) => keyword in part);

/** Why nothing can be derived from a schema with these parts, if there is a reason. */
export const refusalOf = (parts: JSONObject[], resolve: Resolve): string | undefined => {
  for (const part of parts) {
    if (part.$ref && resolve(part.$ref) === undefined) return `cannot follow $ref "${part.$ref}"`;
    if (listOf(part.type).includes("map")) return "needs properties, and a map has none";
    if ("const" in part || "enum" in part) return "cannot change the objects in a const or an enum";
  }
  return parts.some(describesObject) ? undefined : "needs the schema of an object";
};

export type RefusalOf<Parts, Document> =
  [Parts] extends [PlainObjectPart] ?
    [Parts] extends [never] ?
      "needs the schema of an object"
    : never
  : | `cannot follow $ref '${DeadReferences<UnlessWide<ValueIn<Parts, "$ref">>, Document>}'`
    | (Parts extends { type: "map" } ? "needs properties, and a map has none" : never)
    | (Parts extends { const: unknown } | { enum: unknown } ?
        "cannot change the objects in a const or an enum"
      : never)
    | ([ValueIn<Parts, "type" | "properties" | "required">] extends [never] ?
        "needs the schema of an object"
      : never);

interface PlainObjectPart {
  type: "object";
  $ref?: never;
  const?: never;
  enum?: never;
}
