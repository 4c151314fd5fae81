import { escapeKey, type JSONObject, listOf, unescapeKey } from "../../rewrite/json.js";
import { matchesPattern } from "../../rewrite/node.js";
import { NO_BASE, resolveUri } from "../../rewrite/places.js";
import type { AjvEnvironment } from "./compiled.js";

/** A subschema, with what it takes to follow its references and to recognize its errors. */
export interface AjvPlace {
  readonly schema: JSONObject;
  /**
   * How the `schemaPath` of its errors ends. Ajv starts that path anew at each `$ref`: with the
   * reference if it has inlined the target, and otherwise with `#`.
   */
  readonly pointer: string;
  /** The schema that `#` refers to, and its URI. */
  readonly resource: unknown;
  readonly base: string;
  readonly environment: AjvEnvironment | undefined;
}

/** `false` fails as if it had this keyword. */
const FALSE_SCHEMA: JSONObject = { "false schema": true };
const TRUE_SCHEMA: JSONObject = {};

const toObject = (schema: unknown): JSONObject =>
  schema === false ? FALSE_SCHEMA
  : schema && typeof schema === "object" ? (schema as JSONObject)
  : TRUE_SCHEMA;

/** One spelling for the URIs that Ajv takes for the same: it ignores an ending of `#` or `#/`. */
const addressOf = (uri: string, base: string): string =>
  resolveUri(uri.replace(/#\/$/, ""), base).join("#");

/** The place of a whole schema, or of one that Ajv has compiled apart. */
export const placeOf = (schema: unknown, environment?: AjvEnvironment): AjvPlace => ({
  schema: toObject(schema),
  pointer: "#",
  resource: schema,
  base: resolveUri(environment?.baseId ?? "", NO_BASE)[0],
  environment,
});

/** The subschema under a keyword, or under one key of it, if there is one. */
export const placeUnder = (
  place: AjvPlace,
  keyword: string,
  key?: string | number,
): AjvPlace | undefined => {
  const held = place.schema[keyword];
  if (held === undefined || (key !== undefined && !Object.hasOwn(toObject(held), key))) return;
  const schema = toObject(key === undefined ? held : toObject(held)[key]);
  const step = key === undefined ? "" : `/${encodeURIComponent(escapeKey(`${key}`))}`;
  const pointer = `${place.pointer}/${keyword}${step}`;
  const [base] = resolveUri(typeof schema.$id === "string" ? schema.$id : "", place.base);
  return {
    ...place,
    schema,
    pointer,
    base,
    resource: base === place.base ? place.resource : schema,
  };
};

/** Every subschema of a keyword that holds a list or a dictionary of them. */
export const placesUnder = (place: AjvPlace, keyword: string): AjvPlace[] =>
  Object.keys(toObject(place.schema[keyword])).flatMap(
    (key) => placeUnder(place, keyword, key) ?? [],
  );

const targetsByRoot = new WeakMap<AjvEnvironment, Map<string, unknown>>();

/** What Ajv found at a URI, which may be in a document that only Ajv was given. */
const compiledTarget = (root: AjvEnvironment, uri: string): unknown => {
  let targets = targetsByRoot.get(root);
  if (!targets) {
    const entries = [...Object.entries(root.refs), [root.baseId, root] as const];
    targets = new Map(entries.map(([key, target]) => [addressOf(key, NO_BASE), target]));
    targetsByRoot.set(root, targets);
  }
  return targets.get(uri);
};

/** Where the `$ref` of a subschema leads. Without Ajv's own record, only a local pointer is known. */
const placeReferredTo = (place: AjvPlace): AjvPlace | undefined => {
  const { schema, environment } = place;
  const reference = schema.$ref ?? schema.$dynamicRef ?? schema.$recursiveRef;
  if (typeof reference !== "string") return;

  if (environment) {
    // Ajv allows a dynamic reference only to the root of a resource.
    const uri = addressOf(schema.$ref ? reference : "", place.base);
    const target = compiledTarget(environment.root, uri);
    if (target instanceof environment.constructor) {
      return placeOf((target as AjvEnvironment).schema, target as AjvEnvironment);
    }
    return target === undefined ? undefined : { ...placeOf(target), pointer: reference };
  }

  if (!/^#(\/|$)/.test(reference)) return;
  const target = reference
    .split("/")
    .slice(1)
    .reduce((node, step) => toObject(node)[unescapeKey(decodeURIComponent(step))], place.resource);
  return { ...place, schema: toObject(target), pointer: "" };
};

/** The subschemas that a value must match as well as this one. */
export const conjunctsOf = (place: AjvPlace): AjvPlace[] =>
  placesUnder(place, "allOf").concat(placeReferredTo(place) ?? []);

/** A subschema with its conjuncts, and theirs. */
export const withConjuncts = (place: AjvPlace): AjvPlace[] => {
  // A map's iterator also visits the entries that are added on the way.
  const found = new Map([[place.schema, place]]);
  for (const outer of found.values()) {
    for (const inner of conjunctsOf(outer)) found.set(inner.schema, inner);
  }
  return [...found.values()];
};

export const UNION_KEYWORDS = ["anyOf", "oneOf"] as const;

/** The subschemas that `properties` and `patternProperties` have for a key. */
export const placesDeclaring = (place: AjvPlace, key: string): AjvPlace[] => [
  ...listOf(placeUnder(place, "properties", key)),
  ...Object.keys(toObject(place.schema.patternProperties))
    .filter((pattern) => matchesPattern(pattern, key))
    .flatMap((pattern) => placeUnder(place, "patternProperties", pattern) ?? []),
];

/** The subschemas that may apply to one property or item of a value. */
export const placesOfChild = (place: AjvPlace, key: string | number): AjvPlace[] => {
  const under = (keyword: string) => placeUnder(place, keyword);
  if (typeof key === "string") {
    const declaring = placesDeclaring(place, key);
    if (declaring.length > 0) return declaring;
    return listOf(under("additionalProperties") ?? under("unevaluatedProperties"));
  }
  const item =
    Array.isArray(place.schema.items) ?
      (placeUnder(place, "items", key) ?? under("additionalItems"))
    : (placeUnder(place, "prefixItems", key) ?? under("items"));
  return [item ?? under("unevaluatedItems"), under("contains")].flatMap(listOf);
};
