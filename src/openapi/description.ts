import { escapeKey, isObject, type JSONObject, unescapeKey } from "../rewrite/json.js";

/** `document`, if it is a parsed description. */
export const checkDescription = (document: unknown): JSONObject => {
  if (isObject(document)) return document;
  const kind =
    Array.isArray(document) ? "an array"
    : document === null ? "null"
    : typeof document;
  throw new TypeError(`The description must be a parsed object, but is ${kind}`);
};

/** Whether the description's schemas are 2020-12, as they are from OpenAPI 3.1 on. */
export const isDraft2020 = (document: JSONObject): boolean =>
  !("swagger" in document) && !String(document.openapi).startsWith("3.0");

/** What `holder` has under `key`, unless it is inherited. */
export const ownValue = (holder: unknown, key: string): unknown =>
  typeof holder === "object" && holder && Object.hasOwn(holder, key) ?
    (holder as JSONObject)[key]
  : undefined;

const keysIn = (reference: string): string[] => {
  let pointer = reference;
  try {
    pointer = decodeURIComponent(reference);
  } catch {
    // A bare `%` stands for itself.
  }
  return pointer.split("/").slice(1).map(unescapeKey);
};

/** The last key of a reference: for one to a model, its name. */
export const lastKeyIn = (reference: string): string => keysIn(reference).at(-1) ?? "";

/** What a pointer such as `#/components/schemas/Pet` leads to, if anything. */
export const lookUp = (document: JSONObject, reference: string): unknown =>
  reference.startsWith("#/") ? keysIn(reference).reduce(ownValue, document) : undefined;

/** Like {@link lookUp}, but throws if there is nothing. */
export const targetOf = (document: JSONObject, reference: string): JSONObject | boolean => {
  const target = lookUp(document, reference);
  if (isObject(target) || typeof target === "boolean") return target;
  const cause =
    reference.startsWith("#") ?
      "leads to nothing in the description"
    : "leads to another file: bundle the description first";
  throw new TypeError(`The reference "${reference}" ${cause}`);
};

/** A parameter, body, response or path item, with what it refers to in place of its `$ref`. */
export const followed = (document: JSONObject, part: unknown, seen: string[] = []): JSONObject => {
  if (!isObject(part)) return {};
  const { $ref, ...own } = part;
  if (typeof $ref !== "string") return part;
  if (seen.includes($ref)) throw new TypeError(`The reference "${$ref}" leads back to itself`);
  return { ...own, ...followed(document, targetOf(document, $ref), [...seen, $ref]) };
};

/** The reference to the model `name`, whether or not there is one. */
export const modelReference = (document: JSONObject, name: string): string => {
  const section = lookUp(document, "#/components/schemas") ? "components/schemas" : "definitions";
  return `#/${section}/${escapeKey(name).replaceAll("%", "%25")}`;
};

/** The name of the model that `reference` leads to, if it leads to one. */
export const modelNameIn = (document: JSONObject, reference: string): string | undefined => {
  const name = lastKeyIn(reference);
  const model = lookUp(document, modelReference(document, name));
  return model !== undefined && model === lookUp(document, reference) ? name : undefined;
};
