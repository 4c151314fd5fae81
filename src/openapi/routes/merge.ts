import { allowsType, fromKeys, listOf, unique } from "../../rewrite/json.js";
import {
  booleanNode,
  booleanNodes,
  hasAny,
  namesIn,
  nodesIn,
  type SchemaNode,
  schemasOfProperty,
  take,
} from "../../rewrite/node.js";
import { oncePer } from "../cached.js";
import { patternOfAll, patternOutside, withoutUnicodeFlag } from "./key-patterns.js";
import { groupsOf, outlineOf } from "./overlap.js";
import { isWriteOnly, mayBeSecret, type SecretKeys } from "./secrets.js";

/** How the schemas of a property or an item are read in their turn. */
export interface InnerReading {
  /** The one schema for a value that all of `nodes` apply to. */
  schemaFor: (nodes: SchemaNode[]) => SchemaNode;
  /** The schema for a value of which nothing is said, and for one that cannot be followed. */
  whole: () => SchemaNode;
  unfollowed: () => SchemaNode;
  secrets: SecretKeys;
  /** Whether a schema leads to a `writeOnly` one. */
  holdsSecret: (node: SchemaNode) => boolean;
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

/** With none of these, the serializer writes a value whole. */
const SHAPING = ["type", "enum", "const", "not", "default", "writeOnly", ...REBUILT];

const valuesUnder = (pieces: SchemaNode[], keyword: string): unknown[] =>
  pieces.map((piece) => piece[keyword]).filter((value) => value !== undefined);

/** The members that all the lists allow. A contradiction leaves the last list. */
const common = (
  lists: unknown[],
  allows: (list: unknown[], member: unknown) => boolean,
): unknown[] => {
  if (lists.length < 2) return listOf(lists[0]);
  const all = lists.map(listOf);
  const shared = unique(all.flat()).filter((one) => all.every((list) => allows(list, one)));
  return shared.length ? shared : listOf(lists.at(-1));
};

const ifItFits = oncePer((node: SchemaNode): SchemaNode => ({ if: node, then: node }));

const isFalse = (node: SchemaNode): boolean => booleanNodes.has(node) && !!node.not;

/**
 * The schemas for keys by pattern. The serializer takes the first that matches, so patterns for
 * objects and arrays are joined first. A piece that lacks a pattern has its say through its rest.
 */
const patternSchemas = (
  pieces: SchemaNode[],
  patterns: string[],
  { schemaFor, unfollowed, holdsSecret }: InnerReading,
): [string, SchemaNode][] => {
  const applyingTo = (pattern: string): SchemaNode[] =>
    nodesIn(
      pieces.map(({ patternProperties, additionalProperties }) =>
        patternProperties ? patternProperties[pattern] : additionalProperties,
      ),
    ).filter((node) => !isFalse(node));
  const isContainer = (pattern: string): boolean =>
    applyingTo(pattern).every((node) => outlineOf(node).containers.length);
  const groups = groupsOf(patterns, (one, other) => isContainer(one) && isContainer(other));
  const isRisky = !groups && patterns.flatMap(applyingTo).some(holdsSecret);
  return (groups ?? patterns.map((pattern) => [pattern])).map((group) => [
    patternOfAll(group),
    isRisky ? unfollowed() : schemaFor(group.flatMap(applyingTo)),
  ]);
};

/**
 * The keywords that say which keys of an object are written. The serializer writes only those that
 * a schema lists, so a free-form object is opened, and a name that is only required is listed.
 */
const objectKeywords = (
  pieces: SchemaNode[],
  isObjectType: boolean,
  inner: InnerReading,
): SchemaNode => {
  const { schemaFor, whole, secrets, holdsSecret } = inner;
  const isSecret = (node: SchemaNode): boolean => holdsSecret(node) && mayBeSecret(node);
  const declared = unique(pieces.flatMap(({ properties }) => namesIn(properties)));
  const byPattern = pieces.flatMap(({ patternProperties }) =>
    Object.entries(patternProperties ?? {}),
  );
  const patterns = unique(byPattern.map(([pattern]) => pattern));
  const additional = valuesUnder(pieces, "additionalProperties");
  const others = nodesIn(
    additional.length ? additional : valuesUnder(pieces, "unevaluatedProperties"),
  );
  const isClosed = others.some(isFalse);
  const isFreeForm = isObjectType && !declared.length && !patterns.length && !others.length;
  const hasRest = isFreeForm || (others.length > 0 && !isClosed && !others.some(isSecret));
  const rest = hasRest && schemaFor(others);

  // That one piece is closed does not keep out a name that another declares.
  const applyingTo = (name: string): SchemaNode[] =>
    nodesIn(pieces.flatMap((piece) => schemasOfProperty(piece, name))).filter(
      (node) => !(isFalse(node) && others.includes(node)),
    );
  const isHidden = (name: string): boolean => applyingTo(name).some(isWriteOnly);
  const required = unique(valuesUnder(pieces, "required").flat() as string[]).filter(
    (name) => !isHidden(name),
  );
  const shown = unique([...declared, ...(!rest && !patterns.length ? required : [])]).filter(
    (name) => !isHidden(name),
  );
  const properties = fromKeys(shown, (name) => schemaFor(applyingTo(name)));

  // No keyword has the serializer skip a key, so the rules for other keys have to pass it by.
  const hidden = declared.filter(isHidden);
  const hiddenPatterns = unique(byPattern.flatMap(([key, node]) => (isSecret(node) ? [key] : [])));
  const hides = hidden.length + hiddenPatterns.length > 0;
  const shownPatterns = patterns.filter((pattern) => !hiddenPatterns.includes(pattern));
  const keyed = patternSchemas(pieces, shownPatterns, inner).map(
    ([pattern, node]): [string, SchemaNode] => [
      hides ? patternOutside([...shown, ...hidden], hiddenPatterns, pattern) : pattern,
      node,
    ],
  );
  const isFiltered = !!rest && !!rest.$ref && rest.$ref === whole().$ref;
  const isRestKeyed = !!rest && (hides || isFiltered);
  if (isRestKeyed) {
    const names = unique([...shown, ...hidden, ...(isFiltered ? secrets.names : [])]);
    const passed = unique([...patterns, ...(isFiltered ? secrets.patterns : [])]);
    keyed.push([patternOutside(names, passed), rest]);
  }
  // In a union, a closed member must still fit a value that has its hidden properties.
  const closing =
    !hides ?
      { additionalProperties: booleanNode(false) }
    : !patterns.length && { propertyNames: { enum: [...shown, ...hidden] } };

  const patternProperties = keyed.map(([pattern, node]) => [withoutUnicodeFlag(pattern), node]);
  return {
    ...(shown.length && { properties }),
    ...(required.length && { required }),
    ...(keyed.length && { patternProperties: Object.fromEntries(patternProperties) }),
    ...(rest &&
      !isRestKeyed && { additionalProperties: namesIn(rest).length ? rest : booleanNode(true) }),
    ...(isClosed && closing),
  };
};

const tupleOf = ({ prefixItems, items }: SchemaNode): SchemaNode[] =>
  prefixItems ?? (Array.isArray(items) ? items : []);

const restOf = ({ items, additionalItems }: SchemaNode): SchemaNode | undefined =>
  Array.isArray(items) ? additionalItems : items;

/** Each item is written by all that the pieces say of its place. */
const arrayKeywords = (
  pieces: SchemaNode[],
  isArrayType: boolean,
  { schemaFor, unfollowed, holdsSecret }: InnerReading,
): SchemaNode => {
  const length = Math.max(0, ...pieces.map((piece) => tupleOf(piece).length));
  const stated = nodesIn(pieces.map(restOf));
  const rest = stated.length ? stated : nodesIn(valuesUnder(pieces, "unevaluatedItems"));
  const contained = nodesIn(valuesUnder(pieces, "contains"));
  const sometimes = contained.filter((node) => rest.length || holdsSecret(node)).map(ifItFits);
  const itemFor = (nodes: SchemaNode[]): SchemaNode => schemaFor([...nodes, ...sometimes]);
  if (!length) {
    const items = (isArrayType || rest.length + sometimes.length > 0) && itemFor(rest);
    return items && namesIn(items).length ? { items } : {};
  }

  // The serializer writes the items after a tuple whole.
  const isClosed = rest.some(isFalse);
  if (!isClosed && [...rest, ...contained].some(holdsSecret)) return { items: unfollowed() };
  return {
    prefixItems: Array.from({ length }, (_, index) =>
      itemFor(nodesIn(pieces.map((piece) => tupleOf(piece)[index] ?? restOf(piece)))),
    ),
    // Unless it is told, the serializer throws on a longer array.
    items: isClosed || !rest.length ? booleanNode(!isClosed) : schemaFor(rest),
  };
};

/**
 * One schema that has the serializer write what all the pieces describe, less what is `writeOnly`.
 * Where two give a keyword such as `default` or `format`, the later wins.
 */
export const mergeKeywords = (pieces: SchemaNode[], inner: InnerReading): SchemaNode => {
  const merged: SchemaNode = Object.assign({}, ...pieces);
  if (!hasAny(merged, [...SHAPING, "contains"])) return inner.whole();
  const hasInside = hasAny(merged, [...REBUILT, "contains"]);
  take(merged, ...REBUILT, ...UNREADABLE);

  const types = common(valuesUnder(pieces, "type"), (list, name) => allowsType(list, `${name}`));
  // The first type that fits decides, and a `Date` would pass for an object.
  types.sort((one, other) => Number(other === "string") - Number(one === "string"));
  if (merged.type) merged.type = types.length > 1 ? types : types[0];
  else take(merged, ...SUGGESTIVE);
  const values = common(valuesUnder(pieces, "enum"), (list, value) => list.includes(value));
  if (merged.enum) merged.enum = values;
  if (!hasInside && !types.includes("object") && !types.includes("array")) return merged;
  return {
    ...merged,
    ...objectKeywords(pieces, types.includes("object"), inner),
    ...arrayKeywords(pieces, types.includes("array"), inner),
  };
};
