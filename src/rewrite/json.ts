/** A schema, a group of schemas or a piece of data, read by key. */
export type JSONObject = Record<string, unknown>;

/** A copy of `object` with each value replaced. A key named `__proto__` stays an own key. */
export const mapValues = (
  object: unknown,
  replace: (value: unknown, key: string) => unknown,
): JSONObject => {
  const copy: JSONObject = { ...(object as JSONObject) };
  for (const key in copy) copy[key] = replace(copy[key], key);
  return copy;
};

/** The key that one segment of a JSON pointer stands for. */
export const unescapeKey = (segment: string): string =>
  segment.replace(/~1/g, "/").replace(/~0/g, "~");
