// A route's schemas as nodes that refer to each other directly. `rewriteSchema` works out each
// subschema's address after each rule, which costs more than Fastify's compilation of the result.

import { inDialect } from "../../rewrite/dialect.js";
import { toDraft07 } from "../../rewrite/dialects/draft-07.js";
import { toDraft2020 } from "../../rewrite/dialects/draft-2020-12.js";
import type { JSONObject } from "../../rewrite/json.js";
import {
  booleanNode,
  booleanNodes,
  hasAny,
  Reference,
  type SchemaNode,
} from "../../rewrite/node.js";
import { nullableAsType } from "../../rewrite/nullable.js";
import { NO_BASE, type SchemaPlace } from "../../rewrite/places.js";
import { mapSubschemas } from "../../rewrite/subschemas.js";
import { cached, oncePer } from "../../rewrite/cached.js";
import { lastKeyIn } from "../description.js";
import type { ReadSchema } from "../schemas/standalone.js";

/** The place of a node as a document of its own, for the rules that ask for one. */
export const placeOf = (node: SchemaNode): SchemaPlace => ({
  node,
  parent: undefined,
  keyword: "",
  draft: 2020,
  resource: node,
  base: NO_BASE,
  addresses: [],
});

/** The nodes for what was read: its root first, and all that are new. `models` gains the definitions. */
export const linked = (
  { root, definitions }: ReadSchema,
  models = new Map<string, SchemaNode>(),
): [SchemaNode, ...SchemaNode[]] => {
  const added: SchemaNode[] = [];
  const fill = (node: SchemaNode, written: JSONObject): SchemaNode => {
    added.push(node);
    const children = mapSubschemas(written, (child) =>
      typeof child === "boolean" ? booleanNode(child) : fill({}, child),
    );
    const { $ref } = written;
    if (typeof $ref === "string") children.$ref = new Reference($ref, models.get($ref));
    return Object.assign(node, children);
  };

  const fresh = [...definitions].filter(([pointer]) => !models.has(pointer));
  for (const [pointer] of fresh) models.set(pointer, {});
  fill({}, root);
  for (const [pointer, written] of fresh) fill(models.get(pointer) as SchemaNode, written);
  return added as [SchemaNode];
};

/** What these come to in draft 7 depends on other schemas, or is an error that names their place. */
const NEEDS_DOCUMENT = ["unevaluatedProperties", "unevaluatedItems", "minContains", "maxContains"];

/** The other keywords that the reader keeps, and that draft 7 lacks or reads in its own way. */
const CHANGED = [
  "$ref",
  "nullable",
  "example",
  "exclusiveMinimum",
  "exclusiveMaximum",
  "prefixItems",
  "additionalItems",
  "dependentRequired",
  "dependentSchemas",
];

/** A node's own keywords in draft 7. */
const inDraft7 = oncePer((node: SchemaNode): SchemaNode => {
  if (!hasAny(node, CHANGED)) return node;
  const copy = { ...node, ...(node.anyOf && { anyOf: [...node.anyOf] }) };
  const place = placeOf(copy);
  toDraft2020(copy, place);
  nullableAsType(copy);
  toDraft07(copy, place);
  return copy;
});

type Replacement = (node: SchemaNode) => SchemaNode;

const writtenWith = (root: SchemaNode, step: Replacement): JSONObject => {
  const names = new Map<SchemaNode, string>();
  const taken = new Set<string>();
  const nameOf = (target: SchemaNode, text: string): string =>
    cached(names, target, () => {
      let name = lastKeyIn(text) || "schema";
      while (taken.has(name)) name += `_${taken.size}`;
      taken.add(name);
      return name;
    });

  const copyOf = (original: SchemaNode): JSONObject => {
    const node = step(original);
    const copy = mapSubschemas(node, (subschema) => {
      const child = subschema as SchemaNode;
      return booleanNodes.has(child) ? !child.not : copyOf(child);
    });
    if (node.$ref?.target) copy.$ref = `#/definitions/${nameOf(node.$ref.target, node.$ref.text)}`;
    return copy;
  };

  const result = copyOf(root);
  // A map visits what is added to it during the loop, so long chains of models need no deep stack.
  const definitions = Array.from(names, ([target, name]) => [name, copyOf(target)]);
  return definitions.length ? { ...result, definitions: Object.fromEntries(definitions) } : result;
};

/**
 * A schema of draft 7 for `root`, with the definitions that it reaches. No node is changed.
 * `replace` gives the node to write in the place of another.
 */
export const writtenInDraft7 = (
  root: SchemaNode,
  replace: Replacement = (node) => node,
): JSONObject => {
  let needsDocument = false;
  const schema = writtenWith(root, (original) => {
    const node = replace(original);
    needsDocument ||= hasAny(node, NEEDS_DOCUMENT);
    return needsDocument ? {} : inDraft7(node);
  });
  return needsDocument ? inDialect(writtenWith(root, replace), "draft-07") : schema;
};
