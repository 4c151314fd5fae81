import { fillDefaultsFirst } from "../../rewrite/defaults.js";
import { type JSONObject, mapValues } from "../../rewrite/json.js";
import type { SchemaNode } from "../../rewrite/node.js";
import { type RewriteRule, rewriteSchema } from "../../rewrite/rewrite-schema.js";
import { cached, oncePer } from "../../rewrite/cached.js";
import { textOf } from "../description.js";
import { dropUnusableDefaults } from "../schemas/defaults.js";
import { hasInexactStep } from "../schemas/fits.js";
import { nullFirst } from "../schemas/nullable.js";
import { leadingTo, membersOf, reachedFrom, testsOf } from "../schemas/reach.js";
import { schemaReader } from "../schemas/standalone.js";
import { checkJsonCoercion, checkTextCoercion } from "./coercion.js";
import { linked, placeOf, writtenInDraft7 } from "./graph.js";
import {
  bareMedia,
  byBareMedia,
  covers,
  distinctIn,
  isForm,
  isJson,
  isRange,
  withContentType,
} from "./media.js";
import type { OperationSchemas } from "./operation.js";
import { parametersSchema } from "./parameters.js";
import { removeReadOnly } from "./read-only.js";
import {
  firstCoercionWins,
  guideCoercion,
  asksNothingOfBytes,
  nullMemberAsNullable,
  passBytes,
  refuseInsteadOfRemoving,
} from "./request-rules.js";
import type { Warn } from "./warnings.js";

/** Changes the nodes that a root leads to. */
type Pass = (root: SchemaNode) => void;

const forEach =
  (rule: RewriteRule): Pass =>
  (root) => {
    for (const node of reachedFrom([root])) rule(node, placeOf(node));
  };

const orderDefaults: Pass = (root) => {
  const nodes = reachedFrom([root]);
  const hasDefault = (node: SchemaNode): boolean => "default" in node;
  if (![...nodes].some(hasDefault)) return;
  const leading = leadingTo(nodes, hasDefault);
  for (const node of nodes) if (leading.has(node)) fillDefaultsFirst(node, placeOf(node));
};

const FIRST = [dropUnusableDefaults, refuseInsteadOfRemoving];
const LAST = [forEach(nullFirst), orderDefaults];
const TEXT = [
  ...FIRST,
  forEach(guideCoercion),
  forEach(firstCoercionWins),
  checkTextCoercion,
  ...LAST,
];
const TYPED = [forEach(nullMemberAsNullable), ...FIRST, checkJsonCoercion, ...LAST];

/** Parameters and forms arrive as text, which has to be coerced. JSON has its types already. */
const RULES = {
  parameters: TEXT,
  form: [passBytes, ...TEXT],
  json: TYPED,
  jsonOrForm: [passBytes, ...TYPED],
} satisfies Record<string, Pass[]>;

/** The media types that a range stands for: those that servers commonly parse. */
const PARSED_MEDIA = [
  "application/json",
  "text/plain",
  "application/x-www-form-urlencoded",
  "multipart/form-data",
  "application/merge-patch+json",
  "application/hal+json",
  "application/vnd.api+json",
];

/** A schema for Fastify's Ajv as JSON, so that each route has a copy of its own. */
interface Converted {
  text: string;
  notes: string[];
  /** Whether it has a union or a test, where text and JSON are not coerced alike. */
  hasChoice: boolean;
}

const notesOn = (node: SchemaNode): string[] =>
  hasInexactStep(node) ?
    [`multipleOf ${node.multipleOf} refuses some multiples, unless Ajv has multipleOfPrecision`]
  : [];

/** Rewrites a schema once for a description. */
const converterOf = oncePer((description: JSONObject) => {
  const readBody = schemaReader(description, "readOnly", true);
  const readParameters = schemaReader(description);
  const known = new Map<string, Converted>();
  const convert = (schema: unknown, use: keyof typeof RULES): Converted => {
    const read = use === "parameters" ? readParameters : readBody;
    const nodes = linked(read(schema));
    const notes = nodes.flatMap(notesOn);
    const hasChoice = nodes.some((node) => membersOf(node).length > 1 || testsOf(node).length > 0);
    for (const pass of RULES[use]) pass(nodes[0]);
    const checked = writtenInDraft7(nodes[0]);
    const text = JSON.stringify(checked);
    const mayHide = use !== "parameters" && text.includes('"readOnly"');
    return {
      text: mayHide ? JSON.stringify(rewriteSchema(checked, [removeReadOnly])) : text,
      notes,
      hasChoice,
    };
  };
  return (schema: unknown, use: keyof typeof RULES): Converted =>
    cached(known, use + textOf(schema), () => convert(schema, use));
});

const useOf = (media: string[]): keyof typeof RULES =>
  media.every(isJson) ? "json"
  : media.some(isJson) ? "jsonOrForm"
  : "form";

/** The `params`, `querystring`, `headers` and `body` of a route, as far as it has them. */
export const requestSchemas = (
  description: JSONObject,
  { parametersIn, body, isBodyRequired }: OperationSchemas,
  warn: Warn,
): JSONObject => {
  const converter = converterOf(description);
  const convert = (schema: unknown, use: keyof typeof RULES): JSONObject => {
    const { text, notes } = converter(schema, use);
    notes.forEach(warn);
    return JSON.parse(text);
  };
  const schemaIn = (...locations: string[]): JSONObject | undefined =>
    parametersSchema(description, parametersIn(...locations), warn);
  const bodies = byBareMedia(body, PARSED_MEDIA);
  const media = Object.keys(bodies);
  const [only, ...others] = distinctIn(bodies);
  let headers = schemaIn("header");
  const route: JSONObject = {};

  for (const [type, schema] of Object.entries(body)) {
    if (textOf(schema) === textOf(bodies[bareMedia(type)])) continue;
    warn(`a body of ${bareMedia(type)} may fit the schema for any of that type's parameters`);
  }
  const hasForm = Object.keys(body).map(bareMedia).some(isForm);
  const servesAll = (schema: unknown): boolean =>
    !(hasForm && media.some(isJson) && converter(schema, "json").hasChoice);
  if (isBodyRequired && only !== undefined && !others.length && servesAll(only)) {
    const schema = convert(only, useOf(media));
    route.body = schema;
    // Fastify tests `null` for a missing body, which a schema for anything but an object may take.
    if (schema.type !== "object") headers = withContentType(headers, undefined, true);
  } else if (media.length) {
    // Under `content`, Fastify validates neither a missing body nor one of an unlisted type.
    const refused = media.filter(
      (type) => isRange(type) && !asksNothingOfBytes(description, bodies[type]),
    );
    for (const range of refused) {
      const covered = media.filter((type) => !isRange(type) && covers(range, type));
      warn(`the range ${range} stands only for: ${covered.join(", ") || "no media type"}`);
    }
    const taken = media.filter((type) => !refused.includes(type));
    headers = withContentType(headers, taken, isBodyRequired);
    // Ajv compiles an object once, however many types have it.
    const converted = new Map<string, JSONObject>();
    const content = mapValues(bodies, (schema, type) => {
      const use = useOf([type]);
      return { schema: cached(converted, use + textOf(schema), () => convert(schema, use)) };
    });
    route.body = { content };
  }

  const parameters = {
    params: schemaIn("path"),
    querystring: schemaIn("query", "querystring"),
    headers,
  };
  for (const [part, schema] of Object.entries(parameters)) {
    if (schema) route[part] = convert(schema, "parameters");
  }
  return route;
};
