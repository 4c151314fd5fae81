/** One piece of data in three forms. The value reaches every property, since a lazy type is free until it is used. */
export interface Shape {
  schema: object;
  /** The type that a person would write. */
  type: string;
  value: unknown;
}

export const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

export const oneOfWords = (...words: string[]): Shape => ({
  schema: words.length > 1 ? { enum: words } : { const: words[0] },
  type: words.map((word) => `"${word}"`).join(" | "),
  value: words[0],
});

export const arrayOf = ({ schema, type, value }: Shape): Shape => ({
  schema: { type: "array", items: schema },
  type: `Array<${type}>`,
  value: [value],
});

/** Stands for a shape that is declared elsewhere, as a definition and as a type alias. */
export const named = (name: string, value: unknown): Shape => ({
  schema: { $ref: `#/definitions/${name}` },
  type: name,
  value,
});

export type Members = Record<string, Shape>;

export interface Document extends Shape {
  definitions?: Members;
}

export const instant: Shape = {
  schema: { type: "string", format: "date-time" },
  type: "string",
  value: "1970-01-01T00:00:00Z",
};

export const mapValues = <From, To>(
  record: Record<string, From>,
  change: (value: From) => To,
): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));

/** A name that ends in `_opt` is optional. */
export function record(members: Members, extra: "open" | "closed" = "closed"): Shape {
  const isRequired = (name: string) => !name.endsWith("_opt");
  const lines = Object.entries(members).map(
    ([name, { type }]) => `${name}${isRequired(name) ? "" : "?"}: ${type}`,
  );
  return {
    schema: {
      type: "object",
      properties: mapValues(members, ({ schema }) => schema),
      required: Object.keys(members).filter(isRequired),
      ...(extra === "closed" && { additionalProperties: false }),
    },
    type: `{ ${[...lines, ...(extra === "open" ? ["[key: string]: unknown"] : [])].join("; ")} }`,
    value: mapValues(members, ({ value }) => value),
  };
}

const columnKinds: ((id: string) => Shape)[] = [
  () => ({
    schema: { type: "string", format: "uuid", description: "An identifier" },
    type: "string",
    value: "0",
  }),
  () => ({ schema: { type: "number", exclusiveMinimum: 0 }, type: "number", value: 0.5 }),
  (id) => oneOfWords(`${id}_new`, `${id}_open`, `${id}_done`),
  () => ({ schema: { type: "string", minLength: 1 }, type: "string", value: "text" }),
  () => ({ schema: { type: "boolean" }, type: "boolean", value: false }),
  () => ({ schema: { type: ["integer", "null"] }, type: "number | null", value: 7 }),
  () => arrayOf({ schema: { type: "integer" }, type: "number", value: 7 }),
];

/** Scalar members with names and enum values that no other call has, so that no cache is shared. */
export const columns = (prefix: string, count: number): Members =>
  Object.fromEntries(
    times(count, (index) => {
      const name = `${prefix}_${index}${index % 3 === 2 ? "_opt" : ""}`;
      return [name, columnKinds[index % columnKinds.length](name)];
    }),
  );
