import { expectTypeOf } from "expect-type";
import {
  asConst,
  defineSchema,
  defineSchemaFor,
  type FromSchema,
  type JSONSchema,
} from "typeof-schema";

type Kept = { readonly type: "array"; readonly items: { readonly enum: readonly ["a", "b"] } };
expectTypeOf(defineSchema({ type: "array", items: { enum: ["a", "b"] } })).toEqualTypeOf<Kept>();
expectTypeOf(
  defineSchemaFor<("a" | "b")[]>()({ type: "array", items: { enum: ["a", "b"] } }),
).toEqualTypeOf<Kept>();
expectTypeOf(defineSchema<{ unit: string }>()({ unit: "kg" })).toEqualTypeOf<{
  readonly unit: "kg";
}>();

// `asConst` checks nothing.
const looseSchema = asConst({ type: "array", items: { enum: ["a", "b"] }, since: new Date() });
expectTypeOf(looseSchema.since).toEqualTypeOf<Date>();
expectTypeOf<FromSchema<typeof looseSchema>>().toEqualTypeOf<("a" | "b")[]>();

// A schema that holds a type parameter cannot be checked, and is let through.
const listOf = <Item extends JSONSchema>(items: Item) => defineSchema({ type: "array", items });
const namesSchema = listOf(defineSchema({ type: "string" }));
expectTypeOf<FromSchema<typeof namesSchema>>().toEqualTypeOf<string[]>();
