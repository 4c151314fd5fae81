// Short names for the schemas and types that most tests use.

export type Text = { type: "string" };
export type Num = { type: "number" };
export type Flag = { type: "boolean" };

export type AnyObject = { [x: string]: unknown };
export type NotObject = string | number | boolean | null | unknown[];
export type NotArray = string | number | boolean | null | AnyObject;

/** A closed object schema, which keeps the expected types short. */
export type Closed<Properties, Required extends string[] = []> = {
  type: "object";
  properties: Properties;
  required: Required;
  additionalProperties: false;
};
