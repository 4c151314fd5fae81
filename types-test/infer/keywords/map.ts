import { expectTypeOf } from "expect-type";
import type { FromSchema } from "typeof-schema";
import type { Num, Text } from "../../support.js";

type Corners = { type: "map"; keys: { enum: ["min", "max"] }; values: Num };
expectTypeOf<FromSchema<Corners>>().toEqualTypeOf<{ min: number; max: number }>();
expectTypeOf<FromSchema<Corners & { partial: true }>>().toEqualTypeOf<{
  min?: number;
  max?: number;
}>();
expectTypeOf<
  FromSchema<{ type: "map"; keys: { union: ["a", { const: "b" }] }; values: Num }>
>().toEqualTypeOf<{ a: number; b: number }>();
expectTypeOf<FromSchema<{ type: "map"; keys: Text; values: Num }>>().toEqualTypeOf<
  Record<string, number>
>();
expectTypeOf<FromSchema<{ type: "map"; keys: Text; values: Num; partial: true }>>().toEqualTypeOf<{
  [x: string]: number | undefined;
}>();
expectTypeOf<FromSchema<{ type: ["map", "null"]; values: Num }>>().toEqualTypeOf<Record<
  string,
  number
> | null>();

// Keys behind a reference are allowed and not required.
expectTypeOf<
  FromSchema<{
    type: "map";
    keys: { $ref: "#/$defs/key" };
    values: Num;
    $defs: { key: { const: "a" } };
  }>
>().toEqualTypeOf<{ a?: number }>();
