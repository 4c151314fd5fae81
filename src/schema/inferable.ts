import type { Named, TypeName } from "./keywords.js";

/**
 * What `FromSchema` asks of its argument: that the keywords it reads are well formed, four levels
 * down. Every `JSONSchema` is one. Checking against `JSONSchema` itself would refuse vendor
 * keywords, and overflow the compiler's stack on deep schemas.
 */
export type Inferable = Level<Level<Level<Level<boolean | object>>>>;

type Level<Subschema> = boolean | WellFormed<Subschema>;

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
