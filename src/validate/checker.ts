import type { JSONObject } from "../rewrite/json.js";
import type { JSONSchema } from "../schema/json-schema.js";
import { isFromAjv } from "./ajv/compiled.js";
import { walkOfDefaults } from "./defaults.js";
import { checkCompiled, checkVerdict } from "./returned.js";
import { rootOf } from "./walk/root.js";
import type { Subschema } from "./walk/subschema.js";

export type Compile = (schema: JSONSchema) => (data: unknown) => boolean;

/** Holds the data, since Ajv converts a value by assigning to its parent. */
export type Holder = { value: unknown };

/** A compiled schema, which fills in time the defaults that its validator would fill too late. */
export interface Checker {
  readonly validate: ReturnType<Compile>;
  readonly root: () => Subschema;
  readonly check: (data: unknown, holder?: Holder) => boolean;
}

/** What Ajv's `useDefaults` replaces: the first, or with `"empty"` all three. */
const BLANKS = [undefined, null, ""];

const PROBE = { type: "object", properties: { value: { default: true } } } as const;

/** The values that a validator replaces with a default. A compiler that looks functions up cannot say. */
const blanksOf = (compile: Compile): unknown[] | undefined => {
  try {
    const validate = compile(PROBE);
    const samples = BLANKS.map((value): JSONObject => (value === undefined ? {} : { value }));
    if (!samples.every((sample) => validate(sample) === true)) return undefined;
    return BLANKS.filter((_, index) => samples[index]?.value === true);
  } catch {
    return undefined;
  }
};

export const checkerOf = (schema: JSONSchema, compile: Compile): Checker => {
  const validate = checkCompiled(compile(schema));
  const takesContext = isFromAjv(validate);
  const call: Checker["check"] = (data, parentData) =>
    checkVerdict(
      parentData && takesContext ?
        validate(data, { parentData, parentDataProperty: "value" })
      : validate(data),
    );

  // All that follows waits until it is needed, so that making a parser only compiles.
  let root: Subschema | undefined;
  let probed: { blanks: unknown[] | undefined } | undefined;
  const checker = {
    validate,
    root: () => (root ??= rootOf(validate, schema)),
    check: (first: unknown, firstHolder?: Holder): boolean => {
      const walk = walkOfDefaults(checker.root());
      const fillAndCall: Checker["check"] = (data, holder) => {
        const unsure: [JSONObject, string][] = [];
        walk?.(data, (object, name, text) => {
          if (!BLANKS.includes(object[name] as undefined)) return;
          const { blanks } = (probed ??= { blanks: blanksOf(compile) });
          if (blanks?.includes(object[name])) Reflect.set(object, name, JSON.parse(text));
          else if (!blanks && object[name] === undefined) unsure.push([object, name]);
        });
        if (probed?.blanks?.length === 0) checker.check = call;
        const isFilled = ([object, name]: [JSONObject, string]) => object[name] !== undefined;
        // Where the validator turns out to have filled a default late, what it made is tested again.
        return call(data, holder) && (!unsure.some(isFilled) || call(data, holder));
      };
      checker.check = walk ? fillAndCall : call;
      return checker.check(first, firstHolder);
    },
  };
  return checker;
};
