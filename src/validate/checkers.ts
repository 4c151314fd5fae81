import { oncePer } from "../rewrite/cached.js";
import type { JSONObject } from "../rewrite/json.js";
import { mayRefuseNull, nullableForValidators } from "../rewrite/nullable.js";
import { placesIn } from "../rewrite/places.js";
import { dropIdentifiers } from "../rewrite/references.js";
import { atRoot } from "../rewrite/rewrite-schema.js";
import { expandShorthands } from "../rewrite/shorthands.js";
import {
  makeNullableReadable,
  rewriteOnce,
  sourceOf,
  toJSONSchema,
} from "../rewrite/to-json-schema.js";
import type { JSONSchema } from "../schema/json-schema.js";
import { type Checker, checkerOf, type Compile } from "./checker.js";
import { blanksOf } from "./probe.js";
import { keysIn, type Reach } from "./walk/reach.js";
import { once } from "./walk/remember.js";

/** Rewrites only what a validator cannot read. */
const READABLE = [makeNullableReadable, expandShorthands];

/** Rewrites each `nullable` too, in a copy that a validator can hold beside the schema itself. */
const UNNAMED = [expandShorthands, nullableForValidators, /* @__PURE__ */ atRoot(dropIdentifiers)];

const misreadsNull = /* @__PURE__ */ oncePer(({ subschemas }: Reach) =>
  subschemas.some(({ keywords }) => mayRefuseNull(keywords)),
);

/** Whether some `null` in the data meets a `nullable` that Ajv applies to `type` alone. */
const holdsMisreadNull = (value: unknown, reach: Reach): boolean => {
  if (value === null) return misreadsNull(reach);
  for (const key of reach.subschemas.length ? keysIn(value) : []) {
    const inner = (value as JSONObject)[key];
    if (typeof inner === "object" && holdsMisreadNull(inner, reach.inside(key))) return true;
  }
  return false;
};

/** The checker of another form of the schema than the one that was `tried`, if it compiles. */
const otherChecker = (schema: JSONSchema, tried: JSONSchema, compile: Compile) => {
  try {
    return schema === tried ? undefined : checkerOf(schema, compile);
  } catch {
    return undefined;
  }
};

/** The checkers of one schema. */
interface Checkers extends Pick<Checker, "is" | "reach"> {
  /** The schema's own, except for data with a `null` that the type allows and Ajv would refuse. */
  readonly checkerFor: (data: unknown) => Checker;
}

const only = (checker: Checker): Checkers => ({ ...checker, checkerFor: () => checker });

export const checkersOf = (schema: JSONSchema, compile: Compile): Checkers => {
  const text = JSON.stringify(schema);
  const hasNullable = /"nullable":/.test(text);
  const readable =
    hasNullable || /"(union|map)"/.test(text) ? rewriteOnce(schema, READABLE) : schema;
  // A compiler that looks functions up must not be asked for a schema that it cannot know.
  const unnamed = once(() =>
    hasNullable && blanksOf(compile) ?
      otherChecker(rewriteOnce(sourceOf(schema), UNNAMED), readable, compile)
    : undefined,
  );

  let own: Checker;
  try {
    own = checkerOf(readable, compile);
  } catch (error) {
    // The validator may know the schema in its rewritten form, or hold the unreadable one by `$id`.
    const other = otherChecker(toJSONSchema(schema), readable, compile) ?? unnamed();
    if (!other) throw error;
    return only(other);
  }
  if (!hasNullable || !placesIn(readable as JSONObject).some(({ node }) => mayRefuseNull(node))) {
    return only(own);
  }
  const { reach } = own;
  const checkerFor = (data: unknown) => (holdsMisreadNull(data, reach()) && unnamed()) || own;
  return { reach, checkerFor, is: (data) => checkerFor(data).is(data) };
};
