import { isDataReference, type JSONObject } from "../../rewrite/json.js";
import type { AjvError } from "./compiled.js";
import { placesDeclaring, type AjvPlace, withConjuncts } from "./places.js";

/** How many leading items a schema has subschemas for. */
const coveredItems = ({ schema: { items, prefixItems, additionalItems } }: AjvPlace): number =>
  Array.isArray(items) ?
    additionalItems ? Infinity
    : items.length
  : items ? Infinity
  : Array.isArray(prefixItems) ? prefixItems.length
  : 0;

const coversKey = (place: AjvPlace, key: string | undefined): boolean =>
  !!place.schema.additionalProperties || placesDeclaring(place, `${key}`).length > 0;

/**
 * Whether a subschema is one that gives this error about the value it applies to. The targets of
 * two references may share a `schemaPath`, so the details must agree too.
 */
export const givesError = (place: AjvPlace, error: AjvError): boolean => {
  const { keyword = "", schemaPath, params = {} } = error;
  const stated = place.schema[keyword];
  if (stated === undefined || !schemaPath?.endsWith(`${place.pointer}/${keyword}`)) return false;
  if (isDataReference(stated)) return true;
  const isSame = (reported: unknown) => JSON.stringify(reported) === JSON.stringify(stated);

  switch (keyword) {
    case "const":
      return isSame(params.allowedValue);
    case "enum":
      return isSame(params.allowedValues);
    case "required":
      return (stated as unknown[]).includes(params.missingProperty);
    case "dependencies":
    case "dependentRequired":
      return [(stated as JSONObject)[`${params.property}`]].flat().includes(params.missingProperty);
    case "additionalProperties":
      return !coversKey(place, params.additionalProperty);
    case "unevaluatedProperties":
      return (
        !stated && !withConjuncts(place).some((one) => coversKey(one, params.unevaluatedProperty))
      );
    case "items":
    case "additionalItems":
      return coveredItems(place) === params.limit;
    case "unevaluatedItems":
      return (
        !stated && withConjuncts(place).every((one) => coveredItems(one) <= Number(params.limit))
      );
    default: {
      const reported = params.limit ?? params[keyword];
      return reported === undefined || isSame(reported);
    }
  }
};
