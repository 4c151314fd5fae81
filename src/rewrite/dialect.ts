import type { JSONSchema } from "../schema/json-schema.js";
import type { JSONObject } from "./json.js";
import { mapSubschemas } from "./subschemas.js";

// These match a keyword followed by its value in JSON, such as `items[{}]` or `nullabletrue`.
// `exclusiveM.*e$` is draft 4's boolean `exclusiveMinimum` or `exclusiveMaximum`.
const IN_NEITHER = /^(id"|nullable|\$recursiveRef|exclusiveM.*e$)/;
const NOT_IN_07 =
  /^(prefixItems|unevaluated|dependent|m..Contains|\$anchor|\$dynamic|\$schema(?!.*draft-07))/;
const NOT_IN_2020 = /^(items\[|additionalItems|dependencies|\$id"#|\$schema(?!.*draft.2020-12))/;

// Draft 7 ignores the keywords beside `$ref`, which matters unless they refuse nothing.
const REFUSES_NOTHING = /^(\$|x-|def|title|description|deprecated|example)|Only$/;

/** A copy of a standard schema as an object, provided that it means the same in `target`. */
export const inDialect = (schema: JSONSchema, target: string): JSONObject => {
  const refuse = (cause: string): never => {
    throw new TypeError(`The schema cannot be ${target}: unsupported ${cause}`);
  };
  const check = (subschema: JSONObject): JSONObject => {
    for (const keyword in subschema) {
      const entry = keyword + JSON.stringify(subschema[keyword]);
      if (
        IN_NEITHER.test(entry) ||
        (target === "draft-07" ?
          NOT_IN_07.test(entry) || (subschema.$ref && !REFUSES_NOTHING.test(keyword))
        : NOT_IN_2020.test(entry))
      ) {
        refuse(keyword);
      }
    }
    return mapSubschemas(subschema, (child) => (typeof child === "boolean" ? child : check(child)));
  };
  if (target !== "draft-07" && target !== "draft-2020-12") refuse("target");
  return check(JSON.parse(JSON.stringify(schema || { not: {} })));
};
