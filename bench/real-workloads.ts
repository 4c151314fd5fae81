import {
  arrayOf,
  columns,
  instant,
  named,
  oneOfWords,
  record,
  times,
  type Document,
  type Members,
  type Shape,
} from "./shapes.js";

const text: Shape = { schema: { type: "string" }, type: "string", value: "text" };

const withKeywords = (shape: Shape, keywords: object): Shape => ({
  ...shape,
  schema: { ...shape.schema, ...keywords },
});

/** Optional members, each with a description and a default. */
const settings = (prefix: string, count: number): Members =>
  Object.fromEntries(
    Object.entries(columns(prefix, count)).map(([name, shape]) => [
      name.replace(/(_opt)?$/, "_opt"),
      withKeywords(shape, { description: `Sets ${name}.`, default: shape.value }),
    ]),
  );

const nullable = (shape: Shape): Shape => ({
  ...withKeywords(shape, { nullable: true }),
  type: `${shape.type} | null`,
});

/** An object that leaves its `type` unsaid. */
const untyped = (members: Members): Shape =>
  withKeywords(record(members, "open"), { type: undefined });

const dictionary = ({ schema, type, value }: Shape): Shape => ({
  schema: { type: "object", additionalProperties: schema },
  type: `Record<string, ${type}>`,
  value: { first: value, second: value },
});

const prefixed = (prefix: string, { schema, type, value }: Shape): Shape => ({
  schema: {
    type: "object",
    patternProperties: { [`^${prefix}`]: schema },
    additionalProperties: false,
  },
  type: `Record<\`${prefix}\${string}\`, ${type}>`,
  value: { [`${prefix}first`]: value },
});

/** Named members, and any other key with a string. */
function extensible(members: Members): Shape {
  const shape = record(members, "open");
  return {
    ...withKeywords(shape, { additionalProperties: text.schema }),
    value: Object.assign({ other: text.value }, shape.value),
  };
}

const either = (keyword: "oneOf" | "anyOf", members: Shape[]): Shape => ({
  schema: { [keyword]: members.map(({ schema }) => schema) },
  type: `(${members.map(({ type }) => type).join(" | ")})`,
  value: members.at(-1)?.value,
});

/** A list that holds a value of each member of a union. */
const listOfEach = (union: Shape, values: unknown[]): Shape => ({
  ...arrayOf(union),
  value: values,
});

const configuration = (id: string): Document =>
  withKeywords(
    record({
      ...settings(id, 10),
      updated: instant,
      proxy_opt: nullable(text),
      cache_opt: nullable(record(settings(`${id}_cache`, 4))),
      build_opt: untyped({
        ...settings(`${id}_build`, 5),
        targets_opt: arrayOf(untyped(columns(`${id}_target`, 3))),
      }),
      extends_opt: either("anyOf", [text, arrayOf(text)]),
    }),
    {
      $schema: "http://json-schema.org/draft-07/schema#",
      $id: `https://example.com/${id}.json`,
      title: id,
    },
  );

const manifest = (id: string): Document =>
  record({
    scripts: dictionary(text),
    services: dictionary(record({ ...columns(`${id}_service`, 4), started: instant })),
    extensions_opt: prefixed("x-", record(columns(`${id}_extension`, 3))),
    labels_opt: extensible(columns(`${id}_label`, 4)),
  });

/** A `type` and shared properties, beside a choice of what else the object holds. */
function variants(id: string, keyword: "oneOf" | "anyOf"): Document {
  const shared = record(
    {
      ...columns(id, 4),
      created: withKeywords(instant, { readOnly: true }),
      secret_opt: { ...withKeywords(text, { writeOnly: true }), value: undefined },
    },
    "open",
  );
  const members = times(4, (index) =>
    untyped({ kind: oneOfWords(`${id}_${index}`), ...columns(`${id}_${index}`, 3) }),
  );
  const choice = either(keyword, members);
  return listOfEach(
    { ...withKeywords(shared, choice.schema), type: `${shared.type} & ${choice.type}` },
    members.map(({ value }) => Object.assign({}, shared.value, value)),
  );
}

/** A union of references to definitions. */
function registry(id: string, count: number): Document {
  const models = times(
    count,
    (index) =>
      [
        `${id}_Step${index}`,
        record({
          uses: oneOfWords(`${id}_${index}`),
          ...columns(`${id}_${index}`, 3),
          at: instant,
        }),
      ] as const,
  );
  const members = models.map(([name, { value }]) => named(name, value));
  return {
    ...listOfEach(
      either("oneOf", members),
      members.map(({ value }) => value),
    ),
    definitions: Object.fromEntries(models),
  };
}

/** Workloads in the shapes that published schemas have. */
export const realWorkloads: Record<string, () => Document[]> = {
  configs: () => times(25, (index) => configuration(`f${index}`)),
  dictionaries: () => times(40, (index) => manifest(`d${index}`)),
  variants: () => times(20, (index) => variants(`a${index}`, index % 2 === 0 ? "oneOf" : "anyOf")),
  registries: () => times(4, (index) => registry(`g${index}`, 40)),
};
