import { allowsType, fromKeys, listOf, unique } from "../../rewrite/json.js";
import {
  booleanNode,
  booleanNodes,
  listing,
  namesIn,
  nodesIn,
  type SchemaNode,
  schemasOfProperty,
  take,
} from "../../rewrite/node.js";
import { patternWithout } from "../../rewrite/patterns.js";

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

/** The serializer, or its draft 7, throws on some values of these. None bears on what is written. */
const UNREADABLE = ["contains", "minContains", "maxContains", "example", "examples"];

/** From these the serializer would guess a `type`, and convert a value to it. */
const SUGGESTIVE = [
  "minLength",
  "maxLength",
  "pattern",
  "minimum",
  "maximum",
  "exclusiveMinimum",
  "exclusiveMaximum",
  "multipleOf",
];

const valuesUnder = (pieces: SchemaNode[], keyword: string): unknown[] =>
  pieces.map((piece) => piece[keyword]).filter((value) => value !== undefined);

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

/**
 * The keywords that say which keys of an object are written. The serializer writes only those that
 * a schema lists, so a free-form object is opened, and a name that is only required is listed.
 */
const objectKeywords = (
  pieces: SchemaNode[],
  isObjectType: boolean,
  { schemaFor, piecesOf }: InnerReading,
): SchemaNode => {
  const declared = unique(pieces.flatMap(({ properties }) => namesIn(properties)));
  const patterns = unique(pieces.flatMap(({ patternProperties }) => namesIn(patternProperties)));
  const additional = valuesUnder(pieces, "additionalProperties");
  const others = nodesIn(
    additional.length ? additional : valuesUnder(pieces, "unevaluatedProperties"),
  );
  const isClosed = others.some(isFalse);
  const isFreeForm = isObjectType && !declared.length && !patterns.length && !others.length;
  const rest = isFreeForm ? booleanNode(true) : others.length && !isClosed && schemaFor(others);

  // That one piece is closed does not keep out a name that another declares.
  const applyingTo = (name: string): SchemaNode[] =>
    nodesIn(pieces.flatMap((piece) => schemasOfProperty(piece, name))).filter(
      (node) => !(isFalse(node) && others.includes(node)),
    );
  const isHidden = (name: string): boolean =>
    applyingTo(name)
      .flatMap(piecesOf)
      .some(({ writeOnly }) => writeOnly);
  const hidden = declared.filter(isHidden);
  const shown = declared.filter((name) => !isHidden(name));
  const required = unique(valuesUnder(pieces, "required").flat() as string[]).filter(
    (name) => !isHidden(name),
  );
  const properties = {
    ...fromKeys(shown, (name) => schemaFor(applyingTo(name))),
    ...(!rest && !patterns.length && listing(required.filter((name) => !declared.includes(name)))),
  };

  // No keyword has the serializer skip a name, so the rules for other keys have to pass it by.
  const named = [...shown, ...hidden];
  const byPattern = patterns.map((pattern) => [
    hidden.length ? patternWithout(named, pattern) : pattern,
    schemaFor(nodesIn(pieces.map(({ patternProperties }) => patternProperties?.[pattern]))),
  ]);
  if (rest && hidden.length) byPattern.push([patternWithout(named), rest]);
  // In a union, a closed member must still fit a value that has its hidden properties.
  const closing =
    !hidden.length ?
      { additionalProperties: booleanNode(false) }
    : !patterns.length && { propertyNames: { enum: [...namesIn(properties), ...hidden] } };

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
    // Unless it is told, the serializer throws on a longer array.
    items: flat(after ?? booleanNode(true)),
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
  else take(merged, ...SUGGESTIVE);
  const values = common(valuesUnder(pieces, "enum"), (list, value) => list.includes(value));
  if (merged.enum) merged.enum = values;
  return {
    ...merged,
    ...objectKeywords(pieces, types.includes("object"), inner),
    ...arrayKeywords(pieces, inner),
  };
};
