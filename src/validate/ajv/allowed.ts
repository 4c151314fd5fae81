import { isDataReference, listOf, typeNameOf } from "../../rewrite/json.js";
import type { Subschema } from "../walk/subschema.js";

// What a schema allows, as far as it lists it. `undefined` stands for no limit.

export type AllowedList = readonly unknown[] | undefined;

type Reader = (subschema: Subschema) => AllowedList;

/**
 * Combines what `read` finds in a schema and in those that describe the same value: what all of
 * its conjuncts allow, and what any member of a union or branch of a condition does.
 */
const combine = (start: Subschema, read: Reader): AllowedList => {
  const known = new Map<Subschema, AllowedList>();
  const within: Reader = (one) => {
    if (known.has(one)) return known.get(one);
    // A schema that leads back to itself sets no limit there.
    known.set(one, undefined);
    const branches = [...one.under("then"), ...one.under("else")];
    const unions = [one.allUnder("anyOf"), one.allUnder("oneOf"), branches[1] ? branches : []]
      .map((members) => members.map(within))
      .map((lists) => (lists.length && !lists.includes(undefined) ? lists.flat() : undefined));
    const allowed = [...one.conjuncts().map(within), ...unions].reduce(
      (left, right) =>
        left && right ? left.filter((value) => right.includes(value)) : (left ?? right),
      read(one),
    );
    known.set(one, allowed);
    return allowed;
  };
  return within(start);
};

/** The values of one schema's own `const` or `enum`. */
const ownValues: Reader = ({ keywords }) =>
  keywords.const !== undefined && !isDataReference(keywords.const) ? [keywords.const]
  : Array.isArray(keywords.enum) ? keywords.enum
  : undefined;

/** The names in one schema's own `type`, with those that they imply, or else those of its values. */
const ownTypes: Reader = (one) => {
  const { type, nullable } = one.keywords;
  if (type === undefined) return ownValues(one)?.map(typeNameOf);
  return [...listOf(type), ...(nullable === true ? ["null"] : [])].flatMap((name) =>
    name === "number" ? [name, "integer"] : name,
  );
};

export const allowedValues: Reader = (one) => combine(one, ownValues);

export const allowedTypes: Reader = (one) => combine(one, ownTypes);

/** Reads objects only, so that a `null` among the members of a union does not hide their tag. */
const combineObjects = (start: Subschema, read: Reader): AllowedList =>
  combine(start, (one) => (ownTypes(one)?.includes("object") === false ? [] : read(one)));

/** The values that a schema lists for one property. */
export const listedTags = (start: Subschema, key: string): AllowedList =>
  combineObjects(start, (one) => one.under("properties", key).map(allowedValues)[0]);

/** The values that it may have, where a closed object that lacks the property allows it none. */
export const fittingTags = (start: Subschema, key: string): AllowedList =>
  combineObjects(start, (one) => {
    const property = one.declaring(key).pop();
    if (property) return allowedValues(property);
    return one.keywords.additionalProperties === false ? [] : undefined;
  });

export const requiresKey = (start: Subschema, key: string): boolean =>
  !!combineObjects(start, (one) =>
    listOf(one.keywords.required).includes(key) ? [key] : undefined,
  );

/** The names under `properties`, in a schema and in those that describe the same value. */
export const declaredKeys = (start: Subschema): Set<string> => {
  const keys = new Set<string>();
  combine(start, (one) => void one.keysOf("properties").forEach((key) => keys.add(key)));
  return keys;
};
