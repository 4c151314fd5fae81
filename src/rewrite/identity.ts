import { Reference } from "./node.js";
import { idOf, NO_BASE, type SchemaPlace } from "./places.js";
import { replaceReferences } from "./references.js";
import type { RewriteRule } from "./rewrite-schema.js";

/** Whether a subschema has or is under an `$id`, by which a validator and other schemas know it. */
export const isShared = ({ base }: SchemaPlace): boolean => base !== NO_BASE;

export const unlessShared =
  (rule: RewriteRule): RewriteRule =>
  (node, place) => {
    if (!isShared(place)) rule(node, place);
  };

/** Adds to the query of a URI, which changes nothing for the URIs that are relative to it. */
const withQuery = (uri: string, query: string): string =>
  uri.replace(/^[^#]+/, (document) => document + (document.includes("?") ? "&" : "?") + query);

/** The rule that gives each resource another `$id`, so that a validator can hold it beside the first. */
export const renameResources =
  (query: string): RewriteRule =>
  (node, { draft }) => {
    const id = idOf(node, draft);
    if (id) node[node.$id ? "$id" : "id"] = withQuery(id, query);
    replaceReferences(node, (reference) => {
      if (!(reference instanceof Reference) || !(reference.target ?? reference.beyond)) {
        return reference;
      }
      return new Reference(withQuery(reference.text, query), reference.target, reference.beyond);
    });
  };
