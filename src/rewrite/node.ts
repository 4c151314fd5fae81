import type { ListKeyword, NamedKeyword, SingleKeyword } from "../schema/families.js";
import { fromKeys, isObject, type JSONObject, listOf } from "./json.js";
import { matchesPattern } from "./patterns.js";

/** A reference during a rewrite. It holds on to its target, wherever either of them moves. */
export class Reference {
  constructor(
    /** The URI as it was written. */
    public text: string,
    /** The subschema that it leads to. There is none in another document or an unknown keyword. */
    public target?: SchemaNode,
    /** For a pointer that leaves the subschemas: the last one on its way, and the rest of it. */
    public beyond?: [SchemaNode, string],
  ) {}
}

/** A schema during a rewrite: an object that may be changed, whose subschemas are all objects. */
export interface SchemaNode
  extends
    JSONObject,
    Partial<Record<Exclude<SingleKeyword, "items">, SchemaNode>>,
    Partial<Record<Exclude<ListKeyword, "items">, SchemaNode[]>>,
    Partial<Record<Exclude<NamedKeyword, "dependencies">, Record<string, SchemaNode>>> {
  $ref?: Reference;
  $dynamicRef?: Reference;
  $recursiveRef?: Reference;
  items?: SchemaNode | SchemaNode[];
  dependencies?: Record<string, SchemaNode | string[]>;
  dependentRequired?: Record<string, string[]>;
  required?: string[];
}

export const REFERENCE_KEYWORDS = ["$dynamicRef", "$recursiveRef", "$ref"] as const;

/** The nodes that stand for a boolean schema, and are written as one again. */
export const booleanNodes = new WeakSet<SchemaNode>();

export const booleanNode = (accepts: boolean): SchemaNode => {
  const node = accepts ? {} : { not: {} };
  booleanNodes.add(node);
  return node;
};

/** A value for `properties` or `patternProperties` that lists `keys` and asks nothing of them. */
export const listing = (keys: string[]): Record<string, SchemaNode> =>
  fromKeys(keys, () => booleanNode(true));

/** The schemas in a keyword's value, if that is one schema or a list. */
export const nodesIn = (value: unknown): SchemaNode[] => listOf(value).filter(isObject);

/** The schemas in a keyword's value, if that holds them by name. */
export const namedNodesIn = (group: object | undefined): SchemaNode[] =>
  nodesIn(Object.values(group ?? {}));

/** The keys of a keyword's value, such as the names in `properties`. */
export const namesIn = (group: object | undefined): string[] => Object.keys(group ?? {});

/** The values of a schema's own `const` or `enum`, if it has either. */
export const listedBy = (node: SchemaNode): unknown[] | undefined =>
  "const" in node ? [node.const] : (node.enum as unknown[] | undefined);

export const hasAny = (node: SchemaNode, keywords: readonly string[]): boolean =>
  keywords.some((keyword) => node[keyword] !== undefined);

/** Removes keywords from `node`, and returns those that it had as a schema of their own. */
export const take = (node: SchemaNode, ...keywords: string[]): SchemaNode => {
  const taken: SchemaNode = {};
  for (const keyword of keywords) {
    if (node[keyword] !== undefined) taken[keyword] = node[keyword];
    if (keyword in node) Reflect.deleteProperty(node, keyword);
  }
  return taken;
};

/** Like {@link take}, with what must stand beside them: a `discriminator`, and ajv-errors' messages. */
export const takeWithCompanions = (node: SchemaNode, keywords: string[]): SchemaNode => {
  const taken = take(node, ...keywords);
  const messages = isObject(node.errorMessage) ? take({ ...node.errorMessage }, ...keywords) : {};
  if (namesIn(messages).length) taken.errorMessage = messages;
  if (taken.oneOf && isObject(node.discriminator)) {
    const tag = node.discriminator.propertyName as string;
    Object.assign(taken, take(node, "discriminator"));
    if (node.required?.includes(tag)) {
      taken.required = [tag];
      node.required = node.required.filter((name) => name !== tag);
      if (!node.required.length) delete node.required;
    }
  }
  return taken;
};

/** Has the message that ajv-errors gives for one keyword follow it into another. */
export const renameMessage = (node: SchemaNode, old: string, keyword: string): void => {
  if (!isObject(node.errorMessage) || !(old in node.errorMessage)) return;
  const { [old]: message, ...others } = node.errorMessage;
  node.errorMessage = { [keyword]: message, ...others };
};

/** Adds a member to `allOf`. */
export const addMember = (node: SchemaNode, member: SchemaNode): void => {
  node.allOf = [...listOf(node.allOf), member];
};

/** Adds keywords to `node`, or to one more member of `allOf` if one of their places is taken. */
export const addKeywords = (node: SchemaNode, keywords: SchemaNode): void => {
  if (hasAny(node, Object.keys(keywords))) addMember(node, keywords);
  else Object.assign(node, keywords);
};

export const propertyOf = ({ properties }: SchemaNode, name: string): SchemaNode | undefined =>
  properties && Object.hasOwn(properties, name) ? properties[name] : undefined;

/** The schemas that a schema's own keywords apply to the property `name`. */
export const schemasOfProperty = (node: SchemaNode, name: string): unknown[] => {
  const matching = Object.entries(node.patternProperties ?? {})
    .filter(([pattern]) => matchesPattern(pattern, name))
    .map(([, schema]) => schema);
  const declared = nodesIn([propertyOf(node, name), ...matching]);
  return declared.length ? declared : [node.additionalProperties];
};
