import type { TypeName } from "./keywords.js";

/**
 * `enum` and `required` are left unchecked: either may be Ajv's `$data`, and json-schema-to-ts types
 * `enum` as `unknown`. To name those forms here would keep this from being a `JSONSchema`, which
 * guards that users write by hand rely on.
 */
export interface WellFormed<
  out Subschema,
  out Table = MembersByName<Subschema>,
  out List = MembersInOrder<Subschema>,
> {
  // Only a signature of `any` lets in every object, interfaces too, and the compiler skips it.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  readonly [otherKeyword: string]: any;
  readonly type?: TypeName | MembersInOrder<TypeName> | undefined;
  readonly $ref?: string | undefined;
  readonly properties?: Table | undefined;
  readonly additionalProperties?: Subschema | undefined;
  readonly items?: Subschema | List | undefined;
  readonly allOf?: List | undefined;
  readonly anyOf?: List | undefined;
  readonly oneOf?: List | undefined;
  /** Tells a schema from an array. */
  readonly flatMap?: never;
}

/**
 * A member that may be absent is `undefined` to the compiler. As a type literal, this would be
 * instantiated again, with all the levels below it, for each way that leads to it.
 */
export interface MembersByName<out Member> {
  readonly [name: string]: Member | undefined;
}

/** `& unknown` has the list made at once. */
export type MembersInOrder<Member> = readonly (Member | undefined)[] & unknown;
