import { inDialect } from "../rewrite/dialect.js";
import { atRoot, rewriteSchema } from "../rewrite/rewrite-schema.js";
import type { SchemaOf } from "../schema/described.js";
import { checkDescription, isDraft2020, lookUp, modelReference } from "./description.js";
import type { Model, ModelName } from "./model.js";
import { checkOptions, type RunTimeOptions } from "./options.js";
import { dropUnusableDefaults } from "./schemas/defaults.js";
import { nullFirst } from "./schemas/nullable.js";
import { schemaReader, standalone } from "./schemas/standalone.js";

const MARKS = { request: "readOnly", response: "writeOnly" } as const;

/** A description that is typed loosely may have a model of any name. */
type KnownOrAnyName<Document> =
  [ModelName<Document>] extends [never] ? string : ModelName<Document>;

/**
 * The standard JSON Schema of one model, with the models that it reaches and no other. A guard or a
 * parser made from it has the type of that `Model`. It is draft 7, or 2020-12 from OpenAPI 3.1 on.
 * With a `direction`, it asks nothing of the properties that the type leaves out, and members of a
 * `oneOf` that differed by those no longer exclude the others.
 *
 * So that a strict Ajv takes it, vendor keywords, unknown formats, malformed keywords and defaults
 * that Ajv cannot fill are dropped. A name that is required twice is required once, and a pattern
 * such as `[\w-.]` is respelt for the `u` flag. The description is not changed.
 *
 * A model's tag is its key in its union's or parent's `mapping`, its `x-discriminator-value` or
 * `x-ms-discriminator-value`, or its name, as a boolean or a number if need be. None is imposed on
 * the `defaultMapping`, or against the property's own `const` or `enum`. With a `direction`, an
 * heir's tag will do.
 *
 * @example
 * ```ts
 * import { Ajv } from "ajv";
 * import { wrapCompilerAsParser } from "typeof-schema";
 * import { modelSchema } from "typeof-schema/openapi";
 *
 * const api = { swagger: "2.0", definitions: { Tags: { items: { type: "string" } } } } as const;
 *
 * const ajv = new Ajv();
 * const tags = wrapCompilerAsParser((schema) => ajv.compile(schema))(modelSchema(api, "Tags"));
 * tags.parse(["new", "sale"]); // string[]
 * ```
 */
export const modelSchema = <
  const Document,
  Name extends KnownOrAnyName<Document>,
  const Options extends RunTimeOptions = Record<never, never>,
>(
  document: Document,
  name: Name,
  options?: Options,
): SchemaOf<Name extends ModelName<Document> ? Model<Document, Name, Options> : unknown> => {
  // What is read is remembered for each object, and the description may have changed since.
  const description = { ...checkDescription(document) };
  const { direction } = checkOptions(options);
  const $ref = modelReference(description, String(name));
  if (lookUp(description, $ref) === undefined) {
    throw new TypeError(`The description has no model "${name}"`);
  }
  const read = schemaReader(description, direction && MARKS[direction]);
  const schema = rewriteSchema(standalone(read({ $ref })), [
    atRoot(dropUnusableDefaults),
    nullFirst,
  ]);
  return inDialect(schema, isDraft2020(description) ? "draft-2020-12" : "draft-07") as never;
};
