import { isObject } from "../rewrite/json.js";
import type { FromSchemaOptions } from "../schema/options.js";

const CHOICES = {
  direction: ["request", "response"],
  extraProperties: ["unknown", "typed", "omit"],
  precise: [true, false],
  arrayBounds: [true, false],
};

/** The options of `FromSchema` under which a validated value is sure to have its type. */
export type RunTimeOptions = Pick<FromSchemaOptions, keyof typeof CHOICES>;

/** `options`, unless one of them is unknown or has a wrong value. */
export const checkOptions = (options: unknown = {}): RunTimeOptions => {
  if (!isObject(options)) throw new TypeError("The options must be an object");
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(CHOICES, name)) {
      const names = Object.keys(CHOICES).join(", ");
      throw new TypeError(`The option "${name}" cannot apply at run time. These can: ${names}`);
    }
    const choices: unknown[] = CHOICES[name as keyof typeof CHOICES];
    if (value !== undefined && !choices.includes(value)) {
      throw new TypeError(`The option "${name}" must be one of: ${choices.join(", ")}`);
    }
  }
  return options;
};
