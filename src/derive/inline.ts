import { isObject, type JSONObject, listOf } from "../rewrite/json.js";
import { isResource, type UnnamedInside, unnameInside } from "./detach.js";
import { type Spread, type WithoutKeys, without } from "./entries.js";
import type { Resolve } from "./parts.js";

/** Beside these alone, a reference can give way to its target. */
const REMARKS = ["$ref", "title", "description", "$comment"] as const;

/** A part with the target of its reference in that one's place, or in a last member of `allOf`. */
export const inline = (node: JSONObject, resolve: Resolve): JSONObject => {
  const found = resolve(node.$ref);
  const target = isObject(found) ? unnameInside(checkMovable(found)) : found;
  const rest = without(node, ["$ref"]);
  return isObject(target) && Object.keys(without(node, REMARKS)).length === 0 ?
      { ...target, ...rest }
    : { ...rest, allOf: [...listOf(node.allOf), target] };
};

export type Inlined<Node, Found> =
  Found extends object ?
    keyof Node extends (typeof REMARKS)[number] ?
      Spread<UnnamedInside<Found>, WithoutKeys<Node, "$ref">>
    : WithMember<WithoutKeys<Node, "$ref">, UnnamedInside<Found>>
  : WithMember<WithoutKeys<Node, "$ref">, Found>;

export type WithMember<Node, Member> = Spread<
  Node,
  {
    allOf: Node extends { allOf: infer List extends readonly unknown[] } ? [...List, Member]
    : [Member];
  }
>;

/** A part loses its `$id`, so it must have no reference that depends on that. */
export const checkMovable = (part: JSONObject): JSONObject => {
  const dependent = String(part.$id).includes("/") ? /"\$ref":"(?!\w+:)/ : /"\$ref":"#/;
  if (isResource(part) && dependent.test(JSON.stringify(part))) {
    throw new TypeError(`cannot take apart "${part.$id}", which has references of its own`);
  }
  return part;
};
