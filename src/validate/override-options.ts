import type { FromSchemaOptions } from "../schema/options.js";

/** `Options` with `Changes` in place of its own, and without the `Dropped` ones. */
export type OverrideOptions<Options, Changes, Dropped extends keyof FromSchemaOptions = never> =
  // Under `exactOptionalPropertyTypes`, only `infer` convinces the compiler that these are options.
  Omit<Options, keyof Changes | Dropped> & Changes extends infer Result extends FromSchemaOptions ?
    Result
  : never;
