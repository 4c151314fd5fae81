import { expectTypeOf } from "expect-type";
import { defineSchema, defineSchemaFor, wrapCompilerAsParser } from "typeof-schema";
import type { FromSchema, JSONSchema, ObjectSchema } from "typeof-schema";
import { extend, nullable, omit, partial, pick, required } from "typeof-schema/derive";

type Data<Schema extends object> = FromSchema<Schema, { precise: true }>;
declare const dataOf: <Schema extends object>(schema: Schema) => Data<Schema>;
const text = { type: "string" } as const;

const bookSchema = defineSchema({
  $id: "book",
  type: "object",
  properties: {
    id: { type: "integer" },
    title: text,
    cover: { enum: ["hard", "soft"], default: "soft" },
    isbn: text,
  },
  required: ["id", "title"],
  additionalProperties: false,
});
type Cover = "hard" | "soft";

// Each function
{
  const label = pick(bookSchema, ["id", "isbn"]);
  expectTypeOf(dataOf(label)).toEqualTypeOf<{ id: number; isbn?: string }>();
  const created = omit(bookSchema, ["id", "isbn"]);
  expectTypeOf(dataOf(created)).toEqualTypeOf<{ title: string; cover: Cover }>();
  expectTypeOf(created.required).toEqualTypeOf<["title"]>();
  const patch = partial(created);
  expectTypeOf(dataOf(patch)).toEqualTypeOf<{ title?: string; cover?: Cover }>();
  const draft = partial(created, ["title"]);
  expectTypeOf(dataOf(draft)).toEqualTypeOf<{ title?: string; cover: Cover }>();
  const whole = required(label);
  expectTypeOf(dataOf(whole)).toEqualTypeOf<{ id: number; isbn: string }>();
  const titled = required(patch, ["title"]);
  expectTypeOf(dataOf(titled)).toEqualTypeOf<{ title: string; cover?: Cover }>();
  const sold = extend(label, { properties: { id: text, on: text }, required: ["on", "isbn"] });
  expectTypeOf(dataOf(sold)).toEqualTypeOf<{ id: string; isbn: string; on: string }>();
  const found = nullable(whole);
  expectTypeOf(dataOf(found)).toEqualTypeOf<{ id: number; isbn: string } | null>();
  const size = nullable({ enum: [1, 2] });
  expectTypeOf(dataOf(size)).toEqualTypeOf<1 | 2 | null>();
  const page = defineSchema({ type: "array", items: whole });
  expectTypeOf(dataOf(page)).toEqualTypeOf<{ id: number; isbn: string }[]>();
}

// What is refused
{
  // @ts-expect-error no such property
  pick(bookSchema, ["titel"]);
  // @ts-expect-error no such property
  partial(omit(bookSchema, ["id"]), ["id"]);
  // @ts-expect-error no such property
  required(bookSchema, ["titel"]);
  // @ts-expect-error no such property
  extend(bookSchema, { properties: { on: text }, required: ["no"] });
  // @ts-expect-error it adds properties alone
  extend(bookSchema, { allOf: [bookSchema] });
  // @ts-expect-error not an object
  partial({ type: "array", items: bookSchema });
  // @ts-expect-error no member is an object
  partial({ anyOf: [text, { type: "null" }] });
  // @ts-expect-error another document
  partial({ allOf: [bookSchema, { $ref: "other.json" }] });
  // @ts-expect-error a map has no properties
  partial({ type: "map", values: text });
}

// Ten deep
{
  const five = partial(
    omit(extend(required(partial(bookSchema)), { properties: { a: text } }), ["isbn"]),
  );
  const ten = nullable(
    pick(required(extend(omit(five, ["cover"]), { properties: { b: text } }), ["a"]), [
      "a",
      "b",
      "id",
    ]),
  );
  expectTypeOf(dataOf(ten)).toEqualTypeOf<{ id?: number; a: string; b?: string } | null>();
}

// Ten deep, with references to follow, and with a type to keep
{
  const tenOf = <const Schema extends object>(schema: Schema) => {
    const three = required(partial(extend(schema, { properties: { a: text } })));
    const six = partial(extend(required(three), { properties: { b: text } }));
    return omit(required(extend(omit(six, ["a"]), { properties: { c: text } })), ["b"]);
  };
  const linkedSchema = tenOf({
    $id: "https://example.com/node",
    allOf: [{ type: "object", properties: { next: { $ref: "#" }, tag: { $ref: "tag" } } }],
  });
  expectTypeOf<keyof Data<typeof linkedSchema>>().toEqualTypeOf<"next" | "tag" | "c">();
  const tied = tenOf(
    defineSchemaFor<{ id?: `id_${string}` }>()({ type: "object", properties: { id: text } }),
  );
  expectTypeOf(dataOf(tied)).toEqualTypeOf<{ id: `id_${string}`; c: string }>();
}

// Unions, `allOf` and references
{
  const shapeSchema = defineSchema({
    $defs: { stored: { type: "object", properties: { id: text }, required: ["id"] } },
    allOf: [{ $ref: "#/$defs/stored" }],
    oneOf: [
      { type: "object", properties: { kind: { const: "dot" } }, required: ["kind"] },
      {
        type: "object",
        properties: { kind: { const: "box" }, side: text },
        required: ["kind", "side"],
      },
    ],
  });
  const created = omit(shapeSchema, ["id"]);
  expectTypeOf(dataOf(created)).toEqualTypeOf<{ kind: "dot" } | { kind: "box"; side: string }>();
  expectTypeOf(partial(shapeSchema, ["side"])).toHaveProperty("oneOf");
  expectTypeOf(partial(shapeSchema)).toHaveProperty("anyOf");
}

// The values inside stay whole
{
  const nodeSchema = defineSchema({
    type: "object",
    properties: { name: text, next: { $ref: "#" }, alias: { $ref: "#/properties/name" } },
    required: ["name"],
  });
  const linkSchema = partial(omit(nodeSchema, ["name"]));
  expectTypeOf<Data<typeof linkSchema>["alias"]>().toEqualTypeOf<string | undefined>();
  expectTypeOf<NonNullable<Data<typeof linkSchema>["next"]>["name"]>().toEqualTypeOf<string>();
}

// The source stays only while a reference needs it
{
  const properties = { id: text, boss: { $ref: "#" } } as const;
  const userSchema = defineSchema({ type: "object", properties });
  const authorSchema = pick(userSchema, ["id"]);
  expectTypeOf<keyof typeof authorSchema>().toEqualTypeOf<"type" | "properties">();
  const authors = defineSchema({ type: "array", items: omit(userSchema, ["boss"]) });
  expectTypeOf(dataOf(authors)).toEqualTypeOf<{ id?: string }[]>();
  const namedSchema = omit({ properties, $defs: { source: text } }, ["boss"]);
  expectTypeOf<keyof typeof namedSchema.$defs>().toEqualTypeOf<"source">();
  const teamedSchema = omit({ properties, $defs: { team: { items: { $ref: "#" } } } }, ["boss"]);
  expectTypeOf<keyof typeof teamedSchema.$defs>().toEqualTypeOf<"team" | "source">();
  const housedSchema = omit({ properties: { ...properties, home: { $id: "place", ...text } } }, [
    "boss",
  ]);
  expectTypeOf<keyof typeof housedSchema.$defs>().toEqualTypeOf<"source">();
}

// A schema for a type
{
  enum Stage {
    Open = "open",
    Done = "done",
  }
  const taskSchema = defineSchemaFor<{ id: number; stage: Stage }>()({
    type: "object",
    properties: { id: { type: "number" }, stage: { enum: ["open", "done"] } },
    required: ["id", "stage"],
  });
  const patch = partial(omit(taskSchema, ["id"]));
  expectTypeOf(dataOf(patch)).toEqualTypeOf<{ stage?: Stage }>();
  const noted = nullable(extend(required(patch), { properties: { note: text } }));
  expectTypeOf(dataOf(noted)).toEqualTypeOf<{ stage: Stage; note?: string } | null>();
  const staged = pick(taskSchema, ["stage"]);
  expectTypeOf(dataOf(staged)).toEqualTypeOf<{ stage: Stage }>();
  const changed = omit({ ...taskSchema, required: ["id"] } as const, ["id"]);
  expectTypeOf(dataOf(changed)).toEqualTypeOf<{ stage?: "open" | "done" }>();

  // With both keys optional, nothing keeps them apart.
  const paymentSchema = defineSchemaFor<
    { card: string; iban?: never } | { card?: never; iban: string }
  >()({
    type: "object",
    properties: { card: text, iban: text },
    oneOf: [{ required: ["card"] }, { required: ["iban"] }],
  });
  const looseSchema = partial(paymentSchema);
  const _both: Data<typeof looseSchema> = { card: "", iban: "" };
}

// Generic code
const makeParser = wrapCompilerAsParser<{ precise: true }>(() => () => true);

export const bookWithout = <const Name extends "id" | "isbn">(name: Name) =>
  partial(omit(bookSchema, [name]), ["title"]);
export const bookWith = <const Item extends JSONSchema>(item: Item) =>
  extend(bookSchema, { properties: { item } });
expectTypeOf(bookWithout("isbn").required).toEqualTypeOf<["id"]>();
expectTypeOf(bookWith(text).properties.item).toEqualTypeOf<typeof text>();

// Unlike a spread, `extend` replaces a property that the type parameter has too.
const numbered = <const Given extends Record<string, object>>(properties: Given) =>
  extend(
    { type: "object", properties },
    { properties: { id: { type: "integer" } }, required: ["id"] },
  );
expectTypeOf(dataOf(numbered({ id: { enum: ["a"] } }))).toEqualTypeOf<{ id: number }>();

export const joined = <A extends ObjectSchema, B extends ObjectSchema>(a: A, b: B) => extend(a, b);

export const bodiesOf = <const Entity extends ObjectSchema>(entity: Entity) => {
  const create = omit(entity, ["id"]);
  const patch = partial(create, ["title"]);
  return {
    parser: makeParser(patch),
    stamped: nullable(extend(pick(create, ["title"]), { properties: { at: text } })),
    page: defineSchema({ type: "array", items: required(patch) }),
  };
};
{
  const { parser, stamped } = bodiesOf(bookSchema);
  expectTypeOf(parser.parse).returns.toEqualTypeOf<{
    title?: string;
    cover: Cover;
    isbn?: string;
  }>();
  expectTypeOf(dataOf(stamped)).toEqualTypeOf<{ title: string; at?: string } | null>();

  const itemOnly = <const Item extends JSONSchema>(item: Item) =>
    omit({ type: "object", properties: { item, id: text }, required: ["item"] }, ["id"]);
  const one = itemOnly(text);
  expectTypeOf(dataOf(one)).toEqualTypeOf<{ item: string }>();
}

// A schema whose type says nothing gives one whose type says nothing
{
  const loadedSchema = partial(omit({} as JSONSchema, ["any"]));
  expectTypeOf<FromSchema<typeof loadedSchema>>().toBeUnknown();
  expectTypeOf(omit({} as ObjectSchema, ["any"])).toEqualTypeOf<typeof loadedSchema>();
}

export const patchOf = (loaded: JSONSchema) => partial(loaded);
export const orNull = <const Schema extends JSONSchema>(schema: Schema) => nullable(schema);
expectTypeOf(dataOf(orNull(text))).toEqualTypeOf<string | null>();
expectTypeOf(dataOf(orNull(false))).toEqualTypeOf<null>();

// A list of names that may lack some of them
{
  const names: ("id" | "title")[] = ["id"];
  const some = dataOf(pick(bookSchema, names));
  expectTypeOf(some.title).toEqualTypeOf<string | undefined>();
  const _id: typeof some = { id: 1 };
  const more = dataOf(pick(bookSchema, ["id", ...(["title"] as "title"[])]));
  expectTypeOf(more.id).toEqualTypeOf<number>();
  const _title: typeof more = { id: 1, title: "" };
  const _rest = dataOf(omit(bookSchema, names));
  const _withTitle: typeof _rest = { title: "", cover: "soft" };
  const _withNeither: typeof _rest = { cover: "soft" };
  const pairSchema = {
    type: "object",
    properties: { a: text, b: text },
    required: ["a", "b"],
    additionalProperties: false,
  } as const;
  expectTypeOf(dataOf(omit(pairSchema, ["a" as "a" | "b"]))).toEqualTypeOf<
    { a: string } | { b: string }
  >();
  expectTypeOf(dataOf(required(partial(bookSchema), names)).id).toEqualTypeOf<number | undefined>();

  interface Note {
    id: number;
    title: string;
  }
  const noteSchema = defineSchemaFor<Note>()({
    type: "object",
    properties: { id: { type: "integer" }, title: text },
    required: ["id", "title"],
    additionalProperties: false,
  });
  const _picked: Data<ReturnType<typeof pick<typeof noteSchema, typeof names>>> = { id: 1 };
  const _left: Data<ReturnType<typeof omit<typeof noteSchema, typeof names>>> = { title: "" };
  const neededSchema = required(partial(noteSchema), names);
  const _needed: Data<typeof neededSchema> = {};
}

// What `extend` would pass over
{
  // @ts-expect-error a misspelt keyword
  extend(bookSchema, { properties: { at: text }, require: ["at"] });
  // @ts-expect-error properties without their keyword
  extend(bookSchema, { at: text });
}

// A keyword that is computed
{
  const isStrict = true as boolean;
  const formSchema = defineSchema({
    type: "object",
    properties: { id: text, note: text, ...(isStrict ? { by: text } : {}) },
    required: ["id", ...(isStrict ? (["note"] as const) : [])],
  });
  const createdSchema = omit(formSchema, ["id"]);
  const _bare: Data<typeof createdSchema> = {};
  const one = pick(bookSchema, [isStrict ? "id" : "title"]);
  expectTypeOf(dataOf(one)).toEqualTypeOf<{ id: number } | { title: string }>();
  const eitherSchema = required(partial(formSchema), isStrict ? undefined : ["id"]);
  const _some: Data<typeof eitherSchema> = { id: "" };
}

// A property, or a name in `required`, that is there under a flag
{
  const flag = true as boolean;
  const count = { type: "number" } as const;
  const userSchema = defineSchema({
    type: "object",
    properties: { id: text, ...(flag ? { quota: count } : {}) },
    additionalProperties: false,
  });
  const whole = required(userSchema);
  expectTypeOf(dataOf(whole)).toEqualTypeOf<{ id: string; quota?: number }>();
  expectTypeOf(whole.required).toEqualTypeOf<"id"[] | ("id" | "quota")[]>();
  const wholeRest = required(omit(userSchema, ["id"]));
  expectTypeOf(dataOf(wholeRest)).toEqualTypeOf<{ quota?: number }>();

  const shell = { type: "object", additionalProperties: false } as const;
  const filled = required({ ...shell, ...(flag ? { properties: { id: text } } : {}) });
  expectTypeOf(dataOf(filled)).toEqualTypeOf<{ id?: string }>();

  const label = pick(bookSchema, ["title"]);
  const replaced = extend(label, { properties: { ...(flag ? { title: count, on: text } : {}) } });
  expectTypeOf(dataOf(replaced)).toEqualTypeOf<{ title: string | number; on?: string }>();
  const [these, those] = [{ title: count }, { on: text }] as const;
  const either = extend(label, { properties: flag ? these : those });
  expectTypeOf(dataOf(either)).toEqualTypeOf<{ title: number } | { title: string; on?: string }>();
  const perhaps = extend(label, { required: [], ...(flag ? { properties: these } : {}) });
  expectTypeOf(dataOf(perhaps)).toEqualTypeOf<{ title: number } | { title: string }>();

  type Dated = { title: string; on?: string } | { title: string; on: string };
  const dated = extend(label, { properties: those, required: flag ? ["on"] : [] });
  expectTypeOf(dataOf(dated)).toEqualTypeOf<Dated>();
  const listed = extend(label, { properties: those, required: [] as "on"[] });
  expectTypeOf(dataOf(listed)).toEqualTypeOf<Dated>();
  const typed = extend(label, { type: "object", properties: those, required: flag ? ["on"] : [] });
  expectTypeOf(dataOf(typed)).toEqualTypeOf<Dated>();
  const merged = extend(label, required({ type: "object", properties: those }));
  expectTypeOf(dataOf(merged)).toEqualTypeOf<{ title: string; on: string }>();

  const tied = defineSchemaFor<{ title: string }>()(label);
  const tiedDated = extend(tied, { properties: those, required: flag ? ["on"] : [] });
  expectTypeOf(dataOf(tiedDated)).toEqualTypeOf<Dated>();
  const tiedWhole = required(extend(tied, { properties: { ...(flag ? those : {}) } }));
  expectTypeOf(dataOf(tiedWhole)).toEqualTypeOf<{ title: string; on?: unknown }>();
  const tiedUser = required(defineSchemaFor<{ id?: string; quota?: number }>()(userSchema));
  expectTypeOf(dataOf(tiedUser)).toEqualTypeOf<{ id: string; quota?: number }>();
}
