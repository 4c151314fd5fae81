import { expectTypeOf } from "expect-type";
import type { FromSchema } from "typeof-schema";
import type { AnyObject, Flag, Num, Text } from "../../support.js";

type Patterned<Patterns> = { type: "object"; patternProperties: Patterns };

// In an open object, only a pattern that a template can express types its keys.
expectTypeOf<FromSchema<Patterned<{ "^x-": Text }>>>().toEqualTypeOf<{
  [x: string]: unknown;
  [x: `x-${string}`]: string;
}>();
expectTypeOf<FromSchema<Patterned<{ "\\.json$": Text }>>>().toEqualTypeOf<{
  [x: string]: unknown;
  [x: `${string}.json`]: string;
}>();
expectTypeOf<FromSchema<Patterned<{ "^x-.*": Text }>>>().toEqualTypeOf<{
  [x: string]: unknown;
  [x: `x-${string}`]: string;
}>();
expectTypeOf<FromSchema<Patterned<{ ".*": Text }>>>().toEqualTypeOf<{ [x: string]: string }>();
expectTypeOf<FromSchema<Patterned<{ "^[a-z]+$": Text }>>>().toEqualTypeOf<AnyObject>();
// These miss the empty key, and a key with a line break.
expectTypeOf<FromSchema<Patterned<{ ".+": Text }>>>().toEqualTypeOf<AnyObject>();
expectTypeOf<FromSchema<Patterned<{ "^.*$": Text }>>>().toEqualTypeOf<AnyObject>();

// Beside `additionalProperties`, every key holds one of the types.
expectTypeOf<
  FromSchema<Patterned<{ "^a": Text; "[0-9]": Num }> & { additionalProperties: Flag }>
>().toEqualTypeOf<{ [x: string]: string | number | boolean }>();
expectTypeOf<
  FromSchema<Patterned<{ "^[a-z]+$": Text }> & { additionalProperties: false }>
>().toEqualTypeOf<{ [x: string]: string }>();

// A pattern binds the named properties that it matches.
expectTypeOf<
  FromSchema<
    Patterned<{ "^id$": Num }> & { properties: { id: { type: ["number", "null"] }; idle: Flag } }
  >
>().toEqualTypeOf<{ [x: string]: unknown; id?: number; idle?: boolean }>();
expectTypeOf<
  FromSchema<Patterned<{ "^[a-z]": Num }> & { additionalProperties: false; required: ["id"] }>
>().toEqualTypeOf<{ [x: string]: number; id: number }>();
expectTypeOf<
  FromSchema<Patterned<{ "^x-": Num }> & { additionalProperties: false; required: ["id"] }>
>().toEqualTypeOf<never>();
