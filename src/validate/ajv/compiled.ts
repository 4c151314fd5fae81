// What this package reads of the functions that Ajv compiles, declared here so that it needs no Ajv.

/** One entry of a compiled function's `errors`. */
export interface AjvError {
  readonly keyword?: string;
  readonly instancePath?: string;
  readonly schemaPath?: string;
  readonly message?: string;
  /** Set on the errors under `propertyNames`, which are about a key and not its value. */
  readonly propertyName?: string;
  readonly params?: AjvErrorParameters;
  /** Set by ajv-errors on an error that one of its own stands for. */
  readonly emUsed?: boolean;
}

interface AjvErrorParameters {
  readonly [name: string]: unknown;
  readonly allowedValues?: readonly unknown[];
  readonly missingProperty?: string;
  readonly additionalProperty?: string;
  readonly unevaluatedProperty?: string;
  readonly propertyName?: string;
  /** The property that `discriminator` names. */
  readonly tag?: string;
  /** The errors that an `errorMessage` of ajv-errors stands for. */
  readonly errors?: readonly AjvError[];
}

/** A schema that Ajv has compiled into a function of its own. */
export interface AjvEnvironment {
  readonly schema: unknown;
  readonly baseId: string;
  readonly root: AjvEnvironment;
  /** The target of each reference, by URI: an environment, or a schema that Ajv has inlined. */
  readonly refs: Readonly<Record<string, unknown>>;
}

/** A function that an Ajv instance has compiled, unlike standalone code. It takes a context too. */
type InstanceFunction = { readonly schemaEnv: AjvEnvironment } & ((
  data: unknown,
  context?: unknown,
) => boolean);

export const isFromAjv = (validate: object): validate is InstanceFunction =>
  "schemaEnv" in validate;
