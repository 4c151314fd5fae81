import { escapeKey, isObject, type JSONObject, unescapeKey } from "../rewrite/json.js";

const checkVersion = (document: JSONObject): JSONObject => {
  const [major = 0, minor = 0] = String(document.openapi).split(".").map(Number);
  if (major > 3 || (major === 3 && minor > 2)) {
    throw new TypeError(
      `OpenAPI ${document.openapi} is not supported: 3.2 is the latest version that is read`,
    );
  }
  return document;
};

/** `document`, if it is a parsed description of a known version. */
export const checkDescription = (document: unknown): JSONObject => {
  if (isObject(document)) return checkVersion(document);
  const kind =
    Array.isArray(document) ? "an array"
    : document === null ? "null"
    : typeof document;
  throw new TypeError(`The description must be a parsed object, but is ${kind}`);
};

/** Whether the description's schemas are 2020-12, as they are from OpenAPI 3.1 on. */
export const isDraft2020 = (document: JSONObject): boolean =>
  !("swagger" in document) && !String(document.openapi).startsWith("3.0");

/** A part of a description as JSON. It has none if its references were replaced by their targets. */
export const textOf = (part: unknown): string => {
  try {
    return JSON.stringify(part) ?? "";
  } catch (cause) {
    if (!/circular|cyclic/i.test(String(cause))) throw cause;
    throw new TypeError("A schema holds itself: bundle the description, do not dereference it", {
      cause,
    });
  }
};

/** Throws on a schema that holds itself, which no walk would get out of. */
export const checkAcyclic = (schema: unknown): void => void textOf(schema);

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

/** What a pointer such as `#/components/schemas/Pet` leads to. It may follow the document's `$self`. */
export const lookUp = (document: JSONObject, reference: string): unknown => {
  const isOwn = typeof document.$self === "string" && reference.startsWith(`${document.$self}#`);
  const pointer = isOwn ? reference.slice(reference.indexOf("#")) : reference;
  return pointer.startsWith("#/") ? keysIn(pointer).reduce(ownValue, document) : undefined;
};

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

/** The schemas of a description's models, by name. */
export const modelsIn = (document: JSONObject): JSONObject =>
  (lookUp(document, "#/components/schemas") ?? document.definitions ?? {}) as JSONObject;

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
