// Fastify's Ajv changes data as it tests it: `removeAdditional` deletes properties and `coerceTypes`
// converts values. These rules keep one member of a union from spoiling the data for another.

import { activeKeywords } from "../../rewrite/dialects/annotations.js";
import { allowsType, type JSONObject, typeNameOf } from "../../rewrite/json.js";
import {
  addKeywords,
  addMember,
  listedBy,
  nodesIn,
  type SchemaNode,
  take,
} from "../../rewrite/node.js";
import { schemaWithPointersOnly, withPointersOnly } from "../schemas/identifiers.js";
import { edgesFrom, inPlaceFrom, reachedFrom, takeAll, testsOf } from "../schemas/reach.js";
import { certainSchemas } from "../schemas/same-value.js";

/** Has a closed object refuse other properties, not lose them, where another schema may need them. */
export const refuseInsteadOfRemoving = (root: SchemaNode): void => {
  const nodes = [...reachedFrom([root])];
  const sharing = nodes.filter((node) => {
    const inPlace = edgesFrom(node).filter(({ pointer }) => !pointer);
    return inPlace.length > 1 || (inPlace.length > 0 && (node.properties || node.required));
  });
  for (const node of reachedFrom([...sharing, ...nodes.flatMap(testsOf)])) {
    // Ajv removes for `false` alone. The copy is written as `{ not: {} }`, which means the same.
    const { additionalProperties: rest } = node;
    if (rest?.not) node.additionalProperties = { ...rest };
  }
};

/** Text such as `"5"` can be coerced to fit several members. Objects still exclude each other. */
export const firstCoercionWins = (node: SchemaNode): void => {
  const objects = nodesIn(node.oneOf).filter((member) =>
    inPlaceFrom(member).some(({ properties, required }) => properties ?? required),
  );
  if (!node.oneOf || objects.length > 1) return;
  addKeywords(node, { anyOf: nodesIn(take(node, "oneOf").oneOf) });
};

/**
 * Ajv coerces text by `type` alone, so listed values get theirs. And it would coerce a default of
 * `null` to fit the first member of a union, so there the value stays absent.
 */
export const guideCoercion = (node: SchemaNode): void => {
  if (node.type) return;
  if (node.default === null) delete node.default;
  const types = listedBy(node)?.map(typeNameOf) ?? [];
  const isOf = (name: string): boolean => types.every((type) => allowsType([name], type));
  const type = types.length > 0 && ["integer", "number", "boolean"].find(isOf);
  if (type) node.type = type;
};

const isBinary = ({ format, contentMediaType, contentEncoding }: JSONObject): boolean =>
  format === "binary" || (!!contentMediaType && !contentEncoding);

/** Lets an object stand for bytes or a list of files: a parser gives a `Buffer`, a stream or a part. */
export const passBytes = (root: SchemaNode): void => {
  const holdsBytes = (node: SchemaNode): boolean => [node, ...nodesIn(node.items)].some(isBinary);
  for (const node of [...reachedFrom([root])].filter(holdsBytes)) {
    Object.assign(node, { if: { type: "object" }, else: takeAll(node) });
  }
};

/** Whether a body of any media type may go unchecked, since its schema is blank or for bytes. */
export const asksNothingOfBytes = (description: JSONObject, schema: unknown): boolean => {
  const parts = certainSchemas(
    withPointersOnly(description),
    schemaWithPointersOnly(description, schema),
  );
  return (
    parts.some(isBinary) ||
    parts.every((part) => activeKeywords(part).every((keyword) => keyword === "$ref"))
  );
};

/** Turns a union's `null` member into `nullable`, so that it neither coerces nor is coerced. */
export const nullMemberAsNullable = (node: SchemaNode): void => {
  for (const keyword of ["anyOf", "oneOf"] as const) {
    const others = nodesIn(node[keyword]).filter(({ type }) => type !== "null");
    if (!others.length || others.length === node[keyword]?.length) continue;
    take(node, keyword);
    addMember(node, { nullable: true, [others.length > 1 ? keyword : "allOf"]: others });
  }
};
