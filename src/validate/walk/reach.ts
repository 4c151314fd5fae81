import { oncePer } from "../../rewrite/cached.js";
import { unique } from "../../rewrite/json.js";
import { compilePattern } from "../../rewrite/patterns.js";
import { remember } from "./remember.js";
import type { Subschema } from "./subschema.js";

/** The subschemas that apply to one value. Like values share a reach, so a walk only looks it up. */
export interface Reach {
  /** Each comes after those that it leads to, as Ajv runs them. */
  readonly subschemas: readonly Subschema[];
  /** The reach of one property or item. */
  inside(key: string | number): Reach;
  /** The reach of the same value, if these subschemas apply as well. */
  with(more: readonly Subschema[]): Reach;
  /** The reach of a value that these subschemas apply to. */
  of(starts: readonly Subschema[]): Reach;
}

/** Which subschemas a walk follows: to the same value, and to one of its properties or items. */
export interface WalkRules {
  beside(subschema: Subschema): Subschema[];
  inside(subschema: Subschema, key: string | number): Subschema[];
}

/** `starts` and all that `next` leads to from them, each after those that it leads to. */
const closureOf = (starts: readonly Subschema[], next: WalkRules["beside"]): Subschema[] => {
  const seen = new Set<Subschema>();
  const visit = (subschema: Subschema): Subschema[] =>
    seen.size < seen.add(subschema).size ? [...next(subschema).flatMap(visit), subschema] : [];
  return starts.flatMap(visit);
};

/** The same in any order, and with no stack to overflow on a long chain of references. */
export const allFrom = (starts: Subschema[], next: WalkRules["beside"]): Subschema[] => {
  // A set's iterator also visits what is added on the way.
  const found = new Set(starts);
  for (const one of found) for (const other of next(one)) found.add(other);
  return [...found];
};

export const keyOf = (subschemas: readonly Subschema[]): string =>
  subschemas.map(({ id }) => id).join();

/** The reach of the whole data. */
export const reachOf = (root: Subschema, rules: WalkRules): Reach => {
  const reaches = new Map<string, Reach>();
  const of = (starts: readonly Subschema[]): Reach =>
    remember(reaches, keyOf(starts), () => {
      const subschemas = closureOf(starts, rules.beside);
      const keysOf = (keyword: string) => unique(subschemas.flatMap((one) => one.keysOf(keyword)));
      const names = new Set(keysOf("properties"));
      const patterns = keysOf("patternProperties").map(compilePattern);
      const positions = subschemas
        .flatMap(({ keywords }) => [keywords.prefixItems, keywords.items])
        .reduce<number>((most, list) => Math.max(most, Array.isArray(list) ? list.length : 0), 0);
      const declared = new Map<string | number, Reach>();
      const byPatterns = new Map<string, Reach>();

      const inside = (key: string | number): Reach => {
        const known = declared.get(typeof key === "number" ? Math.min(key, positions) : key);
        if (known) return known;
        const compute = () => of(subschemas.flatMap((one) => rules.inside(one, key)));
        if (typeof key === "number") return remember(declared, Math.min(key, positions), compute);
        if (names.has(key)) return remember(declared, key, compute);
        return remember(byPatterns, patterns.map((pattern) => pattern?.test(key)).join(), compute);
      };
      const widened = new Map<unknown, Reach>();
      const withMore = (more: readonly Subschema[]): Reach =>
        remember(widened, more.length === 1 ? more[0] : keyOf(more), () =>
          of([...subschemas, ...more]),
        );
      return { subschemas, inside, with: withMore, of };
    });
  return of([root]);
};

/** The keys of an object or the indices of an array. Any other value has none. */
export const keysIn = (value: unknown): Iterable<string | number> =>
  Array.isArray(value) ? value.keys()
  : typeof value === "object" && value ? Object.keys(value)
  : [];

/** Follows every subschema that may have a say in a value, in the order in which Ajv runs them. */
export const EVERY_SUBSCHEMA: WalkRules = {
  beside: (one) => [
    ...one.target(),
    ...one.under("not"),
    ...["anyOf", "oneOf", "allOf"].flatMap((keyword) => one.allUnder(keyword)),
    ...one.under("if"),
    ...one.consequences(),
  ],
  inside: (one, key) => one.maybeInside(key),
};

/** Every subschema that one leads to, for the same value or for a part of it. */
export const neighboursOf: WalkRules["beside"] = /* @__PURE__ */ oncePer((one) => [
  ...EVERY_SUBSCHEMA.beside(one),
  ...one.allInside(),
]);
