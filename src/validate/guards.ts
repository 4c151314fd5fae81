import type { FromSchema } from "../infer/index.js";
import type { JSONSchema } from "../schema/json-schema.js";
import type { FromSchemaDefaultOptions, FromSchemaOptions } from "../schema/options.js";
import { checkCompiled, checkVerdict } from "./returned.js";

/** A function that says whether data matches a schema. */
export type $Validator<ValidateArguments extends unknown[] = []> = (
  schema: JSONSchema,
  data: unknown,
  ...validateArguments: ValidateArguments
) => boolean;

/** A {@link $Validator} that narrows the data to the schema's type. */
export type Validator<
  Options extends FromSchemaOptions = FromSchemaDefaultOptions,
  ValidateArguments extends unknown[] = [],
> = <const Schema extends JSONSchema, Data = FromSchema<Schema, Options>>(
  schema: Schema,
  data: unknown,
  ...validateArguments: ValidateArguments
) => data is Data;

/** A function that turns a schema into a function that says whether data matches it. */
export type $Compiler<
  CompileArguments extends unknown[] = [],
  ValidateArguments extends unknown[] = [],
> = (
  schema: JSONSchema,
  ...compileArguments: CompileArguments
) => (data: unknown, ...validateArguments: ValidateArguments) => boolean;

/** A {@link $Compiler} whose functions narrow the data to the schema's type. */
export type Compiler<
  Options extends FromSchemaOptions = FromSchemaDefaultOptions,
  CompileArguments extends unknown[] = [],
  ValidateArguments extends unknown[] = [],
> = <const Schema extends JSONSchema, Data = FromSchema<Schema, Options>>(
  schema: Schema,
  ...compileArguments: CompileArguments
) => (data: unknown, ...validateArguments: ValidateArguments) => data is Data;

// json-schema-to-ts returns the function that it was given, so code written for it may read Ajv's
// `errors` from a guard. The prototype keeps that working.
const withCheckedVerdict = <Arguments extends unknown[]>(
  validate: (...all: Arguments) => boolean,
): typeof validate =>
  Object.setPrototypeOf((...all: Arguments) => checkVerdict(validate(...all)), validate);

/**
 * Turns a validator into a type guard, which throws a `TypeError` if the validator returns a
 * promise or anything else that is not a boolean.
 *
 * @example
 * ```ts
 * import { Ajv } from "ajv";
 * import { wrapValidatorAsTypeGuard } from "typeof-schema";
 *
 * const ajv = new Ajv();
 * const matches = wrapValidatorAsTypeGuard((schema, data) => ajv.validate(schema, data));
 *
 * const input: unknown = JSON.parse("8080");
 * if (matches({ type: "integer" }, input)) console.log(input + 1);
 * ```
 */
export const wrapValidatorAsTypeGuard = <
  Options extends FromSchemaOptions = FromSchemaDefaultOptions,
  ValidateArguments extends unknown[] = [],
>(
  validator: $Validator<ValidateArguments>,
): Validator<Options, ValidateArguments> =>
  withCheckedVerdict(validator) as Validator<Options, ValidateArguments>;

/**
 * Turns a compiler into a maker of type guards, which throw a `TypeError` if the compiled function
 * returns a promise or anything else that is not a boolean.
 *
 * @example
 * ```ts
 * import { Ajv } from "ajv";
 * import { wrapCompilerAsTypeGuard } from "typeof-schema";
 *
 * const ajv = new Ajv();
 * const makeGuard = wrapCompilerAsTypeGuard((schema) => ajv.compile(schema));
 * const isTags = makeGuard({ type: "array", items: { type: "string" } });
 *
 * const input: unknown = JSON.parse('["new", "sale"]');
 * if (isTags(input)) console.log(input.join());
 * ```
 */
export const wrapCompilerAsTypeGuard =
  <
    Options extends FromSchemaOptions = FromSchemaDefaultOptions,
    CompileArguments extends unknown[] = [],
    ValidateArguments extends unknown[] = [],
  >(
    compiler: $Compiler<CompileArguments, ValidateArguments>,
  ): Compiler<Options, CompileArguments, ValidateArguments> =>
  (...all) =>
    withCheckedVerdict(checkCompiled(compiler(...all))) as never;
