import { expectTypeOf } from "expect-type";
import {
  asConst,
  defineSchema,
  defineSchemaFor,
  type FromSchema,
  type JSONSchema,
} from "typeof-schema";

// The properties are readonly from TypeScript 5.3 on, which a spread undoes.
const lettersSchema = defineSchema({ type: "array", items: { enum: ["a", "b"] } });
expectTypeOf({ ...lettersSchema, items: { ...lettersSchema.items } }).toEqualTypeOf<{
  type: "array";
  items: { enum: ["a", "b"] };
}>();
expectTypeOf({ ...defineSchema<{ unit: string }>()({ unit: "kg" }) }).toEqualTypeOf<{
  unit: "kg";
}>();

const matchedSchema = defineSchemaFor<("a" | "b")[]>()({
  type: "array",
  items: { enum: ["a", "b"] },
});
expectTypeOf(matchedSchema.type).toEqualTypeOf<"array">();
expectTypeOf<Readonly<typeof matchedSchema.items.enum>>().toEqualTypeOf<readonly ["a", "b"]>();

// Literals of every kind stay, also under a name that arrays have.
const mixedSchema = asConst({ properties: { length: { enum: ["a", -1, true, null, [2]] } } });
expectTypeOf(mixedSchema.properties.length.enum).toEqualTypeOf<["a", -1, true, null, [2]]>();
export const same = <Value>(value: Value): Value => asConst(value);

// `asConst` checks nothing.
const looseSchema = asConst({ type: "array", items: { enum: ["a", "b"] }, since: new Date() });
expectTypeOf(looseSchema.since).toEqualTypeOf<Date>();
expectTypeOf<FromSchema<typeof looseSchema>>().toEqualTypeOf<("a" | "b")[]>();

// A schema that holds a type parameter cannot be checked, and is let through.
const listOf = <Item extends JSONSchema>(items: Item) => defineSchema({ type: "array", items });
const namesSchema = listOf(defineSchema({ type: "string" }));
expectTypeOf<FromSchema<typeof namesSchema>>().toEqualTypeOf<string[]>();

// One of several schemas stays so.
declare const either: { type: "string" } | { type: "number" };
expectTypeOf(defineSchema(either)).toEqualTypeOf<{ type: "string" } | { type: "number" }>();

// A type argument is the type of the schema, and not of its data.
expectTypeOf(defineSchema<{ type: "string" }>({ type: "string" }).type).toEqualTypeOf<"string">();
// @ts-expect-error a slip for `defineSchemaFor<{ id: number }>()(…)`
defineSchema<{ id: number }>({ type: "object", properties: { id: { type: "number" } } });
