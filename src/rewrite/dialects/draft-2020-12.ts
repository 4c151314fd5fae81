import { isDataReference, listOf } from "../json.js";
import { addKeywords, Reference, type SchemaNode, take } from "../node.js";
import { idOf, type SchemaPlace } from "../places.js";
import { activeKeywords } from "./annotations.js";
import { Inexpressible } from "./inexpressible.js";

const SINCE_2019 = [
  "unevaluatedItems",
  "unevaluatedProperties",
  "dependentRequired",
  "dependentSchemas",
  "minContains",
  "maxContains",
  "$recursiveRef",
];
const SINCE_2020 = ["prefixItems", "$dynamicRef"];

/** Each bound, its exclusive form, and the sign of the values that it allows. */
export const BOUNDS = [
  ["minimum", "exclusiveMinimum", 1],
  ["maximum", "exclusiveMaximum", -1],
] as const;

const ANCHOR_NAME = /^[a-z_][-\w.]*$/i;

/** The `$dynamicAnchor` that stands for `$recursiveAnchor: true`. */
const RECURSIVE = "recursive";

const updateIdentity = (node: SchemaNode, draft: number): void => {
  const [uri, anchor = ""] = idOf(node, draft).split("#");
  take(node, "$schema", "$id", "id");
  if (uri) node.$id = uri;
  if (ANCHOR_NAME.test(anchor)) node.$anchor ??= anchor;

  if (take(node, "$recursiveAnchor").$recursiveAnchor) node.$dynamicAnchor = RECURSIVE;
  const { $recursiveRef } = take(node, "$recursiveRef");
  // Its target holds it, and so has had its turn.
  if ($recursiveRef?.target?.$dynamicAnchor === RECURSIVE) {
    addKeywords(node, { $dynamicRef: new Reference(`#${RECURSIVE}`, $recursiveRef.target) });
  } else if ($recursiveRef) {
    addKeywords(node, { $ref: $recursiveRef });
  }
};

const updateItems = (node: SchemaNode): void => {
  const { additionalItems } = take(node, "additionalItems");
  if (Array.isArray(node.items)) {
    const prefixItems = node.items;
    delete node.items;
    addKeywords(node, {
      ...(prefixItems.length && { prefixItems }),
      ...(additionalItems && { items: additionalItems }),
    });
  }
};

const splitDependencies = (node: SchemaNode): void => {
  const entries = Object.entries(take(node, "dependencies").dependencies ?? {});
  const lists = entries.filter(([, demand]) => Array.isArray(demand));
  const schemas = entries.filter(([, demand]) => !Array.isArray(demand));
  for (const [keyword, group] of Object.entries({
    dependentRequired: lists,
    dependentSchemas: schemas,
  })) {
    if (group.length) addKeywords(node, { [keyword]: Object.fromEntries(group) });
  }
};

/** Rewrites a schema of any draft, or of OpenAPI apart from `nullable`, as 2020-12. */
export const toDraft2020 = (node: SchemaNode, place: SchemaPlace): void => {
  if (place.draft < 2019) take(node, ...SINCE_2019);
  if (place.draft < 2020) take(node, ...SINCE_2020);
  if (activeKeywords(node).some((keyword) => isDataReference(node[keyword]))) {
    throw new Inexpressible("$data", place);
  }

  updateIdentity(node, place.draft);
  updateItems(node);
  splitDependencies(node);
  for (const [bound, exclusive] of BOUNDS) {
    if (typeof node[exclusive] === "boolean" && take(node, exclusive)[exclusive] && bound in node) {
      node[exclusive] = take(node, bound)[bound];
    }
  }
  if ("example" in node) node.examples = [take(node, "example").example, ...listOf(node.examples)];
};
