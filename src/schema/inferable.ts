import type { Named, TypeName } from "./keywords.js";

/**
 * What `FromSchema` asks of its argument: that the keywords it reads are well formed, four levels
 * down. Every `JSONSchema` is one. Checking against `JSONSchema` itself would refuse vendor
 * keywords, and overflow the compiler's stack on deep schemas.
 *
 * The first member adds nothing. `FromSchema` has to test for it anyway, and the compiler tries it
 * first and keeps the answer, so most schemas are walked only once.
 */
export type Inferable = Settled | Lenient<Lenient<Lenient<Lenient<boolean | object>>>>;

/**
 * A well-formed schema with no type parameter in it, six levels down. For a schema that has one,
 * the compiler leaves open whether it is assignable to this.
 */
export type Settled = Strict<Strict<Strict<Strict<Strict<Strict<boolean | object>>>>>>;

type Lenient<Subschema> = boolean | WellFormed<Subschema>;

type Strict<Subschema> = boolean | Concrete<Subschema>;

interface WellFormed<out Subschema> {
  // Only a signature of `any` lets in every object, interfaces too, and the compiler skips it.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  readonly [otherKeyword: string]: any;
  readonly type?: TypeName | readonly TypeName[];
  readonly enum?: readonly unknown[];
  readonly $ref?: string | undefined;
  readonly required?: readonly string[];
  readonly properties?: Named<Subschema>;
  readonly additionalProperties?: Subschema;
  readonly items?: Subschema | readonly Subschema[];
  readonly allOf?: readonly Subschema[];
  readonly anyOf?: readonly Subschema[];
  readonly oneOf?: readonly Subschema[];
  /** Tells a schema from an array. */
  readonly flatMap?: never;
}

type Value = string | number | boolean | null | object;

interface Concrete<out Subschema> extends WellFormed<Subschema> {
  readonly const?: Value;
  readonly default?: Value;
  readonly enum?: readonly Value[];
  readonly maxItems?: number;
  readonly prefixItems?: readonly Subschema[];
  readonly union?: readonly (Subschema | string | number | null)[];
  readonly values?: Subschema;
  readonly not?: Subschema;
  readonly then?: Subschema;
  readonly else?: Subschema;
  readonly $defs?: Named<Subschema>;
  readonly definitions?: Named<Subschema>;
}
