import {
  allowsType,
  isObject,
  type JSONObject,
  listOf,
  typeNameOf,
  unique,
} from "../../rewrite/json.js";
import { modelNameIn, ownValue, targetOf } from "../description.js";
import { descendantsOf } from "./family.js";
import { membersOf } from "./reach.js";
import { certainSchemas } from "./same-value.js";

const VENDOR_TAGS = ["x-discriminator-value", "x-ms-discriminator-value"];

/** The name of the property that a schema's `discriminator` reads. */
export const tagNameOf = ({ discriminator }: JSONObject): string | undefined => {
  const name = isObject(discriminator) ? discriminator.propertyName : discriminator;
  return typeof name === "string" ? name : undefined;
};

/** Whether a model is a parent that gives its children a tag: it has a `discriminator` and no union. */
export const isTagging = (model: JSONObject): boolean =>
  tagNameOf(model) !== undefined && !membersOf(model).length;

/** The ancestors from which a model takes a tag. */
export const taggingAncestors = (document: JSONObject, model: unknown): JSONObject[] => {
  const parents = listOf(ownValue(model, "allOf")).filter((member) => ownValue(member, "$ref"));
  return parents.length ? certainSchemas(document, { allOf: parents }).filter(isTagging) : [];
};

/** Whether the target of a mapping, a name or a reference, is the model at `reference`. */
const isSameModel = (document: JSONObject, target: unknown, reference: unknown): boolean => {
  const name = modelNameIn(document, `${reference}`);
  return name !== undefined && (target === name || modelNameIn(document, `${target}`) === name);
};

/** Whether `holder` leaves to a model the values whose tag is absent, or is no other model's. */
const isDefaultOf = (document: JSONObject, holder: JSONObject, reference: unknown): boolean =>
  isSameModel(document, ownValue(holder.discriminator, "defaultMapping"), reference);

/** The keys of a mapping that lead to files. A bundler leaves them so, and any model may be meant. */
const tagsOfFiles = ({ discriminator }: JSONObject): string[] =>
  Object.entries(ownValue(discriminator, "mapping") ?? {})
    .filter(([, target]) => /\.(json|ya?ml)(#|$)/.test(`${target}`))
    .map(([key]) => key);

/** A model's keys in the mapping of `holder`, or else of its ancestors, or its vendor tag, or its name. */
const namedTags = (document: JSONObject, holder: JSONObject, reference: unknown): string[] => {
  const name = modelNameIn(document, `${reference}`);
  if (name === undefined) return [];
  const model = targetOf(document, `${reference}`);
  const mappedBy = ({ discriminator }: JSONObject): string[] =>
    Object.entries(ownValue(discriminator, "mapping") ?? {})
      .filter(([, target]) => isSameModel(document, target, reference))
      .map(([key]) => key);
  const inherited = taggingAncestors(document, model)
    .filter((ancestor) => tagNameOf(ancestor) === tagNameOf(holder))
    .flatMap(mappedBy);
  const vendors = VENDOR_TAGS.flatMap((keyword) => ownValue(model, keyword) ?? []).map(String);
  return (
    [mappedBy(holder), inherited, vendors].find((keys) => keys.length) ?? [
      name,
      ...tagsOfFiles(holder),
    ]
  );
};

/** The values that the text of a tag may stand for. */
const readingsOf = (text: string): unknown[] =>
  /^(true|false|-?(0|[1-9]\d*)(\.\d+)?)$/.test(text) ? [text, JSON.parse(text)] : [text];

/** Whether a schema may accept `value`, as far as its types and listed values say. */
const allowsValue = (
  document: JSONObject,
  written: unknown,
  value: unknown,
  seen: unknown[],
): boolean =>
  seen.includes(written) ||
  certainSchemas(document, written).every(
    (schema) =>
      (!schema.type || allowsType(listOf(schema.type), typeNameOf(value))) &&
      listOf(schema.enum ?? value).includes(value) &&
      (!("const" in schema) || schema.const === value) &&
      (!membersOf(schema).length ||
        membersOf(schema).some((one) => allowsValue(document, one, value, [...seen, written]))),
  );

/** Whether a model may have `value` in the property `tag`. If it is a union, one member has to. */
const allowsTag = (
  document: JSONObject,
  written: unknown,
  tag: string,
  value: unknown,
  seen: unknown[],
): boolean =>
  certainSchemas(document, written).every((schema) => {
    const members = membersOf(schema);
    const fits = (member: JSONObject): boolean => {
      const allows = (one: unknown): boolean =>
        allowsTag(document, member, tag, one, [...seen, ...members]);
      const own = tagNameOf(schema) === tag ? namedTags(document, schema, member.$ref) : [];
      return allows(value) && (own.includes(`${value}`) || !own.flatMap(readingsOf).some(allows));
    };
    return (
      allowsValue(document, ownValue(schema.properties, tag), value, []) &&
      (!members.length || members.some((member) => seen.includes(member) || fits(member)))
    );
  });

/** The tags that `holder` gives to `models`, as far as the model at `reference` allows them. */
export const tagValues = (
  document: JSONObject,
  holder: JSONObject,
  reference: unknown,
  models: unknown[] = [reference],
): unknown[] => {
  const tag = tagNameOf(holder);
  if (tag === undefined) return [];
  const allows = (value: unknown): boolean =>
    allowsTag(document, { $ref: reference }, tag, value, []);
  return unique(models.flatMap((model) => namedTags(document, holder, model))).flatMap(
    (text) => readingsOf(text).find(allows) ?? [],
  );
};

/**
 * What the `discriminator` of `holder` asks of the model at `reference`: its tag, or that of one of
 * `heirs`. It asks nothing of its default, nor of a model whose own schema would refuse the tag.
 */
export const tagSchema = (
  document: JSONObject,
  holder: JSONObject,
  reference: unknown,
  heirs: string[] = [],
): JSONObject | undefined => {
  const own = tagValues(document, holder, reference);
  if (!own.length || isDefaultOf(document, holder, reference)) return undefined;
  const tag = `${tagNameOf(holder)}`;
  const values = unique([...own, ...tagValues(document, holder, reference, heirs)]);
  return { properties: { [tag]: { enum: values } }, required: [tag] };
};

/** A `tagSchema` that lets the tag be absent. It is a test, from which no direction takes a property. */
export const ifSent = ({ properties, required }: JSONObject): JSONObject => ({
  not: { type: "object", required, not: { type: "object", properties } },
});

/** Keeps a member of `union` from the tags of the others, if it is their parent or the default. */
export const withoutRivalTags = (
  document: JSONObject,
  union: JSONObject,
  reference: unknown,
): JSONObject | undefined => {
  if (typeof reference !== "string") return undefined;
  const holder =
    tagNameOf(union) === undefined ?
      certainSchemas(document, { $ref: reference }).find(isTagging)
    : union;
  if (!holder) return undefined;
  const heirs = descendantsOf(document, reference);
  const isRival = (other: unknown): boolean =>
    isDefaultOf(document, holder, reference) ?
      other !== reference
    : heirs.some((heir) => isSameModel(document, heir, other));
  const taken = membersOf(union)
    .flatMap(({ $ref }) => ($ref && isRival($ref) ? [`${$ref}`] : []))
    .flatMap((rival) =>
      tagValues(document, holder, rival, [rival, ...descendantsOf(document, rival)]),
    );
  const properties = { [`${tagNameOf(holder)}`]: { not: { enum: unique(taken) } } };
  return taken.length ? { properties } : undefined;
};
