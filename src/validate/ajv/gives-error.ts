import { oncePer } from "../../rewrite/cached.js";
import { isDataReference, type JSONObject, listOf } from "../../rewrite/json.js";
import { isSubschemaKeyword } from "../../rewrite/subschemas.js";
import { allFrom, type Reach } from "../walk/reach.js";
import { remember } from "../walk/remember.js";
import type { Subschema } from "../walk/subschema.js";
import type { AjvError } from "./compiled.js";

/** How many leading items a schema has subschemas for. */
const coveredItems = ({ keywords: { items, prefixItems, additionalItems } }: Subschema): number =>
  (
    Array.isArray(items) ? additionalItems : items
  ) ?
    Infinity
  : listOf(Array.isArray(items) ? items : prefixItems).length;

const coversKey = (one: Subschema, key: string | undefined): boolean =>
  !!one.keywords.additionalProperties || one.declaring(`${key}`).length > 0;

const withConjuncts = /* @__PURE__ */ oncePer((start: Subschema) =>
  allFrom([start], (one) => one.conjuncts()),
);

const textOf = /* @__PURE__ */ oncePer((value: object) => JSON.stringify(value));

const isSame = (left: unknown, right: unknown): boolean =>
  left === right ||
  (left instanceof Object && right instanceof Object && textOf(left) === textOf(right));

/** The targets of two references may share a `schemaPath`, so an error's details must agree too. */
const agrees = (one: Subschema, { keyword = "", params = {} }: AjvError): boolean => {
  const stated = one.keywords[keyword];
  if (stated === undefined || isDataReference(stated)) return true;
  switch (keyword) {
    case "required":
      return (stated as unknown[]).includes(params.missingProperty);
    case "dependencies":
    case "dependentRequired":
      return listOf((stated as JSONObject)[`${params.property}`]).includes(params.missingProperty);
    case "additionalProperties":
      return !coversKey(one, params.additionalProperty);
    case "unevaluatedProperties":
      return (
        !stated && !withConjuncts(one).some((part) => coversKey(part, params.unevaluatedProperty))
      );
    case "items":
    case "additionalItems":
      return coveredItems(one) === params.limit;
    case "unevaluatedItems":
      return (
        !stated && withConjuncts(one).every((part) => coveredItems(part) <= Number(params.limit))
      );
    case "const":
      return isSame(params.allowedValue, stated);
    default:
      return isSame(params.allowedValues ?? params.limit ?? params[keyword] ?? stated, stated);
  }
};

/** Whether `schemaPath` names a keyword of a subschema, or leads into one that is a macro. */
const hasPath = ({ paths, keywords }: Subschema, schemaPath: string): boolean =>
  paths.some((path) => {
    if (!schemaPath.startsWith(`${path}/`)) return false;
    const [keyword = "", further] = schemaPath.slice(path.length + 1).split("/");
    return keywords[keyword] !== undefined && !(further && isSubschemaKeyword(keyword));
  });

const finderIn = /* @__PURE__ */ oncePer(({ subschemas }: Reach) => {
  const byPath = new Map<string, Subschema[]>();
  const find = (schemaPath: string) => subschemas.filter((one) => hasPath(one, schemaPath));
  return (schemaPath: string) => remember(byPath, schemaPath, find);
});

/** The subschemas of a reach in which an error's `schemaPath` ends. */
export const subschemasAt = (reach: Reach, { schemaPath = "" }: AjvError): Subschema[] =>
  finderIn(reach)(schemaPath);

/** Whether some subschema of a reach gives this error. */
export const givesError = (reach: Reach, error: AjvError): boolean =>
  subschemasAt(reach, error).some((one) => agrees(one, error));
