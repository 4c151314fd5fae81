import { type JSONObject, listOf, unique } from "../../rewrite/json.js";
import { hasAny } from "../../rewrite/node.js";
import { membersOf } from "./reach.js";
import { certainSchemas, possibleSchemas } from "./same-value.js";

const IMPLYING = {
  object: [
    "properties",
    "required",
    "patternProperties",
    "additionalProperties",
    "unevaluatedProperties",
    "propertyNames",
    "minProperties",
    "maxProperties",
    "dependentRequired",
    "dependentSchemas",
    "dependencies",
  ],
  array: [
    "items",
    "prefixItems",
    "additionalItems",
    "unevaluatedItems",
    "contains",
    "minItems",
    "maxItems",
    "uniqueItems",
  ],
};

const impliedBy = (schema: JSONObject): string[] =>
  Object.entries(IMPLYING)
    .filter(([, keywords]) => hasAny(schema, keywords))
    .map(([type]) => type);

/**
 * What the schemas for one value say of its type: that it is an object, that it is stated as
 * something else, or nothing yet, with the types that their keywords imply so far.
 */
export type Typing = "object" | "stated" | string[];

const typingOf = (types: unknown[]): Typing => (types.join() === "object" ? "object" : "stated");

/**
 * Gives `schema` its implied `type`, and returns the typing for the schemas that it applies in
 * place. Where a member of a union has a `type`, the implication waits for each member.
 */
export const implyType = (document: JSONObject, schema: JSONObject, around: Typing): Typing => {
  const certain = certainSchemas(document, schema);
  const orNull = certain.some(({ nullable }) => nullable) ? ["null"] : [];
  const stated = certain.find(({ type }) => type);
  if (stated || !Array.isArray(around)) {
    const typing = stated ? typingOf([...listOf(stated.type), ...orNull]) : around;
    // This refuses nothing more, but Ajv warns of object keywords that have no `type`.
    if (typing === "object" && impliedBy(schema).includes("object")) schema.type ??= "object";
    return typing;
  }

  const implied = unique([...around, ...certain.flatMap(impliedBy)]);
  if (!implied.length || possibleSchemas(document, schema).some(({ type }) => type)) return implied;
  const types = [...implied, ...orNull];
  schema.type = types.length > 1 ? types : types[0];
  return typingOf(types);
};

/** The typing for a `$ref` or a member of `allOf`. A waiting implication is for unions alone. */
export const typingOfMember = (document: JSONObject, member: unknown, typing: Typing): Typing =>
  (
    Array.isArray(typing) &&
    typing.length &&
    !certainSchemas(document, member).some((schema) => membersOf(schema).length)
  ) ?
    "stated"
  : typing;
