import type { SchemaObject } from "../schema/json-schema.js";
import { type JSONObject, mapValues, unescapeKey } from "./json.js";
import { mapSchemas, mapSubschemas } from "./subschemas.js";

type Source = JSONObject & SchemaObject;

const isMap = (schema: Source | undefined): boolean => [schema?.type].flat().includes("map");

/** The standard keyword that replaces `keyword`, if that is a shorthand in `schema`. */
const standardKeyword = (schema: Source | undefined, keyword: string): string | false =>
  keyword === "union" ? Array.isArray(schema?.union) && "anyOf"
  : keyword === "keys" ? isMap(schema) && "propertyNames"
  : keyword === "values" && isMap(schema) && "additionalProperties";

/** The strings that the `keys` of a map lists in place. */
const listedKeys = (keys: Source | string | undefined): string[] =>
  typeof keys === "string" ? [keys]
  : keys ?
    ([keys.const, keys.enum, keys.union, keys.anyOf, keys.oneOf].flat() as Source[]).flatMap(
      listedKeys,
    )
  : [];

/** Where a pointer into `node` leads once the shorthands on its way have been rewritten. */
const movePointer = (pointer: string, node: Source): string =>
  pointer.replace(/\/([^/]*)/g, (step, segment: string) => {
    const parent = node;
    const standard = standardKeyword(parent, segment);
    // A pointer that leads nowhere is for the validator to report.
    node = parent?.[unescapeKey(decodeURIComponent(segment))] as Source;
    return (
      !standard ? step
      : standard in parent ? `/allOf/${parent.allOf?.length ?? 0}/${standard}`
      : `/${standard}`
    );
  });

const toMember = (member: unknown): unknown =>
  typeof member === "boolean" || (member && typeof member === "object") ?
    member
  : { const: member };

/**
 * A copy of `schema` without shorthands. `resource` is the schema that `#` refers to.
 *
 * 1. Each shorthand keyword takes the place of its standard one.
 * 2. Where that place is taken, it goes into one more member of `allOf`. Nothing standard moves.
 * 3. Local pointers follow it there.
 */
export const expandShorthands = (schema: Source, resource: Source): JSONObject => {
  if (/^[^#]/.test(schema.$id ?? "")) resource = schema;
  const expand = (subschema: JSONObject): JSONObject => expandShorthands(subschema, resource);
  const result = mapSubschemas(schema, expand);
  let overflow: JSONObject | undefined;

  if (schema.$ref?.[0] === "#") result.$ref = movePointer(schema.$ref, resource);

  if (isMap(schema)) {
    const listed = listedKeys(schema.keys as Source);
    if (listed.length && !schema.partial) {
      result.required = [...new Set([...(schema.required ?? []), ...listed])];
    }
    result.type =
      Array.isArray(schema.type) ?
        [...new Set(schema.type.map((type) => (type === "map" ? "object" : type)))]
      : "object";
    delete result.partial;
  }

  for (const keyword in schema) {
    const standard = standardKeyword(schema, keyword);
    if (!standard) continue;
    let value = mapSchemas(schema[keyword], expand) as unknown[];
    if (keyword === "union") {
      if (schema.nullable) value = [...value, null];
      // Ajv refuses `nullable` without `type`.
      if (!schema.type) delete result.nullable;
      value = value.length ? value.map(toMember) : [false];
    }
    // eslint-disable-next-line @typescript-eslint/no-dynamic-delete -- one of three known keys
    delete result[keyword];
    (standard in schema ? (overflow ??= {}) : result)[standard] = value;
  }

  if (overflow) {
    // `additionalProperties` sees only the names and patterns that stand beside it.
    if ("additionalProperties" in overflow) {
      overflow.properties = mapValues(schema.properties, () => true);
      overflow.patternProperties = mapValues(schema.patternProperties, () => true);
    }
    result.allOf = [...((result.allOf as unknown[] | undefined) ?? []), overflow];
  }
  return result;
};
