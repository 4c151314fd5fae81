import { fromKeys, type JSONObject, listOf, unique } from "../../rewrite/json.js";
import { listedBy } from "../../rewrite/node.js";
import { ownValue } from "../description.js";
import { descendantsOf } from "./family.js";
import { type Mark, markedNames } from "./hidden.js";
import { certainSchemas } from "./same-value.js";
import { tagNameOf, tagValues } from "./tags.js";

interface Child {
  tags: unknown[];
  schema: JSONObject;
}

const having = (required: unknown[]): JSONObject => ({ type: "object", required });

/** Picks a child by halves, since a chain of conditions may be too deep for the serializer. */
const byTag = (tag: string, children: Child[]): JSONObject => {
  const half = children.slice(0, Math.ceil(children.length / 2));
  const rest = children.slice(half.length);
  const tags = unique(half.flatMap((child) => child.tags));
  return {
    if: { ...having([tag]), properties: { [tag]: { enum: tags } } },
    then: half.length > 1 ? byTag(tag, half) : half[0]?.schema,
    ...(rest.length && { else: byTag(tag, rest) }),
  };
};

/**
 * What a route must know of the children of the model at `reference`, by the tag that `holder` reads.
 * A reply is written as the child that it is, and a request loses that child's `readOnly` properties.
 */
export const childrenByTag = (
  document: JSONObject,
  holder: JSONObject,
  reference: string,
  mark: Mark,
): JSONObject[] => {
  const tag = `${tagNameOf(holder)}`;
  const children = descendantsOf(document, reference).flatMap(($ref): Child[] => {
    const parts = certainSchemas(document, { $ref });
    const named = tagValues(document, holder, $ref);
    const [own = []] = parts
      .flatMap(({ properties }) => certainSchemas(document, ownValue(properties, tag)))
      .map(listedBy)
      .filter(Boolean);
    const tags = named.length ? named : own;
    const hidden = markedNames(document, { $ref }, mark);
    if (!tags.length || (mark === "readOnly" && !hidden.length)) return [];

    const marks = { type: "object", properties: fromKeys(hidden, () => ({ [mark]: true })) };
    // A value that lacks what its child requires is still a good parent.
    const required = unique(parts.flatMap((part) => listOf(part.required)));
    const complete = having(required.filter((name) => !hidden.includes(`${name}`)));
    const written = { if: complete, then: { $ref }, ...(hidden.length && { else: marks }) };
    return [{ tags, schema: mark === "readOnly" ? marks : written }];
  });
  return children.length ? [byTag(tag, children)] : [];
};
