import { oncePer } from "../rewrite/cached.js";
import type { JSONObject } from "../rewrite/json.js";
import { hasRefusedNullable, mayRefuseNull, nullableForValidators } from "../rewrite/nullable.js";
import { NO_BASE, placesIn, type SchemaPlace } from "../rewrite/places.js";
import { dropIdentifiers } from "../rewrite/references.js";
import { atRoot } from "../rewrite/rewrite-schema.js";
import { expandShorthands } from "../rewrite/shorthands.js";
import { isMap } from "../rewrite/subschemas.js";
import { rewriteOnce, sourceOf, toJSONSchema } from "../rewrite/to-json-schema.js";
import type { JSONSchema } from "../schema/json-schema.js";
import { type Checker, checkerOf, type Compile } from "./checker.js";
import type { Holder } from "./copies.js";
import { blanksOf } from "./probe.js";
import { keysIn, type Reach } from "./walk/reach.js";
import { once } from "./walk/remember.js";

/** Rewrites each `nullable`, in a copy that a validator can hold beside the schema itself. */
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

/** The checkers of one schema. */
interface Checkers extends Pick<Checker, "is" | "reach"> {
  /** Has the right checker `test` the data that `holder` has, and returns it if that fails. */
  readonly refusing: (holder: Holder, test: (checker: Checker) => boolean) => Checker | undefined;
}

const only = (checker: Checker): Checkers => ({
  ...checker,
  refusing: (_, test) => (test(checker) ? undefined : checker),
});

const isUnreadable = ({ node }: SchemaPlace): boolean =>
  Array.isArray(node.union) || isMap(node) || hasRefusedNullable(node);

/** `mayRegister` says that the compiler has further arguments, which may be a name for the schema. */
export const checkersOf = (
  schema: JSONSchema,
  compile: Compile,
  mayRegister: boolean,
): Checkers => {
  const text = JSON.stringify(schema);
  const has = (test: (place: SchemaPlace) => boolean, within: JSONSchema): boolean =>
    /"(nullable|union|map)"/.test(text) && placesIn(within as JSONObject).some(test);
  const readable = has(isUnreadable, schema) ? toJSONSchema(schema) : schema;
  // Another schema must not stay under that name.
  const compileAside: Compile = (other) => {
    const validate = compile(other);
    if (mayRegister) compile(readable);
    return validate;
  };
  const blanks = once(() => blanksOf(compileAside));
  const otherChecker = (other: JSONSchema, compileOther: Compile): Checker | undefined => {
    try {
      return other === readable ? undefined : checkerOf(other, compileOther, blanks);
    } catch {
      return undefined;
    }
  };
  // A compiler that looks functions up must not be asked for a schema that it cannot know.
  const unnamed = once(() =>
    text.includes('"nullable":') && blanks() ?
      otherChecker(rewriteOnce(sourceOf(schema), UNNAMED), compileAside)
    : undefined,
  );

  let own: Checker;
  try {
    own = checkerOf(readable, compile, blanks);
  } catch (error) {
    // The validator may know the schema in its rewritten form, or hold the unreadable one by `$id`.
    const other = otherChecker(toJSONSchema(schema), compile) ?? unnamed();
    if (!other) throw error;
    return only(other);
  }
  // `toJSONSchema` has seen to each `nullable` that stands under no `$id`.
  const isRewritten = sourceOf(readable) !== readable;
  const isMisread = ({ node, base }: SchemaPlace): boolean =>
    mayRefuseNull(node) && !(isRewritten && base === NO_BASE);
  if (!has(isMisread, readable)) return only(own);

  // The schema's own, except for data with a `null` that the type allows and Ajv would refuse.
  const checkerFor = ({ value }: Holder) =>
    (holdsMisreadNull(value, own.reach()) && unnamed()) || own;
  const refusing: Checkers["refusing"] = (holder, test) => {
    const first = checkerFor(holder);
    if (test(first)) return undefined;
    // A default or a conversion may have brought such a `null`.
    const second = first === own ? checkerFor(holder) : first;
    return second !== first && test(second) ? undefined : second;
  };
  return { reach: own.reach, refusing, is: (value) => !refusing({ value }, ({ is }) => is(value)) };
};
