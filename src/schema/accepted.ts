import type { Inferable } from "./inferable.js";
import type { JSONSchema } from "./json-schema.js";

/**
 * The constraint of a function that takes any schema that `FromSchema` takes, written
 * `Schema extends AcceptedSchema<Schema>`.
 *
 * Until there is a schema, it is `JSONSchema`: for the editor, for `Parameters`, and in a function
 * that implements the signature. A declaration file can name that, where it cannot name `Inferable`.
 */
export type AcceptedSchema<Schema> =
  unknown extends Schema ? JSONSchema
  : // `Parameters` applies a constraint to itself, once for each further type parameter.
  [JSONSchema, Schema] extends [Schema, JSONSchema] ? JSONSchema
  : // The compiler leaves a branch of `any` out of what it knows of a type parameter.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  [Schema] extends [Inferable] ? any
  : SchemaWithAdvice;

/**
 * What a faulty schema is held against, so that the compiler says where the fault is. The advice is
 * there to be printed in the error's first line, and `& unknown` keeps this name out of its way.
 */
export type SchemaWithAdvice = WrittenSchema<"well formed, and written `as const`"> & unknown;

type WrittenSchema<Advice> = JSONSchema | Exclude<Advice, string>;
