import type { JSONObject } from "../rewrite/json.js";
import type { Compile } from "./checker.js";

/** What Ajv's `useDefaults` replaces: the first, or with `"empty"` all three. */
export const BLANKS: readonly unknown[] = [undefined, null, ""];

/** One object for all parsers, so that a validator compiles and keeps it once. */
const PROBE = {
  type: "object",
  properties: { value: { default: true } },
  maxProperties: 1,
} as const;

const NOTHING = { not: {} } as const;

/**
 * The values that a validator replaces with a default. A compiler that looks functions up cannot
 * say: it throws, at once or on use, or gives the function of some other schema.
 */
export const blanksOf = (compile: Compile): unknown[] | undefined => {
  try {
    const validate = compile(PROBE);
    const samples = BLANKS.map((value): JSONObject => (value === undefined ? {} : { value }));
    const isOwn =
      samples.every((sample) => validate(sample) === true) && !validate({ value: 1, other: 1 });
    // One that keeps its functions by `$id` has a single one for all the schemas without.
    return isOwn && !compile(NOTHING)({}) ?
        BLANKS.filter((_, index) => samples[index]?.value === true)
      : undefined;
  } catch {
    return undefined;
  }
};
