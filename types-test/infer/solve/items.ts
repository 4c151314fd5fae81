import { expectTypeOf } from "expect-type";
import type { FromSchema } from "typeof-schema";
import type { Flag, NotArray, Num, Text } from "../../support.js";

type List<Keywords> = { type: "array" } & Keywords;

expectTypeOf<FromSchema<List<{ items: Text }>>>().toEqualTypeOf<string[]>();
expectTypeOf<FromSchema<List<{ items: false }>>>().toEqualTypeOf<[]>();
expectTypeOf<FromSchema<{ items: Text }>>().toEqualTypeOf<NotArray | string[]>();

// Tuples, in both spellings.
expectTypeOf<FromSchema<List<{ items: [Text, Num] }>>>().toEqualTypeOf<
  [] | [string] | [string, number] | [string, number, ...unknown[]]
>();
expectTypeOf<FromSchema<List<{ prefixItems: [Text, Num] }>>>().toEqualTypeOf<
  [] | [string] | [string, number] | [string, number, ...unknown[]]
>();
expectTypeOf<FromSchema<List<{ items: [Text]; additionalItems: false }>>>().toEqualTypeOf<
  [] | [string]
>();
expectTypeOf<FromSchema<List<{ prefixItems: [Text]; items: false }>>>().toEqualTypeOf<
  [] | [string]
>();
expectTypeOf<FromSchema<List<{ items: [Text]; additionalItems: Flag }>>>().toEqualTypeOf<
  [] | [string] | [string, ...boolean[]]
>();
expectTypeOf<FromSchema<List<{ prefixItems: [Text]; items: Flag; minItems: 1 }>>>().toEqualTypeOf<
  [string] | [string, ...boolean[]]
>();
expectTypeOf<
  FromSchema<List<{ items: [Text, Num, Flag]; minItems: 1; maxItems: 2 }>>
>().toEqualTypeOf<[string] | [string, number]>();
expectTypeOf<FromSchema<List<{ items: [Text]; minItems: 3 }>>>().toEqualTypeOf<
  [string, ...unknown[]]
>();
expectTypeOf<FromSchema<List<{ items: [Text, false, Num] }>>>().toEqualTypeOf<[] | [string]>();
expectTypeOf<FromSchema<List<{ items: Text; additionalItems: false }>>>().toEqualTypeOf<string[]>();
expectTypeOf<
  FromSchema<
    List<{
      allOf: [{ prefixItems: [true, Num] }, { prefixItems: [Text]; minItems: 2; maxItems: 2 }];
    }>
  >
>().toEqualTypeOf<[string, number]>();

// A draft that has no `prefixItems` ignores it.
expectTypeOf<
  FromSchema<
    List<{ $schema: "http://json-schema.org/draft-07/schema#"; prefixItems: [Text]; items: Num }>
  >
>().toEqualTypeOf<number[]>();

// Equal bounds fix the length, up to 16.
expectTypeOf<FromSchema<List<{ items: Num; minItems: 2; maxItems: 2 }>>>().toEqualTypeOf<
  [number, number]
>();
expectTypeOf<
  FromSchema<List<{ items: Num; minItems: 16; maxItems: 16 }>>["length"]
>().toEqualTypeOf<16>();
expectTypeOf<FromSchema<List<{ items: Num; minItems: 17; maxItems: 17 }>>>().toEqualTypeOf<
  number[]
>();
expectTypeOf<FromSchema<List<{ items: Num; minItems: 1; maxItems: 2 }>>>().toEqualTypeOf<
  number[]
>();

// Tuples beyond the written-out lengths.
type Seven = List<{
  prefixItems: [Text, Num, Text, Num, Text, Num, Flag];
  items: Text;
  minItems: 8;
}>;
expectTypeOf<FromSchema<Seven>>().toEqualTypeOf<
  [string, number, string, number, string, number, boolean, ...string[]]
>();
type Nine<Item> = { type: "array"; items: Item; minItems: 9; maxItems: 9 };
expectTypeOf<FromSchema<Nine<Nine<Nine<Num>>>>[8][8][8]>().toEqualTypeOf<number>();

// Contradictions.
expectTypeOf<FromSchema<List<{ minItems: 2; maxItems: 1 }>>>().toEqualTypeOf<never>();
expectTypeOf<
  FromSchema<List<{ items: [Text]; additionalItems: false; minItems: 2 }>>
>().toEqualTypeOf<never>();
expectTypeOf<FromSchema<List<{ contains: false }>>>().toEqualTypeOf<never>();
expectTypeOf<FromSchema<List<{ contains: false; minContains: 0 }>>>().toEqualTypeOf<unknown[]>();

// `arrayBounds`.
type Bounds = { arrayBounds: true };
expectTypeOf<FromSchema<List<{ items: Text; minItems: 1 }>, Bounds>>().toEqualTypeOf<
  [string, ...string[]]
>();
expectTypeOf<FromSchema<List<{ items: Text; maxItems: 2 }>, Bounds>>().toEqualTypeOf<
  [] | [string] | [string, string]
>();
expectTypeOf<FromSchema<List<{ items: Text; minItems: 2; maxItems: 99 }>, Bounds>>().toEqualTypeOf<
  [string, string, ...string[]]
>();
expectTypeOf<FromSchema<List<{ items: Text; minItems: 17 }>, Bounds>>().toEqualTypeOf<string[]>();
expectTypeOf<FromSchema<List<{ items: Text; contains: { const: "a" } }>, Bounds>>().toEqualTypeOf<
  [string, ...string[]]
>();
expectTypeOf<
  FromSchema<List<{ prefixItems: [Text]; items: Num; minItems: 2; maxItems: 3 }>, Bounds>
>().toEqualTypeOf<[string, number] | [string, number, number]>();
