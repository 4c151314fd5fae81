import type { JSONObject } from "../../../rewrite/json.js";

/** A schema that others may refer to. Until names are given, their `$ref` is this object itself. */
export class Definition {
  /** What to call it, should it need a name. */
  readonly label: string;
  /** Whether it is an exported type. Any other is written in place, where that repeats little. */
  readonly isExported: boolean;
  schema: JSONObject = {};

  constructor(label: string, isExported: boolean) {
    this.label = label;
    this.isExported = isExported;
  }
}

/**
 * Marks a place that has no schema, and says why: "is a function, which JSON cannot hold". It is an
 * error only for the exported types that reach it.
 */
export const faultKeyword = "x-fault";

/** The classes that JSON holds as text, with their formats. The schema names the class in `$comment`. */
export const textClasses: ReadonlyMap<string, string> = new Map([
  ["Date", "date-time"],
  ["RegExp", "regex"],
  ["URL", "uri"],
]);

/** The schema of `never`, and of a type that is `@hidden`. */
export const nothing: JSONObject = { not: {} };

export function notJson(what: string): JSONObject {
  return { [faultKeyword]: `${what}, which JSON cannot hold` };
}
