import { type JSONObject, listOf, unique } from "../../../rewrite/json.js";
import { nothing } from "./definition.js";

const hasOnly = (schema: JSONObject, keywords: readonly string[]): boolean =>
  "type" in schema && Object.keys(schema).every((keyword) => keywords.includes(keyword));

/** The schema of listed values. */
export function listing(values: readonly unknown[]): JSONObject {
  const types = unique(values.map((value) => (value === null ? "null" : typeof value)));
  const type = types.length === 1 ? types[0] : types;
  return values.length === 1 ? { type, const: values[0] } : { type, enum: values };
}

/** The shortest schema for a choice among `schemas`. */
export function unionOf(schemas: readonly JSONObject[]): JSONObject {
  const members = schemas
    .filter((schema) => schema !== nothing)
    .flatMap((schema) =>
      Object.keys(schema).join() === "anyOf" ? (schema.anyOf as JSONObject[]) : [schema],
    );
  const [first = nothing] = members;
  if (members.length <= 1) return first;
  if (members.every((member) => hasOnly(member, ["type"]))) {
    return { type: unique(members.flatMap(({ type }) => listOf(type))) };
  }
  const lists = members.map(valuesIn);
  if (lists.every((list) => list !== undefined)) return listing(unique(lists.flat()));

  const literals = members.filter((member, index) => lists[index] && !hasOnly(member, ["type"]));
  const others = members.filter((member) => !literals.includes(member));
  const values = literals.flatMap((member) => valuesIn(member) ?? []);
  return { anyOf: values.length === 0 ? others : [listing(unique(values)), ...others] };
}

function valuesIn(schema: JSONObject): unknown[] | undefined {
  if (!hasOnly(schema, ["type", "const", "enum"])) return undefined;
  if ("const" in schema) return [schema.const];
  if ("enum" in schema) return schema.enum as unknown[];
  return (
    schema.type === "null" ? [null]
    : schema.type === "boolean" ? [true, false]
    : undefined
  );
}

/** The form that `@discriminator` asks for, in which a validator tries only the member with the tag. */
export function switchOn(key: string, members: readonly [unknown[], JSONObject][]): JSONObject {
  return {
    type: "object",
    properties: { [key]: { enum: members.flatMap(([tags]) => tags) } },
    required: [key],
    allOf: members.map(([tags, then]) => ({ if: { properties: { [key]: listing(tags) } }, then })),
  };
}
