import { expectTypeOf } from "expect-type";
import { defineSchema, defineSchemaFor, type FromSchema } from "typeof-schema";

type Precise = { precise: true };
enum Suit {
  Hearts = "H",
  Spades = "S",
}
interface Card {
  suit: Suit;
}
type Values = { suit: "H" | "S" };

const cardSchema = defineSchemaFor<Card>()({
  type: "object",
  properties: { suit: { enum: ["H", "S"] } },
  required: ["suit"],
  additionalProperties: false,
});
type CardSchema = typeof cardSchema;
expectTypeOf<FromSchema<CardSchema, Precise>>().toEqualTypeOf<Card>();
expectTypeOf<FromSchema<CardSchema>>().toEqualTypeOf<Values>();

// Embedded in other schemas.
const handSchema = defineSchema({
  type: "object",
  properties: {
    cards: { type: "array", items: cardSchema },
    top: { anyOf: [cardSchema, { type: "null" }] },
    last: { $ref: "#/$defs/card" },
    played: { type: "object", allOf: [cardSchema], nullable: true },
  },
  required: ["cards", "top", "last", "played"],
  $defs: { card: cardSchema },
});
expectTypeOf<FromSchema<typeof handSchema, Precise>>().toEqualTypeOf<{
  cards: Card[];
  top: Card | null;
  last: Card;
  played: Card | null;
}>();
expectTypeOf<FromSchema<{ allOf: [CardSchema, { required: ["by"] }] }, Precise>>().toEqualTypeOf<
  Card & { by: unknown }
>();

// A spread copy is an ordinary schema, and may be tied to another type.
const copySchema = { ...cardSchema } as const;
expectTypeOf<FromSchema<typeof copySchema, Precise>>().toEqualTypeOf<Values>();
const draftSchema = defineSchemaFor<Partial<Card>>()({ ...cardSchema, required: [] });
expectTypeOf<FromSchema<typeof draftSchema, Precise>>().toEqualTypeOf<Partial<Card>>();

// So is a copy that generic code has changed, which the compiler types as an intersection.
declare function spread<const Base, const More>(base: Base, more: More): Base & More;
const nullableSchema = spread(cardSchema, { nullable: true });
expectTypeOf<FromSchema<typeof nullableSchema, Precise>>().toEqualTypeOf<Values | null>();
const titledSchema = spread({ title: "Card" }, cardSchema);
expectTypeOf<FromSchema<typeof titledSchema, Precise>>().toEqualTypeOf<Values>();
expectTypeOf<FromSchema<{ allOf: [typeof titledSchema, {}] }, Precise>>().toEqualTypeOf<Values>();
const retiedSchema = defineSchemaFor<Card | null>()(nullableSchema);
expectTypeOf<FromSchema<typeof retiedSchema, Precise>>().toEqualTypeOf<Card | null>();
const suitSchema = defineSchemaFor<Suit>()(spread({ type: "string" }, { enum: ["H", "S"] }));
expectTypeOf<FromSchema<typeof suitSchema, Precise>>().toEqualTypeOf<Suit>();

// A declaration file spells the tie out.
type Emitted = { enum: ["H", "S"] } & {
  readonly [Symbol.species]: { type: Suit; conversions: never };
};
expectTypeOf<FromSchema<Emitted, Precise>>().toEqualTypeOf<Suit>();

// The type is not used where the data would not have it.
type Dates = { deserialize: [{ pattern: { format: "date" }; output: Date }] };
const dateSchema = defineSchemaFor<Date, Dates>()({ type: "string", format: "date" });
expectTypeOf<FromSchema<typeof dateSchema, Precise & Dates>>().toEqualTypeOf<Date>();
expectTypeOf<FromSchema<typeof dateSchema, Precise>>().toEqualTypeOf<string>();
const daySchema = defineSchemaFor<string>()({ type: "string", format: "date" });
expectTypeOf<FromSchema<typeof daySchema, Precise & Dates>>().toEqualTypeOf<Date>();
expectTypeOf<FromSchema<CardSchema, Precise & Dates>>().toEqualTypeOf<Card>();

const pageSchema = defineSchemaFor<{ size: number }>()({
  type: "object",
  properties: { size: { type: "number", default: 20 } },
});
expectTypeOf<
  FromSchema<typeof pageSchema, Precise & { keepDefaultedPropertiesOptional: true }>
>().toEqualTypeOf<{ size?: number }>();

// Inside another schema, `#` means that one.
interface Chain {
  next?: Chain;
}
const chainSchema = defineSchemaFor<Chain>()({
  type: "object",
  properties: { next: { $ref: "#" } },
});
expectTypeOf<FromSchema<typeof chainSchema, Precise>>().toEqualTypeOf<Chain>();
type Chains = FromSchema<{ type: "array"; items: typeof chainSchema }, Precise>;
expectTypeOf<NonNullable<Chains[0]["next"]>>().toExtend<unknown[]>();
