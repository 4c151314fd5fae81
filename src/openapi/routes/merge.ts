import { allowsType, fromKeys, listOf, unique } from "../../rewrite/json.js";
import {
  booleanNode,
  booleanNodes,
  listing,
  namesIn,
  nodesIn,
  type SchemaNode,
  take,
} from "../../rewrite/node.js";
import { escapePattern } from "../../rewrite/patterns.js";

/** How the schemas of a property or an item are read in their turn. */
export interface InnerReading {
  /** The one schema for a value that all of `nodes` apply to. */
  schemaFor: (nodes: SchemaNode[]) => SchemaNode;
  /** The keywords of a schema and of those that always apply with it. */
  piecesOf: (node: SchemaNode) => SchemaNode[];
}

const REBUILT = [
  "properties",
  "required",
  "patternProperties",
  "additionalProperties",
  "unevaluatedProperties",
  "prefixItems",
  "items",
  "additionalItems",
  "unevaluatedItems",
];

/** These only refuse values, and the serializer or its draft 7 would throw on them. */
const UNREADABLE = ["dependencies", "dependentSchemas", "contains", "minContains", "maxContains"];

const valuesUnder = (pieces: SchemaNode[], keyword: string): unknown[] =>
  pieces.map((piece) => piece[keyword]).filter((value) => value !== undefined);

/** The schemas that the pieces have for each key of `properties` or `patternProperties`. */
const groupsUnder = (pieces: SchemaNode[], keyword: string): Map<string, SchemaNode[]> => {
  const groups = new Map<string, SchemaNode[]>();
  for (const [key, node] of valuesUnder(pieces, keyword).flatMap((one) =>
    Object.entries(one ?? {}),
  )) {
    groups.set(key, [...listOf(groups.get(key)), ...nodesIn(node)]);
  }
  return groups;
};

/** The members that all the lists allow. A contradiction leaves the last list. */
const common = (
  lists: unknown[],
  allows: (list: unknown[], member: unknown) => boolean,
): unknown[] => {
  const all = lists.map(listOf);
  const shared = unique(all.flat()).filter((one) => all.every((list) => allows(list, one)));
  return shared.length ? shared : listOf(lists.at(-1));
};

const isFalse = (node: SchemaNode): boolean => booleanNodes.has(node) && !!node.not;

/** The pattern of the keys that match `pattern` and are not among `names`. */
const except = (names: string[], pattern: string): string =>
  `^(?!(?:${names.map(escapePattern).join("|")})$)${pattern && `[\\s\\S]*?(?:${pattern})`}`;

/**
 * The keywords that say which keys of an object are written. The serializer writes only those that
 * a schema lists, so a free-form object is opened, and a name that is only required is listed.
 */
const objectKeywords = (
  pieces: SchemaNode[],
  isObjectType: boolean,
  { schemaFor, piecesOf }: InnerReading,
): SchemaNode => {
  const declared = groupsUnder(pieces, "properties");
  const patterns = groupsUnder(pieces, "patternProperties");
  const additional = valuesUnder(pieces, "additionalProperties");
  const others = nodesIn(
    additional.length ? additional : valuesUnder(pieces, "unevaluatedProperties"),
  );
  const isClosed = others.some(isFalse);
  const isFreeForm = isObjectType && !declared.size && !patterns.size && !others.length;
  const rest = isFreeForm ? booleanNode(true) : others.length && !isClosed && schemaFor(others);

  const isHidden = (name: string): boolean =>
    listOf(declared.get(name))
      .flatMap(piecesOf)
      .some(({ writeOnly }) => writeOnly);
  const hidden = [...declared.keys()].filter(isHidden);
  const shown = [...declared.keys()].filter((name) => !isHidden(name));
  const required = unique(valuesUnder(pieces, "required").flat() as string[]).filter(
    (name) => !isHidden(name),
  );
  const properties = {
    ...fromKeys(shown, (name) => schemaFor(listOf(declared.get(name)))),
    ...(!rest && !patterns.size && listing(required.filter((name) => !declared.has(name)))),
  };

  // No keyword has the serializer skip a name, so the rules for other keys have to pass it by.
  const named = [...shown, ...hidden];
  const byPattern = [...patterns].map(([pattern, nodes]) => [
    hidden.length ? except(named, pattern) : pattern,
    schemaFor(nodes),
  ]);
  if (rest && hidden.length) byPattern.push([except(named, ""), rest]);
  // In a union, a closed member must still fit a value that has its hidden properties.
  const closing =
    !hidden.length ?
      { additionalProperties: booleanNode(false) }
    : !patterns.size && { propertyNames: { enum: [...namesIn(properties), ...hidden] } };

  return {
    ...(namesIn(properties).length && { properties }),
    ...(required.length && { required }),
    ...(byPattern.length && { patternProperties: Object.fromEntries(byPattern) }),
    ...(rest && !hidden.length && { additionalProperties: rest }),
    ...(isClosed && closing),
  };
};

/** A tuple is that of the last piece that has one. Otherwise each piece's `items` applies. */
const arrayKeywords = (pieces: SchemaNode[], { schemaFor }: InnerReading): SchemaNode => {
  const tuple = pieces
    .filter(({ prefixItems, items }) => prefixItems || Array.isArray(items))
    .at(-1);
  const items = nodesIn(valuesUnder(pieces, "items"));
  if (!tuple) return items.length ? { items: schemaFor(items) } : {};

  const flat = (node: SchemaNode): SchemaNode =>
    booleanNodes.has(node) ? node : schemaFor([node]);
  const [after] = nodesIn(tuple.prefixItems ? tuple.items : tuple.additionalItems);
  return {
    prefixItems: nodesIn(tuple.prefixItems ?? tuple.items).map(flat),
    ...(after && { items: flat(after) }),
  };
};

/**
 * One schema that has the serializer write what all the pieces describe, less what is `writeOnly`.
 * Where two give a keyword such as `default` or `format`, the later wins.
 */
export const mergeKeywords = (pieces: SchemaNode[], inner: InnerReading): SchemaNode => {
  const merged: SchemaNode = Object.assign({}, ...pieces);
  take(merged, ...REBUILT, ...UNREADABLE);

  const types = common(valuesUnder(pieces, "type"), (list, name) => allowsType(list, `${name}`));
  if (merged.type) merged.type = types.length > 1 ? types : types[0];
  const values = common(valuesUnder(pieces, "enum"), (list, value) => list.includes(value));
  if (merged.enum) merged.enum = values;
  return {
    ...merged,
    ...objectKeywords(pieces, types.includes("object"), inner),
    ...arrayKeywords(pieces, inner),
  };
};
