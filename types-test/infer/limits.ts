import { expectTypeOf } from "expect-type";
import type { FromSchema } from "typeof-schema";
import type { Closed, Num, Text } from "../support.js";

// Known limits, as docs/keywords.md gives them. A failure here may be an improvement.

// A contradiction inside one property's own schema does not spread to the object.
expectTypeOf<FromSchema<Closed<{ a: { type: "string"; const: 1 } }, ["a"]>>>().toEqualTypeOf<{
  a: never;
}>();

// The fourth long tuple directly inside another is a plain array.
type Seven<Item> = { type: "array"; items: Item; minItems: 7; maxItems: 7 };
expectTypeOf<FromSchema<Seven<Seven<Seven<Seven<Num>>>>>[0][0][0]>().toEqualTypeOf<unknown[]>();

// `oneOf` does not refuse a value that two members match.
expectTypeOf<FromSchema<{ oneOf: [Text, Text] }>>().toEqualTypeOf<string>();
