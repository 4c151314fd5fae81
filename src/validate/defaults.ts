import { oncePer } from "../rewrite/cached.js";
import { looksAt } from "../rewrite/defaults.js";
import { isObject, type JSONObject, listOf, unique } from "../rewrite/json.js";
import { propertyOf } from "../rewrite/node.js";
import {
  allFrom,
  EVERY_SUBSCHEMA,
  keysIn,
  neighboursOf,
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

/** Follows those whose defaults Ajv fills. It ignores any under a union, `not`, `if` or `contains`. */
const FILLING: WalkRules = {
  beside: (one) => [...one.conjuncts(), ...one.consequences()],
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

/** What applies to one value, by each of the three rules above. */
interface Reaches {
  readonly certain: Reach;
  readonly filling: Reach;
  readonly possible: Reach;
}

const reachesOf = (start: Subschema): Reaches => ({
  certain: reachOf(start, CERTAIN),
  filling: reachOf(start, FILLING),
  possible: reachOf(start, POSSIBLE),
});

const reachesInside = ({ certain, filling, possible }: Reaches, key: string | number): Reaches => ({
  certain: certain.inside(key),
  filling: filling.inside(key),
  possible: possible.inside(key),
});

/** The defaults of a value that cannot wait: another subschema looks first, or may look inside. */
const urgentDefaults = ({ certain, filling, possible }: Reaches) =>
  unique(certain.subschemas.flatMap((one) => one.keysOf("properties"))).flatMap((name) => {
    const givesDefault = (one: Subschema) => defaultOf(one, name) !== undefined;
    const giver = certain.subschemas.find(givesDefault);
    if (!giver) return [];
    const value = defaultOf(giver, name);
    const earlier = possible.subschemas.slice(0, possible.subschemas.indexOf(giver));
    const fills = (one: Subschema) => givesDefault(one) && filling.subschemas.includes(one);
    const isTested = earlier.some((one) => looksAt(one.keywords, name) && !fills(one));
    const isUrgent = isTested || (value && typeof value === "object" && !earlier.some(fills));
    return isUrgent ? { name, text: JSON.stringify(value), isTested } : [];
  });

/** The properties that a subschema tests before their defaults are filled, should it apply. */
const testedEarly = /* @__PURE__ */ oncePer((one: Subschema): string[] =>
  factsOf(one).isShared && allFrom([one], CERTAIN.beside).some((part) => factsOf(part).hasDefault) ?
    urgentDefaults(reachesOf(one)).flatMap(({ name, isTested }) => (isTested ? name : []))
  : [],
);

const testedEarlyIn = /* @__PURE__ */ oncePer(({ subschemas }: Reach) =>
  unique(subschemas.flatMap(testedEarly)),
);

const urgentDefaultsOnce = /* @__PURE__ */ oncePer((certain: Reach) =>
  oncePer((filling: Reach) =>
    oncePer((possible: Reach) => urgentDefaults({ certain, filling, possible })),
  ),
);

/**
 * Is handed each property that has such a default, with the default as JSON. There is none if only
 * the validator can tell whether it applies, as in a member of a union.
 */
type DefaultVisitor = (object: JSONObject, name: string, text?: string) => void;

/** A walk that visits the urgent defaults in some data, outer ones first, if the schema has any. */
export const walkOfDefaults = (
  root: Subschema,
): ((data: unknown, visit: DefaultVisitor) => void) | undefined => {
  const isAnyTested = allFrom([root], neighboursOf).some((one) => testedEarly(one).length > 0);
  if (!isAnyTested && !hasSharedDefault(root)) return undefined;
  const walk = (value: unknown, reaches: Reaches, visit: DefaultVisitor): void => {
    const { certain, filling, possible } = reaches;
    if ((isAnyTested ? possible : certain).subschemas.every((one) => one === UNKNOWN)) return;
    if (isObject(value)) {
      const urgent = urgentDefaultsOnce(certain)(filling)(possible);
      for (const { name, text } of urgent) visit(value, name, text);
      for (const name of testedEarlyIn(possible)) visit(value, name);
    }
    for (const key of keysIn(value)) {
      const inner = (value as JSONObject)[key];
      if (typeof inner === "object") walk(inner, reachesInside(reaches, key), visit);
    }
  };
  const reaches = reachesOf(root);
  return (data, visit) => walk(data, reaches, visit);
};
