import { addKeywords, addMember, Reference, type SchemaNode, take } from "../node.js";
import { placesAround, type SchemaPlace } from "../places.js";
import { activeKeywords } from "./annotations.js";
import { Inexpressible } from "./inexpressible.js";

/** Turns a `$dynamicRef` into a `$ref`, if it has the same target however it is reached. */
export const settleDynamicReference = (node: SchemaNode, place: SchemaPlace): void => {
  const { $dynamicRef } = take(node, "$dynamicRef");
  if (!$dynamicRef) return;
  let { target } = $dynamicRef;
  const [, name] = $dynamicRef.text.split("#");
  if (name && target?.$dynamicAnchor === name) {
    const places = placesAround(place);
    const anchors = places.filter(({ node }) => node.$dynamicAnchor === name);
    const outermost = anchors.find(({ resource }) => resource === places[0]?.node);
    if (anchors.length > 1) target = outermost?.node;
  }
  if (!target) throw new Inexpressible("$dynamicRef", place);
  addKeywords(node, { $ref: new Reference($dynamicRef.text, target) });
};

const dropContainsCounts = (node: SchemaNode, place: SchemaPlace): void => {
  const { minContains = 1, maxContains = Infinity } = take(node, "minContains", "maxContains");
  if (!node.contains || (minContains === 1 && maxContains === Infinity)) return;
  const contains = take(node, "contains");
  if (Number(minContains) > Number(maxContains)) {
    addKeywords(node, { not: { type: "array" } });
  } else if (maxContains === 0) {
    addKeywords(node, { not: { type: "array", ...contains } });
  } else if (minContains !== 0 || maxContains !== Infinity) {
    throw new Inexpressible(maxContains === Infinity ? "minContains" : "maxContains", place);
  }
};

/** Rewrites a 2020-12 schema that has no `$dynamicRef` and no `unevaluated*` as draft 7. */
export const toDraft07 = (node: SchemaNode, place: SchemaPlace): void => {
  const { $anchor, $dynamicAnchor } = take(node, "$anchor", "$dynamicAnchor", "$vocabulary");
  const anchor = $anchor ?? $dynamicAnchor;
  // Ajv finds no anchor at the root, so references to that become pointers.
  if (anchor && place.parent) node.$id ??= `#${anchor}`;

  if (node.prefixItems) {
    const { prefixItems, items } = take(node, "prefixItems", "items");
    Object.assign(node, { items: prefixItems }, items && { additionalItems: items });
  }
  dropContainsCounts(node, place);
  if (Array.isArray(node.enum) && !node.enum.length) {
    delete node.enum;
    addKeywords(node, { not: {} });
  }

  const { dependentRequired, dependentSchemas } = take(
    node,
    "dependentRequired",
    "dependentSchemas",
  );
  if (dependentRequired) node.dependencies = dependentRequired;
  if (dependentSchemas) {
    const overlaps = Object.keys(dependentSchemas).some(
      (name) => name in (dependentRequired ?? {}),
    );
    if (overlaps) addMember(node, { dependencies: dependentSchemas });
    else node.dependencies = { ...dependentRequired, ...dependentSchemas };
  }

  // Draft 7 ignores the keywords beside `$ref`.
  if (node.$ref && activeKeywords(node).length > 1) addMember(node, take(node, "$ref"));
};
