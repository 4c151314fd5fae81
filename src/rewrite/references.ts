import { isObject, mapValues, unescapeKey } from "./json.js";
import { Reference, REFERENCE_KEYWORDS, type SchemaNode, take } from "./node.js";
import { idOf, NO_BASE, placesIn, resolveUri, type SchemaPlace } from "./places.js";

/** Replaces each reference of `node`, those in the `mapping` of a discriminator included. */
const replaceReferences = (node: SchemaNode, replace: (reference: unknown) => unknown): void => {
  for (const keyword of REFERENCE_KEYWORDS) {
    if (keyword in node) Object.assign(node, { [keyword]: replace(node[keyword]) });
  }
  const { discriminator } = node;
  if (isObject(discriminator) && isObject(discriminator.mapping)) {
    node.discriminator = { ...discriminator, mapping: mapValues(discriminator.mapping, replace) };
  }
};

/** The subschemas by absolute URI, with a pointer or an anchor. */
export const indexOf = (places: SchemaPlace[]): Map<string, SchemaPlace> => {
  const index = new Map<string, SchemaPlace>();
  for (const place of places) {
    const { node, base, draft, addresses } = place;
    const [, anchorInId] = resolveUri(idOf(node, draft), base);
    for (const anchor of [anchorInId, node.$anchor, node.$dynamicAnchor]) {
      if (anchor) index.set(`${base}#${anchor}`, place);
    }
    for (const address of addresses) index.set(address, place);
  }
  return index;
};

/** Where a reference leads: the last subschema on its way, and what is left of its pointer there. */
export const locate = (
  index: Map<string, SchemaPlace>,
  text: string,
  base: string,
): [SchemaPlace, string] | [] => {
  const address = resolveUri(text, base).join("#");
  for (let end = address.length; end > 0; end = address.lastIndexOf("/", end - 1)) {
    const place = index.get(address.slice(0, end));
    if (place) return [place, address.slice(end)];
  }
  return [];
};

/** Turns the text of each reference into a {@link Reference}. */
export const linkReferences = (root: SchemaNode): void => {
  const places = placesIn(root);
  const index = indexOf(places);
  for (const { node, base } of places) {
    replaceReferences(node, (text) => {
      if (typeof text !== "string") return text;
      const [last, rest] = locate(index, text, base);
      return last && rest ?
          new Reference(text, undefined, [last.node, rest])
        : new Reference(text, last?.node);
    });
  }
};

/** Drops each `$id` and `$anchor`. A reference to another document gets that document's whole URI. */
export const dropIdentifiers = (root: SchemaNode): void => {
  const start = String(root.$id).startsWith("/") ? "/" : "";
  for (const { node, base, draft } of placesIn(root)) {
    take(node, draft === 4 ? "id" : "$id", "$anchor");
    const { $ref } = node;
    if (!$ref || $ref.target || $ref.beyond || $ref.text.startsWith("/")) continue;
    const [document] = resolveUri($ref.text, base);
    $ref.text = $ref.text.replace(/^[^#]*/, () => document.replace(NO_BASE, start));
  }
};

/**
 * Puts each target that is no longer in the document into the `definitions` of the resource that
 * refers to it. Returns the places of the document that results.
 */
export const keepTargets = (root: SchemaNode): SchemaPlace[] => {
  const places = placesIn(root);
  const kept = new Set(places.map(({ node }) => node));
  const count = kept.size;
  for (const { node, resource, base } of places) {
    replaceReferences(node, (reference) => {
      if (reference instanceof Reference && reference.target && !kept.has(reference.target)) {
        const [, fragment] = resolveUri(reference.text, base);
        let name = unescapeKey(fragment.split("/").pop() || "schema");
        const definitions = (resource.definitions ??= {});
        while (name in definitions) name += "_";
        kept.add((definitions[name] = reference.target));
      }
      return reference;
    });
  }
  // What came back may refer to more.
  return kept.size > count ? keepTargets(root) : places;
};

/** Turns each {@link Reference} into text: as it was written, if that still leads to its target. */
export const writeReferences = (places: SchemaPlace[]): void => {
  const index = indexOf(places);
  const addressesOf = new Map(places.map(({ node, addresses }) => [node, addresses]));
  for (const { node, base } of places) {
    replaceReferences(node, (reference) => {
      if (!(reference instanceof Reference)) return reference;
      const { text, target, beyond } = reference;
      const [last, rest] = beyond ?? [target, ""];
      const [document, fragment] = resolveUri(text, base);
      const addresses = last && addressesOf.get(last);
      if (!addresses || (target && text && index.get(`${document}#${fragment}`)?.node === target)) {
        return text;
      }

      const sameDocument = addresses.find((address) => address.startsWith(`${document}#`));
      const [uri = "", ...pieces] = `${sameDocument ?? addresses[0]}${rest}`.split("#");
      const pointer = pieces.join("#");
      if (beyond && uri === document && pointer === fragment) return text;
      const prefix =
        sameDocument ? text.split("#")[0]
        : uri === base ? ""
        : uri.replace(NO_BASE, "");
      return `${prefix}#${encodeURI(pointer).replace(/#/g, "%23")}`;
    });
  }
};
