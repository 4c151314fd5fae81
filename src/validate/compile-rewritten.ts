import { ownCopyOf } from "../rewrite/own-copy.js";
import { toJSONSchema } from "../rewrite/to-json-schema.js";
import type { JSONSchema } from "../schema/json-schema.js";
import { checkCompiled } from "./returned.js";

/**
 * Compiles a schema with every rewrite, and returns the function with the schema behind it.
 *
 * Where that takes a copy under another `$id`, the compiler gets the schema under its own `$id`
 * first, since other schemas may refer to it. One of the two may fail: Ajv refuses the first if it
 * holds another object under that `$id`, and a compiler that looks functions up has none for the copy.
 */
export const compileRewritten = <Validate>(
  schema: JSONSchema,
  compiler: (schema: JSONSchema) => Validate,
): { validate: Validate; compiled: JSONSchema } => {
  const compile = (compiled: JSONSchema) => ({
    validate: checkCompiled(compiler(compiled)),
    compiled,
  });
  const shared = toJSONSchema(schema);
  const copy = ownCopyOf(schema);
  if (!copy) return compile(shared);

  let first;
  try {
    first = compile(shared);
  } catch {
    return compile(copy);
  }
  try {
    return compile(copy);
  } catch {
    return first;
  }
};
