import { cached, oncePer } from "../../rewrite/cached.js";
import { isDataReference, type JSONObject } from "../../rewrite/json.js";
import { NO_MESSAGE } from "../issues.js";
import { allFrom, neighboursOf } from "../walk/reach.js";
import type { Subschema } from "../walk/subschema.js";
import type { AjvError } from "./compiled.js";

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
  if (last === undefined) return NO_MESSAGE;
  return words.length > 0 ? `must be ${words.join(", ")} or ${last}` : `must be ${last}`;
};

/**
 * The messages of Ajv's that a parser improves on, with words for someone who has never seen the
 * schema. Any other is good as it is, or has been changed by the user or a plugin.
 */
const REWORDINGS: Record<string, [ajvs: RegExp, plain?: string]> = {
  type: [/^must be (?:(?:null|boolean|integer|number|string|array|object),?)+$/],
  const: [/^must be equal to constant$/],
  enum: [/^must be equal to one of the allowed values$/],
  discriminator: [/^(?:value of )?tag ".*" must be (?:string|in oneOf)$/],
  anyOf: [/^must match a schema in anyOf$/, "must have one of the allowed forms"],
  oneOf: [/^must match exactly one schema in oneOf$/, "must have exactly one of the allowed forms"],
  not: [/^must NOT be valid$/, "must not have this value"],
  uniqueItems: [/^must NOT have duplicate items \(items ##/],
  unevaluatedProperties: [
    /^must NOT have unevaluated properties$/,
    "must NOT have additional properties",
  ],
  "false schema": [/^boolean schema is false$/, "is not allowed"],
};

/** Whether an error's message has to stay as it is. */
export const isWorded = ({ keyword = "", message }: AjvError): boolean =>
  message !== undefined && !REWORDINGS[keyword]?.[0]?.test(message);

/** The subschemas that the `schemaPath` of a `const` or an `enum` may mean. */
const listingsByPath = /* @__PURE__ */ oncePer((root: Subschema) => {
  const byPath = new Map<string | undefined, JSONObject[]>();
  for (const { keywords, paths } of allFrom([root], neighboursOf)) {
    for (const keyword of ["const", "enum"].filter((each) => each in keywords)) {
      for (const path of paths) cached(byPath, `${path}/${keyword}`, () => []).push(keywords);
    }
  }
  return byPath;
});

const mustBeListed = /* @__PURE__ */ oncePer(mustBe);

/** What to say of an error that is not worded. */
export const plainMessageOf = (error: AjvError, root: Subschema): string | undefined => {
  const { keyword = "", params = {}, schemaPath, message } = error;
  const listings = ["const", "enum"].includes(keyword) && listingsByPath(root).get(schemaPath);
  // With `$data`, the values are the user's data.
  if (listings && !listings.some((listing) => isDataReference(listing[keyword]))) {
    const values = params.allowedValues ?? [params.allowedValue];
    return listings.every(({ nullable }) => nullable) ?
        mustBe([...values, null])
      : mustBeListed(values);
  }
  if (keyword === "uniqueItems") {
    const [first, second] = [params.i, params.j].map(Number).sort((a, b) => a - b);
    return `must not have the same item twice, as at indices ${first} and ${second}`;
  }
  return Array.isArray(params.type) ?
      mustBe([], params.type)
    : (REWORDINGS[keyword]?.[1] ?? message);
};
