import { type JSONObject, listOf, unique } from "../../rewrite/json.js";
import { escapePattern } from "../../rewrite/patterns.js";
import type { SchemasByMedia } from "./operation.js";

/** The media types that Fastify parses by default. */
const PARSED_MEDIA = ["application/json", "text/plain"];

/** Fastify finds a schema by the bare media type in lower case, and knows no ranges. */
export const byBareMedia = (schemas: SchemasByMedia): SchemasByMedia => {
  const bare = Object.entries(schemas).map(
    ([media, schema]) => [media.replace(/\s*;.*/, "").toLowerCase(), schema] as const,
  );
  const covered = (range: string): string[] =>
    PARSED_MEDIA.filter((media) => media.startsWith(range.replace(/\*.*/, "")));
  const ranges = bare.filter(([media]) => media.endsWith("*")).sort();
  return Object.fromEntries([
    ...ranges.flatMap(([range, schema]) => covered(range).map((media) => [media, schema])),
    ...bare,
  ]);
};

export const countDistinct = (schemas: SchemasByMedia): number =>
  unique(Object.values(schemas).map((schema) => JSON.stringify(schema))).length;

export const isJson = (media: string): boolean => /[/+]json$/.test(media);

/** `headers`, with a `content-type` that has to be one of `media`, if any are listed. */
export const withContentType = (
  headers: JSONObject | undefined,
  media: string[],
  isRequired: boolean,
): JSONObject => {
  const pattern = `^(${media.map(escapePattern).join("|")})\\s*(;|$)`;
  const listed = media.length > 0 && { "content-type": { type: "string", pattern } };
  return {
    type: "object",
    properties: { ...(headers?.properties as JSONObject), ...listed },
    required: [...listOf(headers?.required), ...(isRequired ? ["content-type"] : [])],
  };
};
