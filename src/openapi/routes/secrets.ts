import { unique } from "../../rewrite/json.js";
import { Reference, type SchemaNode } from "../../rewrite/node.js";
import { patternWithout } from "../../rewrite/patterns.js";
import { alwaysFrom, reachedFrom } from "../schemas/reach.js";

/** Makes the schema for a value whose own schema is more than the serializer can follow. */
export type Unfollowed = () => SchemaNode;

const writeOnlyNames = (root: SchemaNode): string[] =>
  unique(
    [...reachedFrom([root])]
      .flatMap(({ properties }) => Object.entries(properties ?? {}))
      .filter(([, property]) => alwaysFrom(property).some(({ writeOnly }) => writeOnly))
      .map(([name]) => name),
  );

/** Such a value is written as it is, less each name that is `writeOnly` anywhere under `root`. */
export const unfollowedIn = (root: SchemaNode): Unfollowed => {
  const hidden = writeOnlyNames(root);
  if (!hidden.length) return () => ({});

  const filter: SchemaNode = {};
  const referToFilter = () => ({ $ref: new Reference("#/definitions/unfollowed", filter) });
  const when = (type: string, then: SchemaNode, otherwise: SchemaNode): SchemaNode => ({
    if: { type },
    then,
    else: otherwise,
  });
  const array = { type: "array", items: referToFilter() };
  const object = {
    type: "object",
    patternProperties: { [patternWithout(hidden)]: referToFilter() },
  };
  // The serializer takes a `Date` for a string, so that test comes first.
  Object.assign(filter, when("string", {}, when("array", array, when("object", object, {}))));
  return referToFilter;
};
