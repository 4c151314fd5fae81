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
  readonly jsonSchema: { readonly input: ToDialect; readonly output: ToDialect };
};
