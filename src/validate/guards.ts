import type { FromSchema } from "../infer/index.js";
import type { AcceptedSchema } from "../schema/accepted.js";
import type { JSONSchema } from "../schema/json-schema.js";
import type { FromSchemaDefaultOptions, FromSchemaOptions } from "../schema/options.js";
import { isFromAjv } from "./ajv/compiled.js";
import { checkCompiled, checkVerdict } from "./returned.js";

// In the signatures below, `[Data][Index]` is `NoInfer<Data>`, which TypeScript 5.0 lacks. With a
// bare `Data`, a guard would claim whichever type its context expects.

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
> = <
  const Schema extends AcceptedSchema<Schema>,
  Data = FromSchema<Schema, Options>,
  Index extends 0 = 0,
>(
  schema: Schema,
  data: unknown,
  ...validateArguments: ValidateArguments
) => data is [Data][Index];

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
> = <
  const Schema extends AcceptedSchema<Schema>,
  Data = FromSchema<Schema, Options>,
  Index extends 0 = 0,
>(
  schema: Schema,
  ...compileArguments: CompileArguments
) => (data: unknown, ...validateArguments: ValidateArguments) => data is [Data][Index];

/** What `filter` and its like pass after the data. A guard over Ajv takes it, and ignores it. */
type IgnoredArguments<ValidateArguments> =
  Required<ValidateArguments> extends [{ instancePath: string; rootData: unknown } | undefined] ?
    [index?: number, ...rest: unknown[]]
  : never;

/** The prototype keeps the properties of `validate` readable on its guard, such as Ajv's `errors`. */
const toGuard = <Arguments extends unknown[]>(
  validate: (...all: Arguments) => boolean,
): typeof validate =>
  Object.setPrototypeOf((...all: Arguments) => checkVerdict(validate(...all)), validate);

/** A guard over Ajv, which would take the index that `filter` passes for its context. */
const toAjvGuard = (validate: (data: unknown, context?: unknown) => boolean): typeof validate =>
  Object.setPrototypeOf(
    (data: unknown, context: unknown) =>
      checkVerdict(validate(data, typeof context === "number" ? undefined : context)),
    validate,
  );

/**
 * Turns a validator into a type guard, which throws a `TypeError` if the validator returns a
 * promise or anything else that is not a boolean.
 *
 * Keep each schema in a constant. Ajv knows a schema by identity, so it would compile and keep an
 * inline one on every call.
 *
 * @example
 * ```ts
 * import { Ajv } from "ajv";
 * import { wrapValidatorAsTypeGuard } from "typeof-schema";
 *
 * const ajv = new Ajv();
 * const matches = wrapValidatorAsTypeGuard((schema, data) => ajv.validate(schema, data));
 *
 * const portSchema = { type: "integer" } as const;
 * const input: unknown = JSON.parse("8080");
 * if (matches(portSchema, input)) console.log(input + 1);
 * ```
 */
export const wrapValidatorAsTypeGuard = <
  Options extends FromSchemaOptions = FromSchemaDefaultOptions,
  ValidateArguments extends unknown[] = [],
>(
  validator: $Validator<ValidateArguments>,
): Validator<Options, ValidateArguments> => toGuard(validator) as never;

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
  ): Compiler<Options, CompileArguments, ValidateArguments | IgnoredArguments<ValidateArguments>> =>
  (schema, ...compileArguments) => {
    const validate = checkCompiled(compiler(schema, ...compileArguments));
    return (isFromAjv(validate) ? toAjvGuard(validate) : toGuard(validate)) as never;
  };
