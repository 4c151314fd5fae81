import type { JSONObject } from "../rewrite/json.js";
import type { JSONSchema } from "../schema/json-schema.js";
import { isFromAjv } from "./ajv/compiled.js";
import { environment, type Holder, passesAsItIs } from "./copies.js";
import { walkOfDefaults } from "./defaults.js";
import { BLANKS } from "./probe.js";
import { checkCompiled, checkVerdict } from "./returned.js";
import { EVERY_SUBSCHEMA, type Reach, reachOf } from "./walk/reach.js";
import { once } from "./walk/remember.js";
import { rootOf } from "./walk/root.js";
import type { Subschema } from "./walk/subschema.js";

export type Compile = (schema: JSONSchema) => (data: unknown) => boolean;

type Check = (data: unknown, holder?: Holder) => boolean;

/** A compiled schema, which fills in time the defaults that its validator would fill too late. */
export interface Checker {
  readonly validate: ReturnType<Compile>;
  readonly root: () => Subschema;
  /** Every subschema that may have a say in the data. */
  readonly reach: () => Reach;
  check: Check;
  /** Whether the data is valid with nothing filled or converted. It stays as it was. */
  readonly isAsParsed: (data: unknown) => boolean;
  /** `check` as a guard, which is as quick as the validator where nothing can need filling. */
  readonly is: (data: unknown) => boolean;
}

/** `blanks` gives the values that the validator replaces with a default, if it can tell. */
export const checkerOf = (
  schema: JSONSchema,
  compile: Compile,
  blanks: () => unknown[] | undefined,
): Checker => {
  const validate = checkCompiled(compile(schema));
  const call: Check = (data, parentData) =>
    checkVerdict(
      parentData && isFromAjv(validate) ?
        validate(data, { parentData, parentDataProperty: "value" })
      : validate(data),
    );

  // Each of these waits until it is needed, so that making a parser only compiles.
  const root = once(() => rootOf(validate, schema));
  const reach = once(() => reachOf(root(), EVERY_SUBSCHEMA));
  const prepare = (): Check => {
    const walk = walkOfDefaults(root());
    if (!walk) return call;
    return (data, holder) => {
      const unsure: [JSONObject, string][] = [];
      walk(data, (object, name, text) => {
        if (!BLANKS.includes(object[name])) return;
        if (text && blanks()?.includes(object[name])) Reflect.set(object, name, JSON.parse(text));
        else if (text && blanks()?.length === 0) checker.check = call;
        else if (object[name] === undefined) unsure.push([object, name]);
      });
      // Where the validator turns out to have filled a default late, what it made is tested again.
      const isFilled = ([object, name]: [JSONObject, string]) => object[name] !== undefined;
      const verdict = call(data, holder);
      return unsure.some(isFilled) ? call(data, holder) : verdict;
    };
  };
  const isAsParsed = (data: unknown): boolean =>
    passesAsItIs(data, reach(), (holder) => checker.check(holder.value, holder));
  const mayFill = /"default":|"\$ref":"[^#]/.test(JSON.stringify(schema));
  const variables = environment();

  const checker: Checker = {
    validate,
    root,
    reach,
    check: (data, holder) => (checker.check = prepare())(data, holder),
    isAsParsed,
    is: (data) =>
      data === variables ? isAsParsed(data)
      : mayFill ? checker.check(data)
      : checkVerdict(validate(data)),
  };
  return checker;
};
