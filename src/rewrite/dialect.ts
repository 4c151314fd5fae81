import type { JSONSchema } from "../schema/json-schema.js";
import { settleDynamicReference, toDraft07 } from "./dialects/draft-07.js";
import { toDraft2020 } from "./dialects/draft-2020-12.js";
import { Inexpressible } from "./dialects/inexpressible.js";
import { toOpenApi30 } from "./dialects/openapi-3.0.js";
import { applyUnevaluated, spellOutUnevaluated } from "./dialects/unevaluated.js";
import type { JSONObject } from "./json.js";
import { nullableAsType } from "./nullable.js";
import { type RewriteRule, rewriteSchema } from "./rewrite-schema.js";
import { expandShorthands } from "./shorthands.js";
import { sourceOf } from "./to-json-schema.js";

const TO_DRAFT_07 = [
  settleDynamicReference,
  spellOutUnevaluated,
  applyUnevaluated,
  nullableAsType,
  toDraft07,
];

/** For each target, its `$schema` and the rules that lead to it from 2020-12. */
const dialectNamed = (target: string): { $schema?: string; rules: RewriteRule[] } => {
  switch (target) {
    case "draft-2020-12":
      return { $schema: "https://json-schema.org/draft/2020-12/schema", rules: [nullableAsType] };
    case "draft-07":
      return { $schema: "http://json-schema.org/draft-07/schema#", rules: TO_DRAFT_07 };
    case "openapi-3.0":
      return { rules: [...TO_DRAFT_07, toOpenApi30] };
    default:
      throw new TypeError(`The schema cannot be ${target}: unsupported target`);
  }
};

const copyOf = (schema: unknown): JSONObject => JSON.parse(JSON.stringify(schema));

/**
 * A new schema in the dialect `target` that accepts the same data as `schema`, or a `TypeError`.
 * It starts from what the author wrote: what `toJSONSchema` adds for Ajv is of no use to a reader.
 */
export const inDialect = (schema: JSONSchema, target: string): JSONObject => {
  const { $schema, rules } = dialectNamed(target);
  const source = copyOf(sourceOf(schema));
  try {
    const result = rewriteSchema(source, [expandShorthands, toDraft2020, ...rules]);
    return copyOf({ $schema: source.$schema ? $schema : undefined, ...result });
  } catch (error) {
    if (!(error instanceof Inexpressible)) throw error;
    throw new TypeError(`The schema cannot be ${target}: ${error.message}`, { cause: error });
  }
};
