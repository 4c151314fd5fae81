import { allowsType, listOf, unique } from "../../rewrite/json.js";
import { hasAny, namesIn, type SchemaNode, take } from "../../rewrite/node.js";
import { hasInexactStep } from "../schemas/fits.js";
import { arrayKeywords } from "./merge-items.js";
import { objectKeywords } from "./merge-keys.js";
import { type InnerReading, valuesUnder } from "./pieces.js";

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

/** Later ones are tried first: the serializer takes an array for a string, and a `Date` for an object. */
const TYPE_ORDER = ["string", "array"];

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

/**
 * One schema that has the serializer write what all the pieces describe, less what is `writeOnly`.
 * Where two give a keyword such as `default` or `format`, the later wins.
 */
export const mergeKeywords = (pieces: SchemaNode[], inner: InnerReading): SchemaNode => {
  const merged: SchemaNode = Object.assign({}, ...pieces);
  if (!hasAny(merged, [...SHAPING, "contains"])) return inner.whole();
  const hasInside = hasAny(merged, [...REBUILT, "contains"]);
  take(merged, ...REBUILT, ...UNREADABLE);
  if (hasInexactStep(merged)) delete merged.multipleOf;

  const types = common(valuesUnder(pieces, "type"), (list, name) => allowsType(list, `${name}`));
  types.sort((one, other) => TYPE_ORDER.indexOf(`${other}`) - TYPE_ORDER.indexOf(`${one}`));
  if (merged.type) merged.type = types.length > 1 ? types : types[0];
  else take(merged, ...SUGGESTIVE);
  const values = common(valuesUnder(pieces, "enum"), (list, value) => list.includes(value));
  if (merged.enum) merged.enum = values;
  if (!hasInside && !types.includes("object") && !types.includes("array")) return merged;
  const object = objectKeywords(pieces, types.includes("object"), inner);
  const array = arrayKeywords(pieces, types.includes("array"), inner);
  if (merged.type) return { ...merged, ...object, ...array };

  // From these keywords too the serializer would guess a `type`.
  const when = (type: string, keywords: SchemaNode, otherwise: SchemaNode): SchemaNode =>
    namesIn(keywords).length ?
      { if: { type }, then: { ...merged, type, ...keywords }, else: otherwise }
    : otherwise;
  const others = hasAny(merged, ["enum", "const", "not"]) ? merged : inner.whole();
  return when("object", object, when("array", array, others));
};
