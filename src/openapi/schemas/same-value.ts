import { type JSONObject, listOf } from "../../rewrite/json.js";
import { listedBy, nodesIn } from "../../rewrite/node.js";
import { targetOf } from "../description.js";
import { keywordsOf } from "./own-keywords.js";
import { membersOf } from "./reach.js";

const collect = (
  document: JSONObject,
  start: unknown,
  further: (schema: JSONObject) => unknown[],
): JSONObject[] => {
  const first = keywordsOf(document, start);
  if (!first.$ref && !first.allOf && !further(first).length) return [first];
  // A set visits what is added to it during the loop, and each member once.
  const written = new Set([start]);
  const found: JSONObject[] = [];
  for (const each of written) {
    const schema = keywordsOf(document, each);
    found.push(schema);
    if (typeof schema.$ref === "string") written.add(targetOf(document, schema.$ref));
    for (const next of [...listOf(schema.allOf), ...further(schema)]) written.add(next);
  }
  return found;
};

/** A schema and those that always apply with it, through `$ref` and `allOf`, the nearest first. */
export const certainSchemas = (document: JSONObject, schema: unknown): JSONObject[] =>
  collect(document, schema, () => []);

/** Those, and the ones that may apply, through `anyOf` and `oneOf`. */
export const possibleSchemas = (document: JSONObject, schema: unknown): JSONObject[] =>
  collect(document, schema, membersOf);

const isNull = (schema: JSONObject): boolean =>
  listOf(schema.type).join() === "null" || !!listedBy(schema)?.every((value) => value === null);

/** Whether `holds` of a schema that always applies, or of each member of a union but `null`. */
export const inEveryMember = (
  document: JSONObject,
  schema: unknown,
  holds: (part: JSONObject) => boolean,
  entered: unknown[] = [],
): boolean => {
  const certain = certainSchemas(document, schema);
  const holdsOfUnion = (union: unknown): boolean => {
    if (!union) return false;
    const members = nodesIn(union).filter((one) => !certainSchemas(document, one).some(isNull));
    return (
      members.length > 0 &&
      !members.some((member) => entered.includes(member)) &&
      members.every((member) => inEveryMember(document, member, holds, [...entered, member]))
    );
  };
  return (
    certain.some(holds) || certain.some(({ anyOf, oneOf }) => [anyOf, oneOf].some(holdsOfUnion))
  );
};
