import { fromKeys, unique } from "../../rewrite/json.js";
import {
  booleanNode,
  namesIn,
  nodesIn,
  type SchemaNode,
  schemasOfProperty,
} from "../../rewrite/node.js";
import { patternOfAll, patternOutside, withoutUnicodeFlag } from "./key-patterns.js";
import { groupsOf, outlineOf } from "./overlap.js";
import { type InnerReading, isFalse, valuesUnder } from "./pieces.js";
import { isWriteOnly, mayBeSecret } from "./secrets.js";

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
export const objectKeywords = (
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
