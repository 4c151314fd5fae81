/** A schema, a group of schemas or a piece of data, read by key. */
export type JSONObject = Record<string, unknown>;

export const isObject = (value: unknown): value is JSONObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The narrowest value of `type` that allows `value`. */
export const typeNameOf = (value: unknown): string =>
  value === null ? "null"
  : Array.isArray(value) ? "array"
  : Number.isInteger(value) ? "integer"
  : typeof value;

/** Whether a list of type names allows the values of the type `name`. */
export const allowsType = (types: unknown[], name: string): boolean =>
  types.includes(name) || (name === "integer" && types.includes("number"));

/** Whether a keyword's value is Ajv's pointer to another part of the data. */
export const isDataReference = (value: unknown): boolean =>
  isObject(value) && typeof value.$data === "string";

/** The members of a list, or the one value that stands in its place. */
export const listOf = <Member>(value: Member | readonly Member[] | undefined): Member[] =>
  value === undefined ? []
  : Array.isArray(value) ? [...value]
  : [value as Member];

export const unique = <Member>(members: Member[]): Member[] => [...new Set(members)];

/** An object with a value for each key. A key named `__proto__` becomes an own key. */
export const fromKeys = <Value>(
  keys: string[],
  valueOf: (key: string) => Value,
): Record<string, Value> => {
  if (keys.includes("__proto__")) return Object.fromEntries(keys.map((key) => [key, valueOf(key)]));
  const object: Record<string, Value> = {};
  for (const key of keys) object[key] = valueOf(key);
  return object;
};

/** A copy of `object` with each value replaced. */
export const mapValues = <Value>(
  object: JSONObject,
  replace: (value: unknown, key: string) => Value,
): Record<string, Value> => fromKeys(Object.keys(object), (key) => replace(object[key], key));

/** The segment of a JSON pointer that stands for `key`. */
export const escapeKey = (key: string): string => key.replace(/~/g, "~0").replace(/\//g, "~1");

/** The key that one segment of a JSON pointer stands for. */
export const unescapeKey = (segment: string): string =>
  segment.includes("~") ? segment.replace(/~1/g, "/").replace(/~0/g, "~") : segment;
