import { escapeKey, unescapeKey } from "../../rewrite/json.js";
import { type FileObject, type FileValue, isFileObject, valueAt } from "./value.js";

/** A value in a document, with the JSON pointer that leads to it. */
export interface Spot {
  readonly value: FileValue;
  readonly pointer: string;
}

export interface WrittenReference {
  readonly holder: FileObject;
  readonly text: string;
  /** The URI that it resolves against. */
  readonly base: string;
}

/** What a document refers to, and what can be referred to in it. */
export interface Outline {
  /** The root's `$id`, or else the file's URL. */
  readonly base: string;
  readonly references: readonly WrittenReference[];
  /** The root and whatever has an `$id`, by URI. An anchor is under `uri#name`. */
  readonly spots: ReadonlyMap<string, Spot>;
}

// A file may hold any piece of a schema or of an OpenAPI description, so all but data is searched.
const dataKeys = new Set(["const", "enum", "default", "example", "examples"]);

/** What these hold is keyed by the user's names, among which `default` is no keyword. */
const keysOfNames = new Set([
  ...["properties", "patternProperties", "dependencies", "dependentSchemas"],
  ...["definitions", "$defs", "schemas", "responses", "parameters", "requestBodies", "headers"],
]);

/** The outline of `root`, which was read from the file at `url`. */
export function outlineOf(root: FileValue, url: string): Outline {
  const references: WrittenReference[] = [];
  const spots = new Map<string, Spot>([[url, { value: root, pointer: "" }]]);
  const dialect = isFileObject(root) ? String(root.$schema) : "";
  let rootBase = url;

  const enter = (value: FileObject, pointer: string, outer: string): string => {
    // Up to draft 7, nothing has an effect beside `$ref`. Validators still know a root by its `$id`.
    if (pointer !== "" && "$ref" in value && /draft-0[467]/.test(dialect)) return outer;
    const id = dialect.includes("draft-04") ? value.id : value.$id;
    const [base = outer, anchorInId] = typeof id === "string" ? resolveUri(id, outer) : [];
    if (!spots.has(base)) spots.set(base, { value, pointer });
    for (const anchor of [anchorInId, value.$anchor, value.$dynamicAnchor]) {
      if (anchor && typeof anchor === "string") spots.set(`${base}#${anchor}`, { value, pointer });
    }
    if (pointer === "") rootBase = base;
    return base;
  };

  const visit = (value: FileValue, pointer: string, outer: string, holdsNames: boolean): void => {
    if (typeof value !== "object" || value === null) return;
    const isObject = isFileObject(value);
    const base = isObject ? enter(value, pointer, outer) : outer;
    if (isObject && typeof value.$ref === "string") {
      references.push({ holder: value, text: value.$ref, base });
    }
    for (const [key, member] of Object.entries(value)) {
      // A file of responses or of definitions may have one of these names.
      const isEntry = pointer === "" && ["default", "example"].includes(key) && !("type" in value);
      const isName = holdsNames || isEntry;
      if (typeof member !== "object" || (!isName && dataKeys.has(key))) continue;
      visit(member, `${pointer}/${escapeKey(key)}`, base, !isName && keysOfNames.has(key));
    }
  };
  visit(root, "", url, false);
  return { base: rootBase, references, spots };
}

/** The absolute URI and the decoded fragment of a reference, or neither if it is malformed. */
export function resolveUri(reference: string, base: string): [string, string] | [] {
  const [address = "", ...pieces] = reference.split("#");
  const fragment = percentDecoded(pieces.join("#"));
  if (address === "") return [base, fragment];
  return URL.canParse(address, base) ? [new URL(address, base).href, fragment] : [];
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    // A bare `%` stands for itself.
    return text;
  }
}

/** The pointer from the root to what `fragment` names in the resource `uri`, if there is anything. */
export function pointerTo(outline: Outline, uri: string, fragment: string): string | undefined {
  const resource = outline.spots.get(uri);
  if (resource === undefined) return undefined;
  // Ajv reads `#/` as the root, and schemas rely on that.
  if (fragment === "" || fragment === "/") return resource.pointer;
  if (!fragment.startsWith("/")) {
    return outline.spots.get(`${resource.pointer === "" ? outline.base : uri}#${fragment}`)
      ?.pointer;
  }
  const target = valueAt(resource.value, fragment.split("/").slice(1).map(unescapeKey));
  return target === undefined ? undefined : resource.pointer + fragment;
}
