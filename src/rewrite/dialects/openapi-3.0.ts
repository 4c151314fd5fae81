import { fromKeys, listOf } from "../json.js";
import {
  addKeywords,
  addMember,
  booleanNode,
  booleanNodes,
  namesIn,
  nodesIn,
  Reference,
  type SchemaNode,
  take,
} from "../node.js";
import { NO_BASE, resolveUri, type SchemaPlace } from "../places.js";
import { activeKeywords } from "./annotations.js";
import { BOUNDS } from "./draft-2020-12.js";
import { Inexpressible } from "./inexpressible.js";

const acceptsAll = (node: SchemaNode): boolean => !activeKeywords(node).length;

const acceptsNothing = (node: SchemaNode | undefined): boolean =>
  !!node?.not && acceptsAll(node.not);

/** The keywords for one type. OpenAPI wants `items` beside `type: "array"`. */
const ofType = (type: unknown, nullable: boolean): SchemaNode => ({
  type,
  ...(nullable && { nullable }),
  ...(type === "array" && { items: {} }),
});

const lowerType = (node: SchemaNode): void => {
  if (!node.type) return;
  const types = listOf(take(node, "type").type);
  const members = types
    .filter((type) => type !== "null")
    .map((type) => ofType(type, types.includes("null")));
  if (members.length === 1) Object.assign(node, members[0], take(node, "items"));
  else addKeywords(node, members.length ? { anyOf: members } : { enum: [null] });
};

const lowerBounds = (node: SchemaNode): void => {
  for (const [bound, exclusive, sign] of BOUNDS) {
    const limit = take(node, exclusive)[exclusive];
    if (typeof limit === "number" && !(sign * Number(node[bound]) > sign * limit)) {
      Object.assign(node, { [bound]: limit, [exclusive]: true });
    }
  }
};

const textOf = (node: SchemaNode): string =>
  JSON.stringify(node, (_, value) => (value instanceof Reference ? value.text : value));

/** A tuple is a plain array if all its positions have the same schema. */
const lowerTuple = (node: SchemaNode, place: SchemaPlace): void => {
  const { items } = node;
  if (!Array.isArray(items)) return;
  const { additionalItems = {} } = take(node, "additionalItems");
  let most = Number(node.maxItems ?? Infinity);
  if (acceptsNothing(additionalItems)) node.maxItems = most = Math.min(most, items.length);
  const [first = {}, ...others] = [...items, additionalItems].slice(0, most);
  if (others.some((other) => textOf(other) !== textOf(first)))
    throw new Inexpressible("tuple", place);
  node.items = first;
};

/** The strings that `node` accepts, if it lists them and asks nothing else. */
const listedNames = (node: SchemaNode): unknown[] | undefined => {
  if (acceptsNothing(node)) return [];
  const keywords = activeKeywords(node).filter(
    (keyword) => keyword !== "type" || node.type !== "string",
  );
  if (keywords.length !== 1) return undefined;
  if ("const" in node) return [node.const];
  if (node.enum) return listOf(node.enum);
  const lists = nodesIn(node.anyOf).map(listedNames);
  return lists.length && lists.every(Boolean) ? lists.flat() : undefined;
};

const lowerPropertyNames = (node: SchemaNode, place: SchemaPlace): void => {
  const { propertyNames } = take(node, "propertyNames");
  const schema =
    (propertyNames && activeKeywords(propertyNames).length === 1 && propertyNames.$ref?.target) ||
    propertyNames;
  const saysOnlyString = (keyword: string) => keyword === "type" && schema?.type === "string";
  if (!schema || activeKeywords(schema).every(saysOnlyString)) return;
  const names = listedNames(schema)?.filter((name): name is string => typeof name === "string");
  if (!names) throw new Inexpressible("propertyNames", place);
  addMember(node, {
    properties: fromKeys(names, () => ({})),
    additionalProperties: booleanNode(false),
  });
};

const lowerPatterns = (node: SchemaNode, place: SchemaPlace): void => {
  const { patternProperties = {} } = take(node, "patternProperties");
  const coversAll = (pattern: string): boolean => ["", ".*", "^.*"].includes(pattern);
  if (namesIn(patternProperties).some(coversAll)) delete node.additionalProperties;
  for (const [pattern, schema] of Object.entries(patternProperties)) {
    if (coversAll(pattern)) addMember(node, { additionalProperties: schema });
    else if (!acceptsAll(schema) || !acceptsAll(node.additionalProperties ?? {})) {
      throw new Inexpressible("patternProperties", place);
    }
  }
};

/** Says `if`, `dependencies` and `contains` with `anyOf` and `not`. */
const lowerConditions = (node: SchemaNode): void => {
  const {
    if: test,
    then,
    else: otherwise,
    dependencies = {},
    contains,
  } = take(node, "if", "then", "else", "dependencies", "contains");
  if (test && then) addKeywords(node, { anyOf: [{ not: test }, then] });
  if (test && otherwise) addKeywords(node, { anyOf: [test, otherwise] });
  for (const [name, demand] of Object.entries(dependencies)) {
    const absent = { not: { type: "object", required: [name] } };
    if (!Array.isArray(demand)) addKeywords(node, { anyOf: [absent, demand] });
    else if (demand.length) addKeywords(node, { anyOf: [absent, { required: demand }] });
  }
  if (contains) addKeywords(node, { not: { type: "array", items: { not: contains } } });
};

/**
 * Rewrites a draft 7 schema as a Schema Object of OpenAPI 3.0. That has no identifiers, so whatever
 * definitions are in use come back under the root's `definitions`.
 */
export const toOpenApi30 = (node: SchemaNode, place: SchemaPlace): void => {
  if (place.keyword !== "additionalProperties") booleanNodes.delete(node);
  take(
    node,
    "$id",
    "$comment",
    "$defs",
    "definitions",
    "contentEncoding",
    "contentMediaType",
    "contentSchema",
  );
  const [example] = listOf(take(node, "examples").examples);
  if (example !== undefined) node.example = example;
  if (node.required?.length === 0) delete node.required;
  if ("const" in node) addKeywords(node, { enum: [take(node, "const").const] });

  lowerTuple(node, place);
  lowerType(node);
  lowerBounds(node);
  lowerPropertyNames(node, place);
  lowerPatterns(node, place);
  lowerConditions(node);

  const { $ref } = node;
  if (!$ref) return;
  if (!$ref.target && !$ref.beyond && !place.base.startsWith(NO_BASE)) {
    // Its base goes with `$id`.
    const [document] = resolveUri($ref.text, place.base);
    $ref.text = [document, ...$ref.text.split("#").slice(1)].join("#");
  }
  // Nothing may stand beside `$ref`, and the root may gain `definitions`.
  if (namesIn(node).length > 1 || !place.parent) addMember(node, take(node, "$ref"));
};
