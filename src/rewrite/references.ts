import { isObject, mapValues, unescapeKey } from "./json.js";
import { Reference, REFERENCE_KEYWORDS, type SchemaNode } from "./node.js";
import { idOf, NO_BASE, placesIn, resolveUri, type SchemaPlace } from "./places.js";

/** Replaces each reference of `node`, those in the `mapping` of a discriminator included. */
export const replaceReferences = (
  node: SchemaNode,
  replace: (reference: unknown) => unknown,
): void => {
  for (const keyword of REFERENCE_KEYWORDS) {
    if (keyword in node) Object.assign(node, { [keyword]: replace(node[keyword]) });
  }
  const { discriminator } = node;
  if (isObject(discriminator) && isObject(discriminator.mapping)) {
    node.discriminator = { ...discriminator, mapping: mapValues(discriminator.mapping, replace) };
  }
};

/** The subschemas by absolute URI, with a pointer or an anchor. */
const indexOf = (places: SchemaPlace[]): Map<string, SchemaNode> => {
  const index = new Map<string, SchemaNode>();
  for (const { node, base, draft, addresses } of places) {
    const [, anchorInId] = resolveUri(idOf(node, draft), base);
    for (const anchor of [anchorInId, node.$anchor, node.$dynamicAnchor]) {
      if (anchor) index.set(`${base}#${anchor}`, node);
    }
    for (const address of addresses) index.set(address, node);
  }
  return index;
};

/** Turns the text of each reference into a {@link Reference}. */
export const linkReferences = (root: SchemaNode): void => {
  const places = placesIn(root);
  const index = indexOf(places);
  for (const { node, base } of places) {
    replaceReferences(node, (text) => {
      if (typeof text !== "string") return text;
      const address = resolveUri(text, base).join("#");
      const reference = new Reference(text, index.get(address));
      let end = address.length;
      while (!reference.target && !reference.beyond && end > 0) {
        end = address.lastIndexOf("/", end - 1);
        const last = index.get(address.slice(0, end));
        if (last) reference.beyond = [last, address.slice(end)];
      }
      return reference;
    });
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
      if (!addresses || (target && text && index.get(`${document}#${fragment}`) === target)) {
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
