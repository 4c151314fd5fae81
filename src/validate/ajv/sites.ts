import { oncePer } from "../../rewrite/cached.js";
import { type JSONObject, unescapeKey } from "../../rewrite/json.js";
import { type Reach, reachOf } from "../walk/reach.js";
import type { Subschema } from "../walk/subschema.js";
import type { AjvError } from "./compiled.js";
import { subschemasAt } from "./gives-error.js";
import { type MemberChoice, type Union, unionsOf } from "./unions.js";

// Ajv lists the errors of every member of a failed union, and does not say which are whose. So the
// schema is followed along the data, through the members that each value was meant for.

/** A value that has errors, in itself or further in, or a key that `propertyNames` has refused. */
export interface Site {
  readonly parent: Site | undefined;
  readonly key: string | number | undefined;
  readonly data: unknown;
  readonly errors: AjvError[];
  /** The subschemas that apply to it, but for those in members that have been ruled out. */
  reach: Reach | undefined;
  /** Whether it is or lies in a value that has failed a union. */
  isInUnion: boolean;
  /** What became of each union that it has failed. */
  choices: readonly (MemberChoice & { readonly failure: AjvError })[];
}

const NO_CHOICES: Site["choices"] = [];

/** There may be very many, so each has all its members from the start. */
const newSite = (parent: Site | undefined, key: Site["key"], data: unknown): Site => ({
  parent,
  key,
  data,
  errors: [],
  reach: undefined,
  isInUnion: false,
  choices: NO_CHOICES,
});

const rootReachOf = /* @__PURE__ */ oncePer((root: Subschema) =>
  reachOf(root, {
    beside: (one) => [...one.conjuncts(), ...one.consequences()],
    inside: (one, key) => one.maybeInside(key),
  }),
);

const unionsIn = /* @__PURE__ */ oncePer(({ subschemas }: Reach) => subschemas.flatMap(unionsOf));

const reachOfKeys = /* @__PURE__ */ oncePer((reach: Reach) =>
  reach.of(reach.subschemas.flatMap((one) => one.under("propertyNames"))),
);

/** The keyword of the union that an error is about, if it is about one. */
export const unionKeywordOf = ({ keyword }: AjvError): string | undefined =>
  keyword === "anyOf" || keyword === "oneOf" ? keyword
  : keyword === "discriminator" ? "oneOf"
  : undefined;

/** Adds to the reach of a site the members that it was meant for, and theirs. */
const chooseMembers = (site: Site, start: Reach): Reach => {
  let reach = start;
  if (unionsIn(reach).length === 0) return reach;
  // A union's error follows those of the unions inside it, so the last one is its own.
  const failures = site.errors.filter(unionKeywordOf).reverse();
  const unions: Union[] = [...unionsIn(reach)];
  for (const { owner, keyword, statedTag, choose } of unions) {
    const failure = failures.find(
      (error) => unionKeywordOf(error) === keyword && subschemasAt(reach, error).includes(owner),
    );
    // With its `discriminator` option, Ajv reports a member's errors and none for the union.
    if (!failure && statedTag === undefined) continue;
    const { chosen, message, tag }: MemberChoice =
      failure?.params?.passingSchemas ? { chosen: [] } : choose(site.data, site.errors);
    if (failure) {
      site.choices = site.choices.concat([{ failure, chosen, message, tag }]);
      site.isInUnion = true;
    }
    if (chosen.length === 0) continue;
    reach = reach.with(chosen);
    for (const union of unionsIn(reach)) if (!unions.includes(union)) unions.push(union);
  }
  return reach;
};

/** The site of each error. */
export const traceErrors = (
  errors: readonly AjvError[],
  root: Subschema,
  data: unknown,
): Site[] => {
  const sites = new Map([["", newSite(undefined, undefined, data)]]);
  const add = (pointer: string, parent: Site, key: Site["key"], value: unknown): Site => {
    const site = newSite(parent, key, value);
    sites.set(pointer, site);
    return site;
  };
  const siteAt = (pointer: string): Site => {
    // A loop, because data may be nested more deeply than a recursive walk could follow.
    const missing: string[] = [];
    let site: Site | undefined;
    for (let rest = pointer; !(site = sites.get(rest));) {
      missing.push(rest);
      rest = rest.slice(0, Math.max(0, rest.lastIndexOf("/")));
    }
    for (const next of missing.reverse()) {
      const segment = next.slice(next.lastIndexOf("/") + 1);
      const key: string | number = Array.isArray(site.data) ? +segment : unescapeKey(segment);
      site = add(next, site, key, (site.data as JSONObject | undefined)?.[key]);
    }
    return site;
  };

  const found = errors.map((error) => {
    const { instancePath = "", propertyName } = error;
    let site = sites.get(instancePath) ?? siteAt(instancePath);
    if (propertyName !== undefined) {
      // No pointer has this escape.
      const name = `${instancePath}~2${propertyName}`;
      site = sites.get(name) ?? add(name, site, undefined, propertyName);
    }
    site.errors.push(error);
    return site;
  });
  // Each site has come after its parent.
  for (const site of sites.values()) {
    const { parent, key } = site;
    const outer = parent?.reach;
    site.isInUnion = !!parent?.isInUnion;
    site.reach = chooseMembers(
      site,
      !outer ? rootReachOf(root)
      : key === undefined ? reachOfKeys(outer)
      : outer.inside(key),
    );
  }
  return found;
};
