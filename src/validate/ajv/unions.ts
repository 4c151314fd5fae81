import { oncePer } from "../../rewrite/cached.js";
import { type JSONObject, listOf, typeNameOf } from "../../rewrite/json.js";
import { keyOf } from "../walk/reach.js";
import { once, remember } from "../walk/remember.js";
import type { Subschema } from "../walk/subschema.js";
import {
  type AllowedList,
  allowedTypes,
  allowedValues,
  declaredKeys,
  fittingTags,
  listedTags,
  requiresKey,
} from "./allowed.js";
import type { AjvError } from "./compiled.js";
import { mustBe } from "./messages.js";

/** The members of a union that a value may have been meant for, or else why it is meant for none. */
export interface MemberChoice {
  readonly chosen: readonly Subschema[];
  readonly message?: string | undefined;
  /** The property that the message is about. */
  readonly tag?: string | undefined;
}

export interface Union {
  readonly owner: Subschema;
  readonly keyword: string;
  /** The property that its `discriminator` names. */
  readonly statedTag: string | undefined;
  /** `errors` are those about the value itself. */
  choose(data: unknown, errors: readonly AjvError[]): MemberChoice;
}

const toSet = (list: AllowedList): Set<unknown> | undefined => list && new Set(list);

/** The properties whose listed values differ between members, those with the fewest values first. */
const tagsOf = (members: readonly Subschema[]): string[] => {
  const listsByKey = new Map<string, (readonly unknown[])[]>();
  for (const member of members) {
    for (const key of declaredKeys(member)) {
      const list = listedTags(member, key);
      if (list) listsByKey.set(key, (listsByKey.get(key) ?? []).concat([list]));
    }
  }
  return [...listsByKey]
    .map(([key, lists]) => ({ key, lists, values: lists.flat() }))
    .filter(({ lists, values }) => {
      const { size } = new Set(values);
      return lists.some((list) => new Set(list).size < size);
    })
    .sort((a, b) => b.lists.length - a.lists.length || a.values.length - b.values.length)
    .map(({ key }) => key);
};

const SCALAR_TYPES = ["string", "number", "integer", "boolean", "null"];

/** With `coerceTypes`, a member may have passed a scalar for one of its types, and said nothing. */
const wasCoerced = (types: unknown[], data: unknown, errors: readonly AjvError[]): boolean =>
  Object(data) !== data &&
  types.every((type) => SCALAR_TYPES.includes(type as string)) &&
  !errors.some(({ params }) => listOf(params?.type).some((type) => types.includes(type)));

/**
 * Works out once what the members are, and rules out those that a value was not meant for:
 *
 * 1. those of another type, or that list other values;
 * 2. those that a tag speaks against, one tag after another until a single member is left.
 */
const chooserOf = (members: Subschema[], statedTag: string | undefined): Union["choose"] => {
  const facts = members.map((member) => ({
    member,
    values: toSet(allowedValues(member)),
    types: toSet(allowedTypes(member)),
    ownTypes: listOf(member.keywords.type ?? member.target()[0]?.keywords.type),
  }));
  const none = {
    chosen: [],
    message: mustBe(
      facts.flatMap(({ values }) => [...(values ?? [])]),
      facts.flatMap(({ values, types }) => (values ? [] : [...(types ?? [])])),
    ),
  };
  const objects = facts.flatMap(({ member, values, types }) =>
    values || types?.has("object") === false ? [] : member,
  );
  const tags = [...listOf(statedTag), ...tagsOf(objects)].map((tag) => ({
    tag,
    demandOf: oncePer((member: Subschema) => ({
      values: toSet(fittingTags(member, tag)),
      isRequired: tag === statedTag || requiresKey(member, tag),
    })),
    refusals: new Map<string, MemberChoice>(),
  }));

  const chooseByTags = (data: JSONObject): MemberChoice => {
    let chosen = objects;
    for (const { tag, demandOf, refusals } of tags) {
      const value = data[tag];
      const fitting = chosen.filter((member) => {
        const { values, isRequired } = demandOf(member);
        return value === undefined ? !isRequired : values?.has(value) !== false;
      });
      if (fitting.length === 1) return { chosen: fitting };
      if (fitting.length > 0) chosen = fitting;
      else if (chosen.some((member) => demandOf(member).values?.size)) {
        return remember(refusals, keyOf(chosen), () => {
          const values = chosen.flatMap((member) => [...(demandOf(member).values ?? [])]);
          return { chosen: [], message: mustBe(values), tag };
        });
      }
    }
    return { chosen };
  };

  return (data, errors) => {
    const type = typeNameOf(data);
    if (type === "object") return objects.length ? chooseByTags(data as JSONObject) : none;
    const chosen = facts
      .filter(({ values, types, ownTypes }) =>
        values ?
          values.has(data)
        : types?.has(type) !== false || (ownTypes.length > 0 && wasCoerced(ownTypes, data, errors)),
      )
      .map(({ member }) => member);
    return chosen.length ? { chosen } : none;
  };
};

/** The `anyOf` and the `oneOf` of a subschema. */
export const unionsOf: (owner: Subschema) => Union[] = /* @__PURE__ */ oncePer((owner) =>
  ["anyOf", "oneOf"]
    .filter((keyword) => owner.keywords[keyword])
    .map((keyword) => {
      const statedTag = Object(owner.keywords.discriminator).propertyName;
      const chooser = once(() => chooserOf(owner.allUnder(keyword), statedTag));
      return { owner, keyword, statedTag, choose: (data, errors) => chooser()(data, errors) };
    }),
);
