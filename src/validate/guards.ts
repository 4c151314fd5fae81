import type { FromSchema } from "../infer/index.js";
import type { AcceptedSchema } from "../schema/accepted.js";
import type { Inferable } from "../schema/inferable.js";
import type { JSONSchema } from "../schema/json-schema.js";
import type { FromSchemaDefaultOptions, FromSchemaOptions } from "../schema/options.js";
import type { OrElse } from "../sets/unions.js";
import { isFromAjv } from "./ajv/compiled.js";
import { checkCompiled, checkVerdict } from "./returned.js";

// In the signatures below, `[Data][Index]` is `NoInfer<Data>`, which TypeScript 5.0 lacks. With
// a bare `Data`, a guard would claim whichever type its context expects.

/** `Data`, unless that says nothing. Then it is the type that the guard's context `Expected`. */
type DataOr<Data, Expected> = Data & (Expected | (unknown extends Data ? never : unknown));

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
  Expected = unknown,
>(
  schema: Schema,
  data: unknown,
  ...validateArguments: ValidateArguments
) => data is DataOr<[Data][Index], Expected>;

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
  AcceptedArguments extends unknown[] = ValidateArguments,
> = <
  const Schema extends AcceptedSchema<Schema>,
  Data = FromSchema<Schema, Options>,
  Index extends number = 0,
  Expected = unknown,
>(
  // This tells a call with type arguments, where `Index` is its default, from one without. There
  // `Index` is inferred from `this`, which does not fit, and so it becomes its constraint. Against a
  // union, the compiler would read each member of `this`, and so the field that is being declared.
  this: unknown extends Index ? Index : unknown,
  schema: Schema,
  ...compileArguments: CompileArguments
) => Compiler.Guard<
  Schema,
  Options,
  ValidateArguments,
  AcceptedArguments,
  Expected,
  1 extends Index ? [] : [[Data][Index & 0]]
>;

// eslint-disable-next-line @typescript-eslint/no-namespace -- types only, under a name that is public
export declare namespace Compiler {
  /**
   * A guard, as a user's declaration file names it. Spelt out, its data would be `any` where it
   * recurs. `Stated` holds the type of the data if the caller has given one. The last signature
   * is the one that `Parameters` reads.
   */
  interface Guard<
    Schema extends Inferable,
    Options extends FromSchemaOptions,
    ValidateArguments extends unknown[],
    AcceptedArguments extends unknown[],
    Expected,
    Stated,
  > {
    (
      data: unknown,
      ...rest: OtherArguments<AcceptedArguments, ValidateArguments>
    ): data is Guarded<Schema, Options, Expected, Stated>;
    (data: unknown, ...rest: ValidateArguments): data is Guarded<Schema, Options, Expected, Stated>;
  }
}

/** No function of fewer parameters fits a union of lists, so each signature has one list. */
type OtherArguments<Accepted extends unknown[], Own extends unknown[]> = OrElse<
  Exclude<Accepted, Own>,
  Own
>;

type Guarded<
  Schema extends Inferable,
  Options extends FromSchemaOptions,
  Expected,
  Stated,
> = DataOr<Stated extends [infer Data] ? Data : FromSchema<Schema, Options>, Expected>;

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
 * The type arguments are the options, then tuples of the extra arguments of the compiler and of the
 * compiled function. Those reach your functions unchanged, except that Ajv is not given the index
 * that `filter` passes. Where a schema is typed only as `JSONSchema`, its guard takes the type that
 * you annotate it with.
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
  ): Compiler<
    Options,
    CompileArguments,
    ValidateArguments,
    ValidateArguments | IgnoredArguments<ValidateArguments>
  > =>
  (schema, ...compileArguments) => {
    const validate = checkCompiled(compiler(schema, ...compileArguments));
    return (isFromAjv(validate) ? toAjvGuard(validate) : toGuard(validate)) as never;
  };
