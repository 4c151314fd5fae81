import type { FromSchema } from "../infer/index.js";
import type { toJSONSchema } from "../rewrite/to-json-schema.js";
import type { SchemaWithAdvice } from "../schema/accepted.js";
import type { Inferable } from "../schema/inferable.js";
import type { JSONSchema } from "../schema/json-schema.js";
import type { FromSchemaDefaultOptions, FromSchemaOptions } from "../schema/options.js";
import { inDialect } from "../rewrite/dialect.js";
import { readAjvIssues } from "./ajv/read-issues.js";
import { checkersOf } from "./checkers.js";
import { type Holder, judgeInPlace, type Outcome, swapInCopies } from "./copies.js";
import { type ReportedIssue, toIssues, type ValidationIssue } from "./issues.js";
import { overflowsOn } from "./overflow.js";
import type { OverrideOptions } from "./override-options.js";
import type { StandardProperties } from "./standard.js";
import { ValidationError } from "./validation-error.js";

/** What `safeParse` returns: the data, or at least one issue. */
export type ParseResult<Data> =
  | { readonly success: true; readonly data: Data }
  | { readonly success: false; readonly issues: readonly ValidationIssue[] };

/** The options that describe data before the validator has filled and converted it. */
type InputOptions<Options> = OverrideOptions<
  Options,
  { deserialize: false; keepDefaultedPropertiesOptional: true }
>;

/** A compiled schema. Its functions do not use `this`, so they can be passed around. */
export interface Parser<
  Schema extends Inferable,
  Options extends FromSchemaOptions = FromSchemaDefaultOptions,
> {
  /** The schema as it was given, shorthands included. */
  readonly schema: Schema;
  /**
   * Whether the data is valid. With `copy`, and for `process.env`, it passes only what needs no
   * filling or converting.
   */
  readonly is: (data: unknown) => data is FromSchema<Schema, Options>;
  /**
   * Returns valid data, and throws a {@link ValidationError} for any other. A root that Ajv has
   * converted comes back converted, such as `8080` for `"8080"` with `coerceTypes`.
   */
  readonly parse: (data: unknown) => FromSchema<Schema, Options>;
  /** Returns the data or the issues, told apart by `success`. Data too deep to check has one. */
  readonly safeParse: (data: unknown) => ParseResult<FromSchema<Schema, Options>>;
  /** Standard Schema and Standard JSON Schema, for the libraries that accept them. */
  readonly "~standard": StandardProperties<
    FromSchema<Schema, InputOptions<Options>>,
    FromSchema<Schema, Options>
  >;
}

/**
 * `AcceptedSchema`, told by a public name. A maker of parsers has no name of its own, so a user's
 * declaration file spells its signature out.
 */
type ParsableSchema<Schema> =
  unknown extends Schema ? JSONSchema
  : typeof toJSONSchema extends (schema: Schema) => unknown ? object | boolean
  : SchemaWithAdvice;

/**
 * Turns a compiler into a maker of parsers, which say what is wrong with data and where.
 *
 * Ajv needs no `readIssues`. For another validator, it is called straight after a failure with the
 * compiled function and the data, and gives each issue's path as keys or as a JSON pointer.
 *
 * With `{ copy: true }` as the last argument, the validator fills and converts a copy of the data.
 * Arrays and objects are copied with their prototypes, but without `#private` fields. A `Date` or a
 * `Map` is shared.
 *
 * The compiler is given your own schema. If that has a shorthand, or a `nullable` that Ajv throws
 * on, it is given the result of `toJSONSchema`. Two kinds of data make a parser call it again.
 * If the compiler throws there, the parser does without.
 *
 * - Data that lacks a default which another keyword tests. Two tiny schemas then show whether the
 *   validator fills defaults. Without them, and in a member of a union or under a condition, data
 *   that has been filled is validated a second time.
 * - Data with `null` for a `nullable` that Ajv would refuse. It is judged by a copy with no `$id`,
 *   which only `ajv.removeSchema()` frees. Without it, that `null` is refused.
 *
 * @example
 * ```ts
 * import { Ajv } from "ajv";
 * import { wrapCompilerAsParser } from "typeof-schema";
 *
 * const ajv = new Ajv();
 * const makeParser = wrapCompilerAsParser((schema) => ajv.compile(schema));
 * const tags = makeParser({ type: "array", items: { type: "string" } });
 *
 * tags.parse(["new", "sale"]); // string[]
 * tags.safeParse(["new", 7]); // { success: false, issues: [{ message: "must be string", path: [1] }] }
 * ```
 */
export const wrapCompilerAsParser =
  <
    Options extends FromSchemaOptions = FromSchemaDefaultOptions,
    CompileArguments extends unknown[] = [],
    Validate extends (data: unknown) => boolean = (data: unknown) => boolean,
  >(
    compiler: (schema: JSONSchema, ...compileArguments: CompileArguments) => Validate,
    readIssues?:
      | ((validate: Validate, data: unknown) => readonly ReportedIssue[] | null | undefined)
      | { readonly copy?: boolean | undefined },
    options?: { readonly copy?: boolean | undefined },
  ): (<const Schema extends ParsableSchema<Schema>>(
    schema: Schema,
    ...compileArguments: CompileArguments
  ) => Parser<Schema, Options>) =>
  (schema, ...compileArguments) => {
    const { copy } = { ...(typeof readIssues === "object" && readIssues), ...options };
    const { refusing, is, reach } = checkersOf(
      schema,
      (given) => compiler(given, ...compileArguments),
      compileArguments.length > 0,
    );

    const judge = (holder: Holder): Outcome => {
      const checker = refusing(holder, ({ check }) => check(holder.value, holder));
      if (!checker) return holder;
      const { value } = holder;
      return {
        issues:
          typeof readIssues === "function" ?
            toIssues(readIssues(checker.validate as Validate, value), value)
          : readAjvIssues(checker, value),
      };
    };
    const run = (value: unknown): Outcome => {
      try {
        if (!copy) return judgeInPlace(value, reach(), judge);
        const holder = { value };
        swapInCopies(holder, reach());
        return judge(holder);
      } catch (error) {
        if (!overflowsOn(value, error)) throw error;
        return { issues: [{ message: "must not be nested so deeply", path: [] }] };
      }
    };
    const toDialect = ({ target }: { target: string }) => inDialect(schema, target);

    // Only the validator can vouch for the type of the data, hence the cast.
    return {
      schema,
      is:
        copy ? (value: unknown) => !refusing({ value }, ({ isAsParsed }) => isAsParsed(value)) : is,
      parse: (data: unknown) => {
        const { value, issues } = run(data);
        if (issues) throw new ValidationError(issues);
        return value;
      },
      safeParse: (data: unknown) => {
        const { value, issues } = run(data);
        return issues ? { success: false, issues } : { success: true, data: value };
      },
      "~standard": {
        version: 1,
        vendor: "typeof-schema",
        validate: run,
        jsonSchema: { input: toDialect, output: toDialect },
      },
    } as never;
  };
