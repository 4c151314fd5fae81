import type { SchemaNode } from "./node.js";
import { mapSubschemas } from "./subschemas.js";

/** Where a subschema stands in its document. */
export interface SchemaPlace {
  node: SchemaNode;
  /** The place of the schema that holds it, and the keyword that it is under. */
  parent: SchemaPlace | undefined;
  keyword: string;
  /** The draft that the nearest `$schema` names: 4, 6, 7 or 2019. For any other, or none, it is 2020. */
  draft: number;
  /** The schema that `#` means here, and its absolute URI. */
  resource: SchemaNode;
  base: string;
  /** Its absolute URI with a pointer, from each resource around it. The nearest comes first. */
  addresses: string[];
}

/** The base of a document that has no absolute `$id`. */
export const NO_BASE = "schema:/";

/** The absolute URI of the document that `uri` names, and its decoded fragment. */
export const resolveUri = (uri: string, base: string): [string, string] => {
  const [document = "", fragment = ""] = uri.split("#");
  try {
    return [document ? new URL(document, base).href : base, decodeURIComponent(fragment)];
  } catch {
    // A malformed URI is for the validator to report.
    return [document, fragment];
  }
};

export const draftNamedBy = (uri: unknown): number =>
  [4, 6, 7].find((draft) => String(uri).includes(`draft-0${draft}`)) ??
  (String(uri).includes("2019-09") ? 2019 : 2020);

/** A schema's `$id`, or draft 4's `id`. */
export const idOf = (node: SchemaNode, draft: number): string => {
  const id = node.$id ?? (draft === 4 && node.id);
  return typeof id === "string" ? id : "";
};

/** The places of `root` and all its subschemas, each before those that it holds. */
export const placesIn = (root: SchemaNode): SchemaPlace[] => {
  const places: SchemaPlace[] = [];
  const visit = (
    node: SchemaNode,
    keyword: string,
    pointer: string,
    parent?: SchemaPlace,
  ): void => {
    const draft = node.$schema || !parent ? draftNamedBy(node.$schema) : parent.draft;
    const [base] = resolveUri(idOf(node, draft), parent?.base ?? NO_BASE);
    const addresses = parent?.addresses.map((address) => address + pointer) ?? [];
    const resource = parent?.base === base ? parent.resource : node;
    if (resource === node) addresses.unshift(`${base}#`);
    const place = { node, parent, keyword, draft, resource, base, addresses };
    places.push(place);
    mapSubschemas(node, (child, keyword, pointer) =>
      visit(child as SchemaNode, keyword, pointer, place),
    );
  };
  visit(root, "", "");
  return places;
};

/** The places of the whole document that `place` is in. */
export const placesAround = (place: SchemaPlace): SchemaPlace[] =>
  place.parent ? placesAround(place.parent) : placesIn(place.node);
