import { type JSONObject, listOf, typeNameOf, unique } from "../../rewrite/json.js";
import {
  allowedTags,
  allowedTypes,
  allowedValues,
  declaredKeys,
  fittingTags,
  mustBe,
  requiresKey,
} from "./allowed.js";
import type { AjvPlace } from "./places.js";

/** The members of a union that a value may have been meant for, or else why it is meant for none. */
export interface MemberChoice {
  readonly chosen: readonly AjvPlace[];
  readonly message?: string;
  /** The property that the message is about. */
  readonly tag?: string;
}

/** The properties whose listed values differ between members, those with the fewest values first. */
const tagsOf = (members: readonly AjvPlace[]): string[] =>
  unique(members.flatMap(declaredKeys))
    .map((key) => {
      const lists = members.map((member) => allowedTags(member, key)).filter((list) => !!list);
      const values = new Set(lists.flat());
      const differs = lists.some((list) => new Set(list).size < values.size);
      return { key, differs, unlisted: members.length - lists.length, count: lists.flat().length };
    })
    .filter(({ differs }) => differs)
    .sort((left, right) => left.unlisted - right.unlisted || left.count - right.count)
    .map(({ key }) => key);

/**
 * Rules out the members of a failed union that the value was not meant for:
 *
 * 1. those of another type, or that list other values;
 * 2. those that a tag speaks against, one tag after another until a single member is left.
 */
export const chooseMembers = (
  members: readonly AjvPlace[],
  data: unknown,
  statedTag: string | undefined,
): MemberChoice => {
  const type = typeNameOf(data);
  let chosen = members.filter(
    (member) =>
      allowedValues(member)?.includes(data) !== false &&
      allowedTypes(member)?.includes(type) !== false,
  );
  if (chosen.length === 0) {
    const values = members.flatMap((member) => allowedValues(member) ?? []);
    const types = members.flatMap((member) =>
      allowedValues(member) ? [] : (allowedTypes(member) ?? []),
    );
    return { chosen, message: mustBe(values, types) };
  }
  if (type !== "object") return { chosen };

  for (const tag of [...listOf(statedTag), ...tagsOf(chosen)]) {
    const value = (data as JSONObject)[tag];
    const fitting = chosen.filter((member) =>
      value === undefined ?
        tag !== statedTag && !requiresKey(member, tag)
      : fittingTags(member, tag)?.includes(value) !== false,
    );
    const values = chosen.flatMap((member) => fittingTags(member, tag) ?? []);
    if (fitting.length === 0 && values.length > 0) {
      return { chosen: fitting, message: mustBe(values), tag };
    }
    if (fitting.length > 0) chosen = fitting;
    if (chosen.length === 1) break;
  }
  return { chosen };
};
