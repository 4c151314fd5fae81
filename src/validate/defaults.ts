import { oncePer } from "../rewrite/cached.js";
import { looksAt } from "../rewrite/defaults.js";
import { isObject, type JSONObject, listOf, unique } from "../rewrite/json.js";
import { propertyOf } from "../rewrite/node.js";
import {
  allFrom,
  EVERY_SUBSCHEMA,
  keysIn,
  type Reach,
  reachOf,
  type WalkRules,
} from "./walk/reach.js";
import { type Subschema, UNKNOWN } from "./walk/subschema.js";

// Ajv runs references, `const`, `enum` and the combinators before it fills the defaults beside
// them, so data could pass and then be filled into data that would not. A parser fills those first.

/** Follows the subschemas that always apply. `nullable` may have put some under a test for `null`. */
const CERTAIN: WalkRules = {
  beside: (one) =>
    one.conjuncts().concat(one.under("if")[0]?.keywords.const === null ? one.under("else") : []),
  inside: (one, key) => one.inside(key),
};

/** Follows whatever may test a value. A comparison with an object may look at any part of it. */
const POSSIBLE: WalkRules = {
  beside: (one) => {
    const compared = [one.keywords.const, ...listOf(one.keywords.enum)];
    const isDeep = compared.some((value) => value && typeof value === "object");
    return [...(isDeep ? [UNKNOWN] : []), ...EVERY_SUBSCHEMA.beside(one)];
  },
  inside: (one, key) => one.maybeInside(key),
};

const defaultOf = (one: Subschema, name: string): unknown =>
  propertyOf(one.keywords, name)?.default;

/** What a search for defaults needs of a subschema. Many parsers may share one large document. */
const factsOf = /* @__PURE__ */ oncePer((one: Subschema) => {
  const inner = one.allInside();
  const others = [
    ...POSSIBLE.beside(one),
    ...one.allUnder("patternProperties"),
    ...one.under("contains"),
  ];
  return {
    next: [...CERTAIN.beside(one), ...inner],
    isShared: others.length + Math.min(inner.length, 1) > 1,
    hasDefault: one.keysOf("properties").some((name) => defaultOf(one, name) !== undefined),
  };
});

/** Whether some default is for a value that several subschemas have a say in, or lies inside one. */
const hasSharedDefault = (root: Subschema): boolean => {
  const below = (starts: Subschema[]) => allFrom(starts, (one) => factsOf(one).next);
  const shared = below([root]).filter((one) => factsOf(one).isShared);
  return below(shared).some((one) => factsOf(one).hasDefault);
};

/** The defaults of a value that cannot wait: another subschema looks first, or may look inside. */
const urgentDefaults = /* @__PURE__ */ oncePer((certain: Reach) =>
  oncePer(({ subschemas }: Reach) =>
    unique(certain.subschemas.flatMap((one) => one.keysOf("properties"))).flatMap((name) => {
      const givesDefault = (one: Subschema) => defaultOf(one, name) !== undefined;
      const giver = certain.subschemas.find(givesDefault);
      if (!giver) return [];
      const value = defaultOf(giver, name);
      const earlier = subschemas.slice(0, subschemas.indexOf(giver));
      const isUrgent =
        earlier.some((one) => looksAt(one.keywords, name) && !givesDefault(one)) ||
        (value && typeof value === "object" && !earlier.some(givesDefault));
      return isUrgent ? { name, text: JSON.stringify(value) } : [];
    }),
  ),
);

/** Is handed each property that has such a default, with the default as JSON. */
type DefaultVisitor = (object: JSONObject, name: string, text: string) => void;

/** A walk that visits the urgent defaults in some data, outer ones first, if the schema has any. */
export const walkOfDefaults = (
  root: Subschema,
): ((data: unknown, visit: DefaultVisitor) => void) | undefined => {
  if (!hasSharedDefault(root)) return undefined;
  const walk = (value: unknown, certain: Reach, possible: Reach, visit: DefaultVisitor): void => {
    if (certain.subschemas.length === 0) return;
    if (isObject(value)) {
      for (const { name, text } of urgentDefaults(certain)(possible)) visit(value, name, text);
    }
    for (const key of keysIn(value)) {
      const inner = (value as JSONObject)[key];
      if (typeof inner === "object") walk(inner, certain.inside(key), possible.inside(key), visit);
    }
  };
  const [certain, possible] = [reachOf(root, CERTAIN), reachOf(root, POSSIBLE)];
  return (data, visit) => walk(data, certain, possible, visit);
};
