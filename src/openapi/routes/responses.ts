import { type JSONObject, mapValues } from "../../rewrite/json.js";
import type { SchemaNode } from "../../rewrite/node.js";
import { atRoot, rewriteSchema } from "../../rewrite/rewrite-schema.js";
import { cached, oncePer } from "../../rewrite/cached.js";
import { ownValue, textOf } from "../description.js";
import { dropTentativeDefaults } from "../schemas/defaults.js";
import { ANY_ERROR, withFastifyErrors } from "./errors.js";
import { type Flattener, flattener, OVERLAPPING } from "./flatten.js";
import { writtenInDraft7 } from "./graph.js";
import { byBareMedia, covers, distinctIn, isJson, isRange } from "./media.js";
import type { OperationSchemas, SchemasByMedia } from "./operation.js";
import { replyModels } from "./reply-models.js";
import { splitTypeLists } from "./type-lists.js";
import { secretKeysUnder } from "./secrets.js";
import { excessLinks } from "./untangle.js";
import type { Warn } from "./warnings.js";

/** A finished schema as JSON, so that each route has a copy of its own, and what to say of it. */
interface Written {
  text: string;
  notes: string[];
}

const notesOn = (node: SchemaNode): string[] =>
  node.writeOnly ?
    [
      "a writeOnly value is no property: a property that holds it is left out, but a whole reply is not",
    ]
  : OVERLAPPING.has(node) ?
    ["too many members of an anyOf overlap: a reply keeps the properties of the first that it fits"]
  : [];

const write = (node: SchemaNode, { flatten, unfollowed }: Flattener): Written => {
  const root = flatten(node);
  const dropped = excessLinks(root);
  const notes = new Set<string>();
  let hasDefaults = false;
  const schema = writtenInDraft7(root, (part) => {
    for (const note of notesOn(part)) notes.add(note);
    hasDefaults ||= "default" in part;
    return dropped.has(part) ? unfollowed() : part;
  });
  splitTypeLists(schema);
  // A value may fit a member of a union by chance, and must not gain that member's defaults.
  const finished = hasDefaults ? rewriteSchema(schema, [atRoot(dropTentativeDefaults)]) : schema;
  return { text: JSON.stringify(finished), notes: [...notes] };
};

/**
 * The serializer copies all that stands beside a condition into each branch, at every level. Under
 * `if` it leaves the definitions alone, and a parent of a hundred children starts in good time.
 */
const withDefinitionsAside = (schema: JSONObject): JSONObject => {
  const mayNest = [schema.then, schema.else].some(
    (branch) => ownValue(branch, "if") ?? ownValue(branch, "$ref"),
  );
  if (!mayNest || !schema.definitions) return schema;
  const text = JSON.stringify(schema).replaceAll('"$ref":"#/', '"$ref":"#/if/');
  const { definitions, if: test, ...branches } = JSON.parse(text);
  return { if: { allOf: [test], definitions }, ...branches };
};

/** What the routes of one description share. Those with the same secrets share a flattener. */
const sharedBy = oncePer((description: JSONObject) => {
  const { nodeOf, holding } = replyModels(description);
  const nodes = new Map<string, SchemaNode>();
  const writers = new Map<string, (node: SchemaNode) => Written>();
  const nodeFor = (schema: unknown): SchemaNode =>
    cached(nodes, textOf(schema), () => nodeOf(schema));

  return (schemas: unknown[]) => {
    const secrets = secretKeysUnder(schemas.map(nodeFor), holding);
    const writer = cached(writers, JSON.stringify(secrets), () => {
      const shared = flattener(secrets, holding);
      return oncePer((node: SchemaNode) => write(node, shared));
    });
    return {
      secretCount: secrets.names.length + secrets.patterns.length,
      written: (schema: unknown): Written => writer(nodeFor(schema)),
    };
  };
});

/** The schemas by the keys that Fastify looks up. It finds no range but the widest. */
const byReplyMedia = (written: SchemasByMedia, unlisted: unknown): SchemasByMedia => {
  const schemas = byBareMedia(written, ["application/json"]);
  const entries = Object.entries(schemas);
  const ranges = entries.filter(
    ([media]) => isRange(media) && (isJson(media) || covers(media, "application/json")),
  );
  const json = entries.find(([media]) => isJson(media));
  const [ofRange, another] = distinctIn(Object.fromEntries(ranges));
  return {
    // An object is sent as `application/json` unless the handler says otherwise.
    ...(json && { "application/json": json[1] }),
    ...schemas,
    "*/*": ofRange && !another ? ofRange : unlisted,
  };
};

/** Most descriptions have none, and their bodies need not be read a second time. */
const mayHaveSecrets = oncePer((description: JSONObject) => {
  const parts = new Set<object>([description]);
  for (const part of parts) {
    for (const inner of Object.values(part))
      if (inner && typeof inner === "object") parts.add(inner);
  }
  return [...parts].some((part) => "writeOnly" in part);
});

/** The `response` of a route. */
export const responseSchemas = (
  description: JSONObject,
  { body, responses, streamedItems }: OperationSchemas,
  warn: Warn,
): JSONObject => {
  const listed = Object.values(responses).flatMap((schemas) => Object.values(schemas));
  const replies = [...listed, ...streamedItems];
  const ofReplies = sharedBy(description)(replies);
  // A success that has no schema may echo the request. An error may only name its properties.
  const echoed = mayHaveSecrets(description) ? Object.values(body) : [];
  const ofBoth = echoed.length > 0 ? sharedBy(description)([...replies, ...echoed]) : ofReplies;

  const responseFor = (status: string, schemas: SchemasByMedia): JSONObject => {
    const blank = /^[123]/.test(status) ? {} : ANY_ERROR;
    const convert = (schema: unknown): JSONObject => {
      const isEcho = schema === blank && status.startsWith("2");
      const { text, notes } = (isEcho ? ofBoth : ofReplies).written(schema);
      notes.forEach(warn);
      const isBadRequest = /^4|default/.test(status) && schema !== ANY_ERROR;
      const model = JSON.parse(text);
      return withDefinitionsAside(isBadRequest ? withFastifyErrors(model) : model);
    };
    const [only = blank, ...others] = distinctIn(schemas);
    if (!others.length) return convert(only);
    return {
      content: mapValues(byReplyMedia(schemas, blank), (schema) => ({ schema: convert(schema) })),
    };
  };

  // Fastify writes a reply whole if its status has no schema.
  const all = {
    ...(ofReplies.secretCount > 0 && { default: {} }),
    ...(ofBoth.secretCount > ofReplies.secretCount && !("default" in responses) && { "2xx": {} }),
    ...responses,
  };
  return mapValues(all, (schemas, status) => responseFor(status, schemas as SchemasByMedia));
};
