import { fromKeys, isObject, type JSONObject, listOf, mapValues } from "../../rewrite/json.js";
import { namesIn } from "../../rewrite/node.js";
import { matchesPattern } from "../../rewrite/patterns.js";
import { certainSchemas, inEveryMember } from "./same-value.js";

/** The keyword of the properties that one direction leaves out. */
export type Mark = "readOnly" | "writeOnly";

/** Whether a schema that always applies has the mark, or each member of a union but `null` does. */
const isMarked = (document: JSONObject, schema: unknown, mark: Mark): boolean =>
  inEveryMember(document, schema, (part) => part[mark] === true);

/** The names that a schema, or one that always applies with it, declares or requires. */
const namesAround = (document: JSONObject, schema: JSONObject): Set<string> =>
  new Set(
    certainSchemas(document, schema).flatMap(({ properties, required }) => [
      ...namesIn(properties as JSONObject),
      ...(listOf(required) as string[]),
    ]),
  );

/** The names of the properties of `schema` that have the mark. */
export const markedNames = (document: JSONObject, schema: JSONObject, mark: Mark): string[] =>
  [...namesAround(document, schema)].filter((name) =>
    inEveryMember(document, schema, ({ properties, patternProperties }) =>
      isObject(properties) && Object.hasOwn(properties, name) ?
        isMarked(document, properties[name], mark)
      : Object.entries(patternProperties ?? {}).some(
          ([pattern, value]) => matchesPattern(pattern, name) && isMarked(document, value, mark),
        ),
    ),
  );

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
  const bare = (value: unknown): unknown =>
    isMarked(document, value, mark) ? { [mark]: true } : value;
  const shown = (list: unknown): unknown =>
    Array.isArray(list) ? list.filter((name) => !names.includes(name)) : list;

  const rests = ["additionalProperties", "unevaluatedProperties"].filter((key) => key in schema);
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
    if (isObject(schema[keyword])) schema[keyword] = mapValues(schema[keyword], shown);
  }
};
