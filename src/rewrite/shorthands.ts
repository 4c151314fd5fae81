import { listOf, unique } from "./json.js";
import {
  addKeywords,
  addMember,
  booleanNode,
  listing,
  namesIn,
  nodesIn,
  renameMessage,
  type SchemaNode,
  take,
} from "./node.js";
import { isMap } from "./subschemas.js";

/** The strings that the `keys` of a map lists in place. */
const listedKeys = (keys: SchemaNode): string[] => [
  ...[keys.const, ...listOf(keys.enum)].filter((key): key is string => typeof key === "string"),
  ...[keys.union, keys.anyOf, keys.oneOf].flatMap(nodesIn).flatMap(listedKeys),
];

const expandMap = (node: SchemaNode): void => {
  const { keys, values, partial } = take(node, "keys", "values", "partial");
  node.type =
    Array.isArray(node.type) ?
      unique(node.type.map((type) => (type === "map" ? "object" : type)))
    : "object";

  if (keys) {
    addKeywords(node, { propertyNames: keys });
    const listed = partial ? [] : listedKeys(keys);
    if (listed.length) node.required = unique([...listOf(node.required), ...listed]);
  }
  if (values && node.additionalProperties) {
    // `additionalProperties` sees only the names and patterns that stand beside it.
    addMember(node, {
      additionalProperties: values,
      properties: listing(namesIn(node.properties)),
      patternProperties: listing(namesIn(node.patternProperties)),
    });
  } else if (values) {
    node.additionalProperties = values;
  }
};

/**
 * Puts each shorthand in the place of its standard keyword, or in one more member of `allOf` where
 * that place is taken. Nothing standard moves.
 */
export const expandShorthands = (node: SchemaNode): void => {
  if (isMap(node)) expandMap(node);
  if (Array.isArray(node.union)) {
    const { union } = node;
    delete node.union;
    if (!node.anyOf) renameMessage(node, "union", "anyOf");
    addKeywords(node, { anyOf: union.length ? union : [booleanNode(false)] });
  }
};
