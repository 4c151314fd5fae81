import {
  fromKeys,
  isObject,
  type JSONObject,
  listOf,
  mapValues,
  unique,
} from "../../rewrite/json.js";
import {
  addKeywords,
  addMember,
  hasAny,
  listedBy,
  namesIn,
  type SchemaNode,
  take,
} from "../../rewrite/node.js";
import { matchesPattern } from "../../rewrite/patterns.js";
import { ownValue } from "../description.js";
import { certainSchemas, inEveryMember } from "./same-value.js";
import { tagNameOf } from "./tags.js";

/** The keyword of the properties that one direction leaves out. */
export type Mark = "readOnly" | "writeOnly";

const RESTS = ["additionalProperties", "unevaluatedProperties"];

/** Whether a schema that always applies has the mark, or each member of a union but `null` does. */
const isMarked = (document: JSONObject, schema: unknown, mark: Mark): boolean =>
  inEveryMember(document, schema, (part) => part[mark] === true);

/** Whether a schema's own keywords give the property `name` the mark. */
const marksName = (document: JSONObject, schema: JSONObject, name: string, mark: Mark): boolean => {
  const declared = ownValue(schema.properties, name);
  if (declared !== undefined) return isMarked(document, declared, mark);
  return Object.entries(schema.patternProperties ?? {}).some(
    ([pattern, value]) => matchesPattern(pattern, name) && isMarked(document, value, mark),
  );
};

/** The names that a schema declares or requires, and whose property has the mark. */
export const markedNames = (document: JSONObject, schema: JSONObject, mark: Mark): string[] => {
  const parts = certainSchemas(document, schema);
  const names = parts.flatMap(({ properties, required }) => [
    ...namesIn(properties as JSONObject),
    ...(listOf(required) as string[]),
  ]);
  const hasUnion = parts.some(({ anyOf, oneOf }) => anyOf ?? oneOf);
  return unique(names).filter((name) => {
    const marks = (part: JSONObject): boolean => marksName(document, part, name, mark);
    return hasUnion ? inEveryMember(document, schema, marks) : parts.some(marks);
  });
};

/**
 * For each member of a `oneOf`, whether a property that is left out told it from the others: as a
 * tag, or by being required. `hidden` are the names that are left out of all members.
 */
export const blurredMembers = (
  document: JSONObject,
  holder: JSONObject,
  hidden: string[],
  mark: Mark,
): boolean[] => {
  const members = listOf(holder.oneOf) as JSONObject[];
  const requires = (member: JSONObject, name: string): boolean =>
    certainSchemas(document, member).some(({ required }) => listOf(required).includes(name));
  const listsValues = (member: JSONObject, name: string): boolean =>
    certainSchemas(document, member).some(({ properties }) =>
      certainSchemas(document, ownValue(properties, name)).some(listedBy),
    );
  return members.map((member) =>
    [...hidden, ...markedNames(document, member, mark)].some(
      (name) =>
        name === tagNameOf(holder) ||
        (requires(member, name) &&
          (listsValues(member, name) || !members.every((other) => requires(other, name)))),
    ),
  );
};

/** Lets a value fit several members of a `oneOf`, provided that only one is not `blurred`. */
export const loosenOneOf = (schema: SchemaNode, blurred: boolean[]): void => {
  if (!blurred.includes(true)) return;
  const members = listOf(take(schema, "oneOf").oneOf);
  const sharp = members.filter((_, index) => !blurred[index]);
  addKeywords(schema, { anyOf: members });
  if (sharp.length > 1) addMember(schema, { if: { anyOf: sharp }, then: { oneOf: sharp } });
};

/**
 * Has `schema` ask nothing of the properties `names`, nor of other keys whose schema has the mark.
 * The mark alone stays, for whatever has to leave them out.
 */
export const hide = (
  document: JSONObject,
  schema: JSONObject,
  names: string[],
  mark: Mark,
): void => {
  if (!names.length && !hasAny(schema, ["patternProperties", ...RESTS])) return;
  const bare = (value: unknown): unknown =>
    isMarked(document, value, mark) ? { [mark]: true } : value;
  const shown = (list: unknown): unknown =>
    Array.isArray(list) ? list.filter((name) => !names.includes(name)) : list;

  const rests = RESTS.filter((key) => key in schema);
  for (const keyword of rests) schema[keyword] = bare(schema[keyword]);
  if (isObject(schema.patternProperties)) {
    schema.patternProperties = mapValues(schema.patternProperties, bare);
  }

  // A name that another schema declares would count as an extra one here.
  const patterns = namesIn(schema.patternProperties as JSONObject);
  const declared = namesIn(schema.properties as JSONObject);
  const listed = names.filter(
    (name) =>
      declared.includes(name) ||
      (rests.length && !patterns.some((pattern) => matchesPattern(pattern, name))),
  );
  if (listed.length) {
    const marks = fromKeys(listed, () => ({ [mark]: true }));
    schema.properties = { ...(schema.properties as JSONObject), ...marks };
  }
  if (schema.required) schema.required = shown(schema.required);
  for (const keyword of ["dependentRequired", "dependencies"]) {
    const demands = schema[keyword];
    if (isObject(demands)) schema[keyword] = mapValues(demands, shown);
  }
};
