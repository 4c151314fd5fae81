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
import { EVERY_SUBSCHEMA, keysIn, type Reach, reachOf } from "./walk/reach.js";
import { onceEach } from "./walk/remember.js";

/** Rewrites only what a validator cannot read. */
const READABLE = [makeNullableReadable, expandShorthands];

/** Rewrites each `nullable` too, in a copy that a validator can hold beside the schema itself. */
const UNNAMED = [expandShorthands, nullableForValidators, /* @__PURE__ */ atRoot(dropIdentifiers)];

const misreadsNull = /* @__PURE__ */ onceEach(({ subschemas }: Reach) =>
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

const unlessThrown = <Result>(attempt: () => Result): Result | undefined => {
  try {
    return attempt();
  } catch {
    return undefined;
  }
};

/**
 * Compiles a schema, and returns what picks the checker for some data. That is the schema's own,
 * except for data with a `null` that the type allows and Ajv would refuse.
 */
export const checkersOf = (schema: JSONSchema, compile: Compile): ((data: unknown) => Checker) => {
  const text = JSON.stringify(schema);
  const readable = /"(union|map|nullable)"/.test(text) ? rewriteOnce(schema, READABLE) : schema;
  const hasNullable = /"nullable":/.test(text);
  const unnamed = () => rewriteOnce(sourceOf(schema), UNNAMED);

  let own: Checker;
  try {
    own = checkerOf(readable, compile);
  } catch (error) {
    // The validator may know the schema in its rewritten form, or hold the unreadable one by `$id`.
    for (const other of new Set([toJSONSchema(schema), hasNullable ? unnamed() : readable])) {
      const checker = other !== readable && unlessThrown(() => checkerOf(other, compile));
      if (checker) return () => checker;
    }
    throw error;
  }
  if (!hasNullable || !placesIn(readable as JSONObject).some(({ node }) => mayRefuseNull(node))) {
    return () => own;
  }

  const reach = reachOf(own.root(), EVERY_SUBSCHEMA);
  let lenient: Checker | undefined;
  // A compiler that looks functions up has none for the copy, and may say so only on first use.
  const compileLenient = (): Checker => {
    const checker = checkerOf(unnamed(), compile);
    checker.check(null);
    return checker;
  };
  return (data) =>
    holdsMisreadNull(data, reach) ? (lenient ??= unlessThrown(compileLenient) ?? own) : own;
};
