import { literal } from "../test/support/compiler.js";
import { realWorkloads } from "./real-workloads.js";
import {
  arrayOf,
  columns,
  instant,
  mapValues,
  named,
  oneOfWords,
  record,
  times,
  type Document,
  type Members,
} from "./shapes.js";

const endpoint = (id: string): Document =>
  record({
    ...columns(id, 7),
    paging_opt: record(columns(`${id}_page`, 3), "open"),
    rows: arrayOf(record(columns(`${id}_row`, 5))),
  });

export const nested = (id: string, depth: number): Document =>
  depth === 0 ?
    record(columns(id, 2))
  : record({ ...columns(`${id}_${depth}`, 2), inner: nested(id, depth - 1) });

export const table = (id: string, width: number): Document => record(columns(id, width));

export function events(id: string, count: number): Document {
  const members = times(count, (index) =>
    record({ event: oneOfWords(`${id}_${index}`), ...columns(`${id}_${index}`, 3) }),
  );
  return {
    ...arrayOf({
      schema: { oneOf: members.map(({ schema }) => schema) },
      type: members.map(({ type }) => type).join(" | "),
      value: null,
    }),
    value: members.map(({ value }) => value),
  };
}

export function mixins(id: string, count: number): Document {
  const members = times(count, (index) => record(columns(`${id}_${index}`, 4), "open"));
  return {
    schema: { allOf: members.map(({ schema }) => schema) },
    type: members.map(({ type }) => type).join(" & "),
    value: Object.assign({}, ...members.map(({ value }) => value)),
  };
}

/** Each model extends the one before it, with `allOf` and `$ref`. */
export function inheritance(id: string, length: number): Document {
  const definitions: Members = {};
  let latest = record(columns(id, 4), "open");
  for (let level = 0; level < length; level++) {
    const [name, own] = [`${id}_Base${level}`, record(columns(`${id}_${level}`, 4), "open")];
    definitions[name] = latest;
    latest = {
      schema: { allOf: [named(name, null).schema, own.schema] },
      type: `${name} & ${own.type}`,
      value: Object.assign({}, latest.value, own.value),
    };
  }
  return { ...latest, definitions };
}

function catalogue(id: string, count: number): Document {
  const models = times(
    count,
    (index) => [`${id}_Model${index}`, record(columns(`${id}_${index}`, 7))] as const,
  );
  const uses = models.flatMap(([name, { value }]) => [
    [`one_${name}`, named(name, value)],
    [`many_${name}`, arrayOf(named(name, value))],
  ]);
  return { ...record(Object.fromEntries(uses)), definitions: Object.fromEntries(models) };
}

function tree(id: string): Document {
  const node = (below: unknown) =>
    record({ ...columns(id, 5), children_opt: arrayOf(named(`${id}_Node`, below)) });
  const leaf = record(columns(id, 5));
  const root = node(node(node(leaf.value).value).value);
  return { ...named(`${id}_Node`, root.value), definitions: { [`${id}_Node`]: root } };
}

/** An `if` for each value of one property. */
export function rules(id: string, count: number): Document {
  const cases = times(count, (index) => ({
    tag: `${id}_${index}`,
    own: columns(`${id}_${index}`, 2),
  }));
  const members = cases.map(({ tag, own }) => record({ rule: oneOfWords(tag), ...own }, "open"));
  const schema = {
    ...record({ rule: oneOfWords(...cases.map(({ tag }) => tag)) }, "open").schema,
    allOf: cases.map(({ tag, own }) => ({
      if: { properties: { rule: { const: tag } } },
      then: record(own, "open").schema,
    })),
  };
  return {
    ...arrayOf({ schema, type: members.map(({ type }) => type).join(" | "), value: null }),
    value: members.map(({ value }) => value),
  };
}

/** Each gives the documents of one source file. */
export const workloads: Record<string, () => Document[]> = {
  endpoints: () => times(80, (index) => endpoint(`e${index}`)),
  tables: () => times(8, (index) => table(`t${index}`, 120)),
  nesting: () => times(40, (index) => nested(`n${index}`, 6)),
  events: () => times(8, (index) => events(`v${index}`, 25)),
  inheritance: () => times(30, (index) => inheritance(`i${index}`, 3)),
  catalogue: () => times(8, (index) => catalogue(`c${index}`, 12)),
  recursion: () => times(60, (index) => tree(`r${index}`)),
  conditionals: () => times(10, (index) => rules(`k${index}`, 6)),
  ...realWorkloads,
};

interface Library {
  imports: string;
  declare?: (schema: string) => string;
  infer: (constant: string, document: Document) => string;
  /** Whether a `date-time` string becomes a `Date`. */
  hasDates?: boolean;
}

const options = `{ precise: true; direction: "response"; deserialize: [{ pattern: { type: "string"; format: "date-time" }; output: Date }] }`;

export const libraries = {
  "hand-written": { imports: "", infer: (_, { type }) => type },
  "typeof-schema": {
    imports: `import type { FromSchema } from "typeof-schema";`,
    infer: (constant) => `FromSchema<typeof ${constant}>`,
  },
  "with options": {
    imports: `import type { FromSchema } from "typeof-schema";\ntype Options = ${options};`,
    infer: (constant) => `FromSchema<typeof ${constant}, Options>`,
    hasDates: true,
  },
  "with defineSchema": {
    imports: `import { defineSchema, type FromSchema } from "typeof-schema";`,
    declare: (schema) => `defineSchema(${schema})`,
    infer: (constant) => `FromSchema<typeof ${constant}>`,
  },
  "json-schema-to-ts": {
    imports: `import type { FromSchema } from "json-schema-to-ts";`,
    infer: (constant) => `FromSchema<typeof ${constant}, { parseIfThenElseKeywords: true }>`,
  },
  TypeBox: {
    imports: `import type { XStatic } from "typebox/schema";`,
    infer: (constant) => `XStatic<typeof ${constant}>`,
  },
  Sury: {
    imports: `import type { FromJSONSchema } from "sury";`,
    infer: (constant) => `FromJSONSchema<typeof ${constant}>`,
  },
} satisfies Record<string, Library>;

export type LibraryName = keyof typeof libraries;

export const schemaOf = ({ schema, definitions }: Document): object => ({
  ...schema,
  ...(definitions && { definitions: mapValues(definitions, (one) => one.schema) }),
});

/** A file that declares each schema, its type `Data0`, `Data1`, …, and a value of it. */
export function sourceFor(documents: Document[], name: LibraryName): string {
  const {
    imports,
    infer,
    hasDates,
    declare = (schema) => `${schema} as const`,
  }: Library = libraries[name];
  const write = (value: unknown) =>
    hasDates ? literal(value).replaceAll(literal(instant.value), "new Date(0)") : literal(value);
  const statements = documents.flatMap((document, index) => {
    const { definitions, value } = document;
    const aliases = name === "hand-written" ? Object.entries(definitions ?? {}) : [];
    return [
      `export const schema${index} = ${declare(literal(schemaOf(document)))};`,
      ...aliases.map(([alias, { type }]) => `type ${alias} = ${type};`),
      `type Data${index} = ${infer(`schema${index}`, document)};`,
      `export const data${index}: Data${index} = ${write(value)};`,
    ];
  });
  // A type that has collapsed to `unknown` or `any` would be cheap, and must not count.
  return [
    imports,
    ...statements,
    "// @ts-expect-error",
    "export const refused: Data0 = false;",
  ].join("\n");
}
