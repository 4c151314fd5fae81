import { type JSONObject, listOf } from "../rewrite/json.js";
import { type Solid, type Without, without } from "./entries.js";

/** The keywords that may refuse `null` whatever `type` says. */
const OPAQUE_KEYWORDS = ["$ref", "const", "allOf", "oneOf", "union", "not", "if"] as const;

/** Adds `null` to each list that a schema has, or else makes the schema one member of a union. */
export const orNull = (node: JSONObject): JSONObject => {
  const { type, enum: values, anyOf } = node;
  if (OPAQUE_KEYWORDS.some((keyword) => keyword in node))
    return { anyOf: [node, { type: "null" }] };
  const isNull = (member: unknown) => Object(member).type === "null";
  return {
    ...(node.nullable === false ? without(node, ["nullable"]) : node),
    ...(!!type && { type: listOf(type).includes("null") ? type : [...listOf(type), "null"] }),
    ...(Array.isArray(values) && { enum: values.includes(null) ? values : [...values, null] }),
    ...(Array.isArray(anyOf) && {
      anyOf: anyOf.some(isNull) ? anyOf : [...anyOf, { type: "null" }],
    }),
  };
};

export type OrNull<Node> =
  keyof Node & (typeof OPAQUE_KEYWORDS)[number] extends never ?
    Solid<ListsWithNull<Node extends { nullable: false } ? Without<Node, "nullable"> : Node>>
  : { anyOf: [Node, { type: "null" }] };

type ListsWithNull<Node> = {
  [Keyword in keyof Node]: Keyword extends "type" ? Appended<Node[Keyword], "null">
  : Keyword extends "enum" ? Appended<Node[Keyword], null>
  : Keyword extends "anyOf" ? Appended<Node[Keyword], { type: "null" }>
  : Node[Keyword];
} & unknown;

/** Distributes, over the values that a keyword may have. */
type Appended<Value, Member> =
  Value extends undefined | Member ? Value
  : Value extends readonly unknown[] ?
    number extends Value["length"] ? (Value[number] | Member)[]
    : [Extract<Value[number], Member>] extends [never] ? [...Value, Member]
    : Value
  : [Value, Member];
