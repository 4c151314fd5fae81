import { oncePer } from "../../rewrite/cached.js";
import { type JSONObject, unescapeKey } from "../../rewrite/json.js";
import { draftNamedBy, idOf, NO_BASE, placesIn, resolveUri } from "../../rewrite/places.js";
import { indexOf, locate } from "../../rewrite/references.js";
import { type AjvEnvironment, isFromAjv } from "../ajv/compiled.js";
import { remember } from "./remember.js";
import { type Resolver, Subschema } from "./subschema.js";

/** Ajv ignores an ending of `#/`. */
const trimmed = (reference: string): string => reference.replace(/#\/$/, "#");

const addressOf = (uri: string, base: string): string => resolveUri(trimmed(uri), base).join("#");

const targetsOf = /* @__PURE__ */ oncePer<AjvEnvironment, Map<string, unknown>>(() => new Map());

/** A schema that Ajv has compiled. Its record of each reference covers other documents too. */
const compiledByAjv: (environment: AjvEnvironment) => Subschema = /* @__PURE__ */ oncePer(
  ({ schema, baseId, root }) => {
    const resolve: Resolver = (reference, base) => {
      const address = addressOf(reference, base);
      const targets = targetsOf(root);
      // The record grows as other schemas come to use the document.
      if (!targets.has(address)) {
        for (const [uri, target] of Object.entries({ ...root.refs, [root.baseId]: root })) {
          targets.set(addressOf(uri, NO_BASE), target);
        }
      }
      const target = targets.get(address);
      if (target instanceof root.constructor) return compiledByAjv(target as AjvEnvironment);
      return target === undefined ? target : new Subschema(target, [reference], base, resolve);
    };
    return new Subschema(schema, ["#"], resolveUri(baseId, NO_BASE)[0], resolve);
  },
);

/** A schema of which no record is at hand, so that only its own document is known. */
const standingAlone = (schema: JSONObject): Subschema => {
  const index = indexOf(placesIn(schema));
  const targets = new Map<string, Subschema | undefined>();
  const resolve: Resolver = (reference, base) =>
    remember(targets, `${base} ${reference}`, () => {
      const [place, rest = ""] = locate(index, trimmed(reference), base);
      const target = rest
        .split("/")
        .slice(1)
        .reduce<unknown>((outer, step) => Object(outer)[unescapeKey(step)], place?.node);
      return place && new Subschema(target, [reference, "#"], place.base, resolve);
    });
  return new Subschema(
    schema,
    ["#"],
    resolveUri(idOf(schema, draftNamedBy(schema.$schema)), NO_BASE)[0],
    resolve,
  );
};

/** Where a walk starts, for the function that was compiled from `schema`. */
export const rootOf = (validate: object, schema: unknown): Subschema =>
  isFromAjv(validate) ? compiledByAjv(validate.schemaEnv) : standingAlone(schema as JSONObject);
