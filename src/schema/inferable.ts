import type { Settled } from "./settled.js";
import type { WellFormed } from "./well-formed.js";

/**
 * What `FromSchema` asks of its argument: that the keywords it reads are well formed, four levels
 * down. Every `JSONSchema` is one. Checking against `JSONSchema` itself would refuse vendor
 * keywords, and overflow the compiler's stack on deep schemas.
 *
 * The first member adds nothing. `FromSchema` has to test for it anyway, and the compiler tries it
 * first and keeps the answer, so most schemas are walked only once. The advice is there to be
 * printed in the first line of the compiler's error, and `& unknown` keeps this name out of its way.
 */
export type Inferable = ValidSchema<"well formed, and written `as const`"> & unknown;

type ValidSchema<Advice> = Settled | SchemaRoot<Advice>;

interface SchemaRoot<out Advice> extends WellFormed<Lenient<Lenient<Lenient<boolean | object>>>> {
  readonly "~advice"?: Advice;
}

type Lenient<Subschema> = boolean | WellFormed<Subschema>;
