// Whether one object or array may fit two members of a union.

import { listOf, unique } from "../../rewrite/json.js";
import { listedBy, nodesIn, type SchemaNode } from "../../rewrite/node.js";
import { oncePer } from "../../rewrite/cached.js";
import { alwaysFrom } from "../schemas/reach.js";

/** What a glance at a schema, and at those that always apply with it, tells of its values. */
interface ValueOutline {
  /** Those of `"object"` and `"array"` that it allows. */
  containers: string[];
  /** The properties that have listed values. */
  tags: Map<string, unknown[]>;
  required: string[];
  unions: SchemaNode[][];
}

const isPrimitive = (value: unknown): boolean => typeof value !== "object" || value === null;

/** The primitive values that a schema is limited to, if it lists any. */
const valuesOf = (node: SchemaNode): unknown[] | undefined => {
  const parts = alwaysFrom(node);
  const lists = parts.flatMap((part) => {
    const listed = listedBy(part);
    return listed?.every(isPrimitive) ? [listed] : [];
  });
  const shared = lists[0]?.filter((value) => lists.every((list) => list.includes(value)));
  return shared && unique([...shared, ...(parts.some(({ nullable }) => nullable) ? [null] : [])]);
};

export const outlineOf = oncePer((node: SchemaNode): ValueOutline => {
  const parts = alwaysFrom(node);
  const tags = parts
    .flatMap(({ properties }) => Object.entries(properties ?? {}))
    .map(([name, property]) => [name, valuesOf(property)] as const)
    .filter((tag): tag is [string, unknown[]] => !!tag[1]?.length);
  return {
    containers: ["object", "array"].filter(
      (name) => !valuesOf(node) && parts.every(({ type }) => listOf(type ?? name).includes(name)),
    ),
    // The shortest list for a name comes last, and so stays.
    tags: new Map(tags.sort(([, one], [, other]) => other.length - one.length)),
    required: parts.flatMap(({ required }) => required ?? []),
    unions: parts
      .flatMap(({ anyOf, oneOf }) => [anyOf, oneOf].map(nodesIn))
      .filter(({ length }) => length),
  };
});

/** The tags that keep an object from fitting both schemas. */
export const tagsBetween = (one: SchemaNode, other: SchemaNode): string[] => {
  const [ours, theirs] = [outlineOf(one), outlineOf(other)];
  return [...ours.tags]
    .filter(([name]) => ours.required.includes(name) || theirs.required.includes(name))
    .filter(([name, values]) => theirs.tags.get(name)?.every((value) => !values.includes(value)))
    .map(([name]) => name);
};

export const mayOverlap = (one: SchemaNode, other: SchemaNode): boolean => {
  const [ours, theirs] = [outlineOf(one), outlineOf(other)];
  return (
    ours.containers.some(
      (name) =>
        theirs.containers.includes(name) && (name === "array" || !tagsBetween(one, other).length),
    ) &&
    ours.unions.every((union) => union.some((member) => mayOverlap(member, other))) &&
    theirs.unions.every((union) => union.some((member) => mayOverlap(one, member)))
  );
};

/** Each group costs the serializer as much as one more member. */
const MOST_GROUPS = 32;

/**
 * The groups of `members` that may apply together, each member alone included. A group comes before
 * its parts, so the first that fits a value is all that does. There are none if they are too many.
 */
export const groupsOf = <Member>(
  members: Member[],
  meet: (one: Member, other: Member) => boolean,
): Member[][] | undefined => {
  const groups: Member[][] = [];
  const extend = (group: Member[], candidates: Member[]): boolean =>
    candidates.every((member, index) => {
      const later = candidates.slice(index + 1).filter((other) => meet(member, other));
      return (
        group.length < MOST_GROUPS &&
        extend([...group, member], later) &&
        groups.push([...group, member]) <= members.length + MOST_GROUPS
      );
    });
  return extend([], members) ? groups : undefined;
};
