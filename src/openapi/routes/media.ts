import { type JSONObject, listOf, mapValues } from "../../rewrite/json.js";
import { escapePattern } from "../../rewrite/patterns.js";
import { cached } from "../../rewrite/cached.js";
import { textOf } from "../description.js";
import type { SchemasByMedia } from "./operation.js";
import { having } from "./parameters.js";

export const bareMedia = (media: string): string => media.replace(/\s*;.*/, "").toLowerCase();

export const isJson = (media: string): boolean => /[/+]json$/.test(media);

export const isForm = (media: string): boolean => /form-(urlencoded|data)$/.test(media);

export const isRange = (media: string): boolean => media.includes("*");

const patternOf = (media: string): string => media.split("*").map(escapePattern).join("[^\\s;/]+");

export const covers = (range: string, media: string): boolean =>
  new RegExp(`^${patternOf(range)}$`).test(media);

export const distinctIn = (schemas: object): unknown[] => [
  ...new Map(Object.values(schemas).map((schema) => [textOf(schema), schema])).values(),
];

/**
 * Fastify finds a schema by the bare media type in lower case, and knows no ranges. So types that
 * differ in a parameter share a union, and each of `known` gets the narrowest range that covers it.
 */
export const byBareMedia = (schemas: SchemasByMedia, known: string[]): SchemasByMedia => {
  const groups = new Map<string, unknown[]>();
  for (const [media, schema] of Object.entries(schemas)) {
    cached(groups, bareMedia(media), () => []).push(schema);
  }
  const bare = mapValues(Object.fromEntries(groups), (group) => {
    const anyOf = distinctIn(group as unknown[]);
    return anyOf.length > 1 ? { anyOf } : anyOf[0];
  });
  const covered = Object.keys(bare)
    .filter(isRange)
    .sort()
    .flatMap((range) =>
      known.filter((media) => covers(range, media)).map((media) => [media, bare[range]]),
    );
  return { ...Object.fromEntries(covered), ...bare };
};

const inAnyCase = (pattern: string): string =>
  pattern.replace(/\\.|[a-z]/g, (text) => (text[1] ? text : `[${text}${text.toUpperCase()}]`));

/** `headers`, with a `content-type` that has to be one of `media`, if that is given. */
export const withContentType = (
  headers: JSONObject | undefined,
  media: string[] | undefined,
  isRequired: boolean,
): JSONObject => {
  const listed = `^(${listOf(media).map(patternOf).join("|")})`;
  const exact = { type: "string", pattern: `${listed}(;|$)` };
  // What fails the first test fails the second too, whose pattern a client can read in the error.
  const lenient = { type: "string", if: { pattern: `${inAnyCase(listed)}\\s*(;|$)` }, else: exact };
  return {
    type: "object",
    properties: {
      ...(headers?.properties as JSONObject),
      ...(media && { "content-type": lenient }),
    },
    required: [...listOf(headers?.required), ...(isRequired ? ["content-type"] : [])],
    // Early versions of Fastify skip a body's schema unless its type is spelt exactly. They do not
    // put a nested header name in lower case either, so only they take this branch.
    ...(media && {
      if: having("Content-Type"),
      else: { properties: { "content-type": exact } },
    }),
  };
};
