import { expectTypeOf } from "expect-type";
import type {
  Creatable,
  FromSchema,
  FromSchemaAt,
  FromSchemaOptions,
  JSONSchema,
  ObjectSchema,
} from "typeof-schema";

declare function load<Schema extends JSONSchema>(schema: Schema): FromSchema<Schema>;

export function loadOrNull<Schema extends JSONSchema>(schema: Schema): FromSchema<Schema> | null {
  return load(schema);
}

export const loadAll = async <Schema extends ObjectSchema>(schemas: Schema[]) =>
  schemas.map((schema) => load(schema));

export function guess<Schema extends JSONSchema>(): FromSchema<Schema> {
  // @ts-expect-error nothing is known to fit an unknown schema
  return "text";
}

export function misuse<Schema extends JSONSchema>(data: FromSchema<Schema>): string {
  // @ts-expect-error nor is its data known to be anything
  return data;
}

export class Table<Schema extends JSONSchema, Options extends FromSchemaOptions = {}> {
  rows: FromSchema<Schema, Options>[] = [];
  constructor(readonly schema: Schema) {}
  add(row: FromSchema<Schema, Options>): this {
    this.rows.push(row);
    return this;
  }
  draft?: Creatable<Schema>;
}

export const copy = <Schema extends JSONSchema>(table: Table<Schema>): Table<Schema> => table;

export declare function model<Document, Name extends string>(
  document: Document,
  name: Name,
): FromSchemaAt<Document, `#/models/${Name}`>;

export const pageOf = <Schema extends JSONSchema>(items: Schema) =>
  load<{ type: "array"; items: Schema }>({ type: "array", items });

const countSchema = { type: "integer" } as const;
expectTypeOf(loadOrNull(countSchema)).toEqualTypeOf<number | null>();
expectTypeOf(new Table(countSchema).add(1).rows).toEqualTypeOf<number[]>();
expectTypeOf(model({ models: { count: countSchema } }, "count")).toEqualTypeOf<number>();
expectTypeOf(pageOf(countSchema)).toEqualTypeOf<number[]>();

// The parts of a schema that are known have their types inside generic code too.
type Page<Item extends JSONSchema> = FromSchema<{
  type: "object";
  properties: { total: { type: "integer" }; items: { type: "array"; items: Item } };
  required: ["total", "items"];
}>;
export const remaining = <Item extends JSONSchema>(page: Page<Item>): number => page.total - 1;
expectTypeOf<Page<typeof countSchema>["items"]>().toEqualTypeOf<number[]>();

export const anyTable: Pick<Table<JSONSchema>, "rows"> = new Table(countSchema);
class Model<Schema extends JSONSchema> {
  constructor(readonly schema: Schema) {}
  load(): FromSchema<Schema> {
    return load(this.schema);
  }
}
export const anyModel: Model<JSONSchema> = new Model(countSchema);

// What does not depend on the parameter is usable, and the rest has a public name.
export const itemsOf = <Item extends JSONSchema>(page: Page<Item>): FromSchema<Item>[] =>
  page.items.length > 0 ? page.items : [];
export function misread<Item extends JSONSchema>(page: Page<Item>): string[] {
  // @ts-expect-error the items are not known to be strings
  return page.items;
}

type Reply<Data extends JSONSchema, Tag extends string, Most extends number> = FromSchema<{
  type: "object";
  properties: {
    data: { anyOf: [Data, { type: "null" }] };
    tag: { const: Tag };
    notes: { type: "array"; items: { type: "string" }; maxItems: Most };
  };
  required: ["data", "tag", "notes"];
}>;
export const readReply = <Data extends JSONSchema, Tag extends string, Most extends number>(
  reply: Reply<Data, Tag, Most>,
) => ({ data: reply.data, tag: reply.tag, note: reply.notes.join() });
expectTypeOf<ReturnType<typeof readReply<typeof countSchema, "ok", 50>>>().toEqualTypeOf<{
  data: number | null;
  tag: "ok";
  note: string;
}>();

// A document waits too, for a parameter in a list of another model.
type Box<Item extends JSONSchema> = FromSchemaAt<
  {
    definitions: {
      Box: { type: "array"; items: { $ref: "#/definitions/Content" } };
      Content: { anyOf: [Item, { type: "null" }] };
    };
  },
  "#/definitions/Box"
>;
const unpack = <Item extends JSONSchema>(box: Box<Item>): (FromSchema<Item> | null)[] => box;
expectTypeOf(unpack<typeof countSchema>([1])).toEqualTypeOf<(number | null)[]>();
