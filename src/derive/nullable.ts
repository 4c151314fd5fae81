import { isObject, type JSONObject, listOf } from "../rewrite/json.js";
import type { Indexable, Opaque } from "../sets/unions.js";
import { OWN_KEYWORDS, type OwnKeyword } from "./edit.js";
import {
  type Only,
  type Solid,
  type Spread,
  type ValueIn,
  type WithoutKeys,
  without,
} from "./entries.js";
import { checkMovable, inline, type Inlined } from "./inline.js";
import type { Resolve, Target } from "./parts.js";

/** The keywords that may refuse `null` whatever is added to them, with those that go with them. */
const STRICT_KEYWORDS = ["$ref", "const", "oneOf", "union", "not", "if"] as const;
const COMPANIONS = ["anyOf", "then", "else", "discriminator"] as const;

type StrictKeyword = (typeof STRICT_KEYWORDS)[number];
type Companion = (typeof COMPANIONS)[number];

/** Adds `null` to each list that a schema has, and to each member of its `allOf`. */
const withNullInLists = (
  node: JSONObject,
  orNullInside: (member: unknown) => unknown,
): JSONObject => {
  const { type, enum: values, anyOf, allOf } = node;
  const isNull = (member: unknown) => Object(member).type === "null";
  return {
    ...(node.nullable === false ? without(node, ["nullable"]) : node),
    ...(!!type && { type: listOf(type).includes("null") ? type : [...listOf(type), "null"] }),
    ...(Array.isArray(values) && { enum: values.includes(null) ? values : [...values, null] }),
    ...(Array.isArray(anyOf) && {
      anyOf: anyOf.some(isNull) ? anyOf : [...anyOf, { type: "null" }],
    }),
    ...(Array.isArray(allOf) && { allOf: allOf.map(orNullInside) }),
  };
};

type WithNullInLists<Node, Document, Followed> = Solid<{
  [
    Keyword in Exclude<keyof Node, Node extends { nullable: false } ? "nullable" : never>
  ]: Keyword extends "type" ? Appended<Node[Keyword], "null">
  : Keyword extends "enum" ? Appended<Node[Keyword], null>
  : Keyword extends "anyOf" ? Appended<Node[Keyword], { type: "null" }>
  : Keyword extends "allOf" ? EachOrNull<Node[Keyword], Document, Followed>
  : Node[Keyword];
}>;

type EachOrNull<Members, Document, Followed> = {
  [Position in keyof Members]: OrNull<Members[Position], Document, Followed>;
} & unknown;

/** Distributes, over the values that a keyword may have. */
type Appended<Value, Member> =
  Value extends undefined | Member ? Value
  : Value extends readonly unknown[] ?
    number extends Value["length"] ? (Value[number] | Member)[]
    : [Extract<Value[number], Member>] extends [never] ? [...Value, Member]
    : Value
  : [Value, Member];

/**
 * A schema that accepts `null` too. Ajv fills no default under `anyOf`, so as little as possible
 * goes there: a reference gives way to its target, and only the strict keywords move.
 */
export const orNull = (given: unknown, resolve: Resolve, followed: unknown[] = []): unknown => {
  if (!isObject(given)) return given || { type: "null" };
  const node = without(checkMovable(given), OWN_KEYWORDS);
  const { $ref } = node;
  if ($ref && isObject(resolve($ref)) && !followed.includes($ref)) {
    return orNull(inline(node, resolve), resolve, [...followed, $ref]);
  }
  const isStrict = STRICT_KEYWORDS.some((keyword) => keyword in node);
  const rest = without(node, isStrict ? [...STRICT_KEYWORDS, ...COMPANIONS] : []);
  const moved = isStrict && { anyOf: [without(node, Object.keys(rest))] };
  return withNullInLists({ ...rest, ...moved }, (member) => orNull(member, resolve, followed));
};

export type OrNull<Given, Document, Followed = never> =
  Given extends Indexable ? NodeOrNull<WithoutKeys<Given, OwnKeyword>, Document, Followed>
  : Given extends false ? { type: "null" }
  : Given;

type NodeOrNull<
  Node extends Indexable,
  Document,
  Followed,
  Found = Target<Exclude<ValueIn<Node, "$ref">, Followed>, Document>,
> =
  keyof Node & StrictKeyword extends never ? WithNullInLists<Node, Document, Followed>
  : [Extract<Found, object>] extends [never] ?
    WithNullInLists<
      Spread<
        WithoutKeys<Node, StrictKeyword | Companion>,
        { anyOf: [Solid<Only<Node, StrictKeyword | Companion>>] }
      >,
      Document,
      Followed
    >
  : Opaque<OrNull<Inlined<Node, Found>, Document, Followed | Node["$ref"]>>;

/** A reference that stands alone is a piece of another document, so `#` is not itself. */
export const isLoneReference = (schema: unknown): schema is JSONObject =>
  isObject(schema) && Object.keys(schema).join() === "$ref";

export type IsLoneReference<Schema> =
  [keyof Schema, "$ref"] extends ["$ref", keyof Schema] ? true : false;
