import { expectTypeOf } from "expect-type";
import {
  asConst,
  defineSchema,
  defineSchemaFor,
  type FromSchema,
  type JSONSchema,
} from "typeof-schema";

// The arrays are mutable from TypeScript 5.3 on.
const lettersSchema = defineSchema({ type: "array", items: { enum: ["a", "b"] } });
type Letters = Readonly<typeof lettersSchema.items.enum>;
type Kept<List> = { readonly type: "array"; readonly items: { readonly enum: List } };
expectTypeOf<Letters>().toEqualTypeOf<readonly ["a", "b"]>();
expectTypeOf(lettersSchema).toEqualTypeOf<Kept<typeof lettersSchema.items.enum>>();
expectTypeOf(
  defineSchemaFor<("a" | "b")[]>()({ type: "array", items: { enum: ["a", "b"] } }),
).toEqualTypeOf<typeof lettersSchema>();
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
