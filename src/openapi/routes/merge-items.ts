import { unique } from "../../rewrite/json.js";
import { booleanNode, namesIn, nodesIn, type SchemaNode } from "../../rewrite/node.js";
import { oncePer } from "../../rewrite/cached.js";
import { type InnerReading, isFalse, valuesUnder } from "./pieces.js";

const ifItFits = oncePer((node: SchemaNode): SchemaNode => ({ if: node, then: node }));

const tupleOf = ({ prefixItems, items }: SchemaNode): SchemaNode[] =>
  prefixItems ?? (Array.isArray(items) ? items : []);

const restOf = ({ items, additionalItems }: SchemaNode): SchemaNode | undefined =>
  Array.isArray(items) ? additionalItems : items;

/** Each item is written by all that the pieces say of its place. */
export const arrayKeywords = (
  pieces: SchemaNode[],
  isArrayType: boolean,
  { schemaFor, holdsSecret }: InnerReading,
): SchemaNode => {
  const length = Math.max(0, ...pieces.map((piece) => tupleOf(piece).length));
  const stated = nodesIn(pieces.map(restOf));
  const contained = nodesIn(valuesUnder(pieces, "contains"));
  const unevaluated = nodesIn(valuesUnder(pieces, "unevaluatedItems")).map((node) =>
    contained.length && !isFalse(node) ? { anyOf: [...contained, node] } : node,
  );
  const rest = stated.length ? stated : unevaluated;
  const sometimes = contained.filter((node) => stated.length || holdsSecret(node)).map(ifItFits);
  const itemFor = (nodes: SchemaNode[]): SchemaNode => schemaFor([...nodes, ...sometimes]);
  const isClosed = rest.some(isFalse) && (stated.length > 0 || !contained.length);
  if (!length) {
    const described = isClosed ? rest : rest.filter((node) => !isFalse(node));
    const items = (isArrayType || described.length + sometimes.length > 0) && itemFor(described);
    return items && namesIn(items).length ? { items } : {};
  }

  // The serializer writes the items after a tuple whole, so with a secret it is told of no places.
  const isBounded =
    isClosed || valuesUnder(pieces, "maxItems").some((most) => Number(most) <= length);
  const all = unique([
    ...pieces.flatMap(tupleOf),
    ...stated,
    ...contained,
    ...nodesIn(valuesUnder(pieces, "unevaluatedItems")),
  ]);
  if (!isBounded && all.some(holdsSecret)) return { items: schemaFor([{ anyOf: [...all, {}] }]) };
  return {
    prefixItems: Array.from({ length }, (_, index) =>
      itemFor(nodesIn(pieces.map((piece) => tupleOf(piece)[index] ?? restOf(piece)))),
    ),
    // Unless it is told, the serializer throws on a longer array.
    items: isClosed || !stated.length ? booleanNode(!isClosed) : schemaFor(stated),
  };
};
