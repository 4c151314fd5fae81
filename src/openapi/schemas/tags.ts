import { isObject, type JSONObject, listOf } from "../../rewrite/json.js";
import { modelNameIn, ownValue, targetOf } from "../description.js";
import { membersOf } from "./reach.js";
import { certainSchemas } from "./same-value.js";

/** The name of the property that a schema's `discriminator` reads. */
export const tagNameOf = ({ discriminator }: JSONObject): string | undefined => {
  const name = isObject(discriminator) ? discriminator.propertyName : discriminator;
  return typeof name === "string" ? name : undefined;
};

/** The ancestors from which a model takes a tag: those with a `discriminator` and no union. */
export const taggingAncestors = (document: JSONObject, model: unknown): JSONObject[] => {
  const parents = listOf(ownValue(model, "allOf")).filter((member) => ownValue(member, "$ref"));
  return certainSchemas(document, { allOf: parents }).filter(
    (ancestor) => tagNameOf(ancestor) !== undefined && !membersOf(ancestor).length,
  );
};

/** The keys that `holder` maps to a model, or else those that its ancestors do, or else its name. */
const namedTags = (document: JSONObject, holder: JSONObject, reference: unknown): string[] => {
  const name = typeof reference === "string" ? modelNameIn(document, reference) : undefined;
  if (name === undefined) return [];
  const mappedBy = ({ discriminator }: JSONObject): string[] =>
    Object.entries(ownValue(discriminator, "mapping") ?? {})
      .filter(([, target]) => target === name || modelNameIn(document, `${target}`) === name)
      .map(([key]) => key);
  const inherited = taggingAncestors(document, targetOf(document, `${reference}`))
    .filter((ancestor) => tagNameOf(ancestor) === tagNameOf(holder))
    .flatMap(mappedBy);
  return [mappedBy(holder), inherited].find((keys) => keys.length) ?? [name];
};

/** Whether a schema may accept `text`, as far as its types and listed values say. */
const allowsText = (
  document: JSONObject,
  written: unknown,
  text: string,
  seen: unknown[],
): boolean =>
  seen.includes(written) ||
  certainSchemas(document, written).every(
    (schema) =>
      listOf(schema.type ?? "string").includes("string") &&
      listOf(schema.enum ?? text).includes(text) &&
      (!("const" in schema) || schema.const === text) &&
      (!membersOf(schema).length ||
        membersOf(schema).some((member) => allowsText(document, member, text, [...seen, written]))),
  );

/** Whether a model may have `text` in the property `tag`. If it is a union, one member has to. */
const allowsTag = (
  document: JSONObject,
  written: unknown,
  tag: string,
  text: string,
  seen: unknown[],
): boolean =>
  certainSchemas(document, written).every((schema) => {
    const members = membersOf(schema);
    const fits = (member: JSONObject): boolean => {
      const allows = (value: string): boolean =>
        allowsTag(document, member, tag, value, [...seen, ...members]);
      const own = tagNameOf(schema) === tag ? namedTags(document, schema, member.$ref) : [];
      return allows(text) && (own.includes(text) || !own.some(allows));
    };
    return (
      allowsText(document, ownValue(schema.properties, tag), text, []) &&
      (!members.length || members.some((member) => seen.includes(member) || fits(member)))
    );
  });

/**
 * What the `discriminator` of `holder` asks of the model that `reference` leads to. It asks nothing
 * of one whose own schema would refuse the tag.
 */
export const tagSchema = (
  document: JSONObject,
  holder: JSONObject,
  reference: unknown,
): JSONObject | undefined => {
  const tag = tagNameOf(holder);
  if (tag === undefined) return undefined;
  const values = namedTags(document, holder, reference).filter((value) =>
    allowsTag(document, { $ref: reference }, tag, value, []),
  );
  return values.length ? { properties: { [tag]: { enum: values } }, required: [tag] } : undefined;
};
