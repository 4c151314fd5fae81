import type { ValidationIssue } from "./issues.js";

type ToDialect = (options: {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => Record<string, unknown>;

/**
 * Version 1 of Standard Schema and Standard JSON Schema (https://standardschema.dev), declared here
 * so that users need no other package.
 */
export type StandardProperties<Input, Output> = {
  readonly version: 1;
  readonly vendor: "typeof-schema";
  /** For inference only: it is absent at run time. */
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  readonly validate: (
    value: unknown,
    options?: { readonly libraryOptions?: Record<string, unknown> | undefined },
  ) =>
    | { readonly value: Output; readonly issues?: undefined }
    | { readonly issues: readonly ValidationIssue[] };
  /**
   * A new schema in the dialect `target`. Unknown keywords stay, and those of later drafts than a
   * stated `$schema` go. It throws a `TypeError` for what the target cannot express:
   *
   * - Always: an unknown target, or Ajv's `$data`.
   * - In draft 7 and OpenAPI 3.0: `minContains` or `maxContains` that needs counting; a
   *   `$dynamicRef` with several possible targets, or one in another document; `unevaluated*` over
   *   another document, or over more than eight branches with `patternProperties` or `contains`.
   * - In OpenAPI 3.0: a tuple whose positions differ; `patternProperties`, unless the pattern is
   *   `.*`; `propertyNames` that is not a list of names.
   */
  readonly jsonSchema: { readonly input: ToDialect; readonly output: ToDialect };
};
