import { isDataReference, type JSONObject, typeNameOf } from "../../rewrite/json.js";
import {
  conjunctsOf,
  placesDeclaring,
  placesUnder,
  placeUnder,
  type AjvPlace,
  UNION_KEYWORDS,
} from "./places.js";

// What a schema allows, as far as it lists it. `undefined` stands for no limit.

type AllowedList = readonly unknown[] | undefined;

/**
 * Combines what `read` finds in a schema and in those that describe the same value: what all of
 * its conjuncts allow, and what any member of a union or branch of a condition does.
 */
const combine = (
  place: AjvPlace,
  read: (place: AjvPlace) => AllowedList,
  enclosing: readonly JSONObject[] = [],
): AllowedList => {
  if (enclosing.includes(place.schema)) return undefined;
  const within = (inner: AjvPlace) => combine(inner, read, [...enclosing, place.schema]);
  const unions = [
    ...UNION_KEYWORDS.map((keyword) => placesUnder(place, keyword)),
    [placeUnder(place, "then"), placeUnder(place, "else")],
  ];
  const ofUnion = (members: (AjvPlace | undefined)[]): AllowedList => {
    const lists = members.map((member) => member && within(member));
    return lists.length === 0 || lists.includes(undefined) ? undefined : lists.flat();
  };
  return [...conjunctsOf(place).map(within), ...unions.map(ofUnion)].reduce(
    (left, right) => (left && right ? left.filter((one) => right.includes(one)) : (left ?? right)),
    read(place),
  );
};

/** The values of one schema's own `const` or `enum`. */
export const ownValues = ({ schema }: AjvPlace): AllowedList =>
  "const" in schema && !isDataReference(schema.const) ? [schema.const]
  : Array.isArray(schema.enum) ? schema.enum
  : undefined;

/** The names in one schema's own `type`, with those that they imply, or else those of its values. */
const ownTypes = (place: AjvPlace): AllowedList => {
  const { type, nullable } = place.schema;
  if (type === undefined) return ownValues(place)?.map(typeNameOf);
  return [type, nullable === true ? "null" : []]
    .flat()
    .flatMap((name) => (name === "number" ? [name, "integer"] : name));
};

export const allowedValues = (place: AjvPlace): AllowedList => combine(place, ownValues);

export const allowedTypes = (place: AjvPlace): AllowedList => combine(place, ownTypes);

/** Reads objects only, so that a `null` among the members of a union does not hide their tag. */
const combineObjects = (place: AjvPlace, read: (place: AjvPlace) => AllowedList) =>
  combine(place, (inner) => (ownTypes(inner)?.includes("object") === false ? [] : read(inner)));

/** The values that one property may have. */
export const allowedTags = (place: AjvPlace, key: string): AllowedList =>
  combineObjects(place, (inner) => {
    const property = placeUnder(inner, "properties", key);
    return property && allowedValues(property);
  });

/** Likewise, where a closed object that lacks the property allows it none. */
export const fittingTags = (place: AjvPlace, key: string): AllowedList =>
  combineObjects(place, (inner) => {
    const [property] = placesDeclaring(inner, key);
    if (property) return allowedValues(property);
    return inner.schema.additionalProperties === false ? [] : undefined;
  });

export const requiresKey = (place: AjvPlace, key: string): boolean =>
  combineObjects(place, ({ schema: { required } }) =>
    Array.isArray(required) && required.includes(key) ? [key] : undefined,
  ) !== undefined;

/** The names under `properties`, in a schema and in those that describe the same value. */
export const declaredKeys = (place: AjvPlace): string[] => {
  const keys: string[] = [];
  combine(place, ({ schema }) => void keys.push(...Object.keys(schema.properties ?? {})));
  return keys;
};

const MOST_LISTED = 50;

/** A message such as `must be "auto", 0 or boolean`. */
export const mustBe = (values: readonly unknown[], types: readonly unknown[] = []): string => {
  const words = [
    ...new Set([
      ...values.map((value) => JSON.stringify(value)),
      ...types.filter((name) => name !== "integer" || !types.includes("number")),
    ]),
  ];
  const unlisted = words.splice(MOST_LISTED).length;
  const last = unlisted > 0 ? `one of ${unlisted} more` : words.pop();
  if (last === undefined) return "must match the schema";
  return words.length > 0 ? `must be ${words.join(", ")} or ${last}` : `must be ${last}`;
};
