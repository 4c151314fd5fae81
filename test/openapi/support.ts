export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` });

export const text = { type: "string" };
export const integer = { type: "integer" };

/** An object schema whose properties are all required. */
export const object = (properties: object, rest: object = {}) => ({
  type: "object",
  properties,
  required: Object.keys(properties),
  ...rest,
});

/** `value`, frozen at every depth, so that a change to it throws. */
export function frozen<Value>(value: Value): Value {
  if (typeof value === "object" && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}
