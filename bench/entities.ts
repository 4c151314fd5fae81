// One hundred entities, each with a create body, a patch and a page, in the words of each library.
import { times } from "./shapes.js";

const ENTITIES = 100;

interface Dialect {
  imports: string;
  text: string;
  count: string;
  flag: string;
  oneOf: (words: string[]) => string;
  listOf: (items: string) => string;
  /** A name that ends in `_opt` is optional. */
  object: (members: Record<string, string>) => string;
  declare: (schema: string) => string;
  withoutId: (schema: string) => string;
  partial: (schema: string) => string;
  infer: (constant: string) => string;
}

const isOptional = (name: string) => name.endsWith("_opt");

const braces = (members: Record<string, string>, optional = (schema: string) => schema) =>
  `{ ${Object.entries(members)
    .map(([name, schema]) => `${name}: ${isOptional(name) ? optional(schema) : schema}`)
    .join(", ")} }`;

const ours: Dialect = {
  imports: `import { defineSchema, type FromSchema } from "typeof-schema";
    import { omit, partial } from "typeof-schema/derive";`,
  text: `{ type: "string" }`,
  count: `{ type: "integer" }`,
  flag: `{ type: "boolean" }`,
  oneOf: (words) => `{ enum: ${JSON.stringify(words)} }`,
  listOf: (items) => `{ type: "array", items: ${items} }`,
  object: (members) => {
    const required = JSON.stringify(Object.keys(members).filter((name) => !isOptional(name)));
    return `{ type: "object", properties: ${braces(members)}, required: ${required}, additionalProperties: false }`;
  },
  declare: (schema) => `${schema} as const`,
  withoutId: (schema) => `omit(${schema}, ["id"])`,
  partial: (schema) => `partial(${schema})`,
  infer: (constant) => `FromSchema<typeof ${constant}>`,
};

export const dialects = {
  "typeof-schema": ours,
  "with defineSchema": { ...ours, declare: (schema) => `defineSchema(${schema})` },
  TypeBox: {
    imports: `import Type, { type Static } from "typebox";`,
    text: "Type.String()",
    count: "Type.Integer()",
    flag: "Type.Boolean()",
    oneOf: (words) => `Type.Enum(${JSON.stringify(words)})`,
    listOf: (items) => `Type.Array(${items})`,
    object: (members) => `Type.Object(${braces(members, (schema) => `Type.Optional(${schema})`)})`,
    declare: (schema) => schema,
    withoutId: (schema) => `Type.Omit(${schema}, ["id"])`,
    partial: (schema) => `Type.Partial(${schema})`,
    infer: (constant) => `Static<typeof ${constant}>`,
  },
  Zod: {
    imports: `import * as z from "zod";`,
    text: "z.string()",
    count: "z.int()",
    flag: "z.boolean()",
    oneOf: (words) => `z.enum(${JSON.stringify(words)})`,
    listOf: (items) => `z.array(${items})`,
    object: (members) => `z.object(${braces(members, (schema) => `${schema}.optional()`)})`,
    declare: (schema) => schema,
    withoutId: (schema) => `${schema}.omit({ id: true })`,
    partial: (schema) => `${schema}.partial()`,
    infer: (constant) => `z.infer<typeof ${constant}>`,
  },
} satisfies Record<string, Dialect>;

/** Declares the schemas, and assigns values that reach every property of each. */
export function entitiesIn(dialect: Dialect): string {
  const { text, count, flag, oneOf, listOf, object, declare, infer } = dialect;
  const entities = times(ENTITIES, (at) => {
    const fields: [string, string, unknown][] = [
      [`name${at}`, text, "a"],
      [`stage${at}`, oneOf([`open${at}`, `done${at}`]), `open${at}`],
      [`size${at}`, count, 1],
      [`tags${at}`, listOf(text), ["a"]],
      [`place${at}`, object({ [`town${at}`]: text }), { [`town${at}`]: "a" }],
      [`note${at}_opt`, text, "a"],
      [`done${at}_opt`, flag, true],
    ];
    const members = Object.fromEntries(fields.map(([name, schema]) => [name, schema]));
    const body = Object.fromEntries(fields.map(([name, , value]) => [name, value]));
    const page = { items: [{ id: 1, ...body }], total: 1 };
    return `const entity${at} = ${declare(object({ id: count, ...members }))};
      const create${at} = ${dialect.withoutId(`entity${at}`)};
      const patch${at} = ${dialect.partial(`create${at}`)};
      const page${at} = ${declare(object({ items: listOf(`entity${at}`), total: count }))};
      export const created${at}: ${infer(`create${at}`)} = ${JSON.stringify(body)};
      export const patched${at}: ${infer(`patch${at}`)} = ${JSON.stringify(body)};
      export const paged${at}: ${infer(`page${at}`)} = ${JSON.stringify(page)};`;
  });
  return [dialect.imports, ...entities].join("\n");
}
