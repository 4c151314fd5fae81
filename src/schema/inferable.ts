import type { Primitive } from "../sets/literals.js";
import type { Indexable } from "../sets/unions.js";
import type { ByName, TypeName } from "./keywords.js";

/**
 * What `FromSchema` asks of its argument: that the keywords it reads are well formed, four levels
 * down. Every `JSONSchema` is one. Checking against `JSONSchema` itself would refuse vendor
 * keywords, and overflow the compiler's stack on deep schemas.
 *
 * The first member adds nothing. `FromSchema` has to test for it anyway, and the compiler tries it
 * first and keeps the answer, so most schemas are walked only once. The advice is there to be
 * printed in the first line of the compiler's error, and `& unknown` keeps this name out of its way.
 */
export type Inferable = ValidSchema<"well formed, and written `as const`"> & unknown;

type ValidSchema<Advice> = Settled | SchemaRoot<Advice>;

interface SchemaRoot<out Advice> extends WellFormed<Lenient<Lenient<Lenient<boolean | object>>>> {
  readonly "~advice"?: Advice;
}

/**
 * A well-formed schema with no type parameter in it, six levels down. For a schema that has one,
 * the compiler leaves open whether it is assignable to this.
 */
export type Settled = Strict<Strict<Strict<Strict<Strict<Strict<boolean | object>>>>>>;

/**
 * Likewise for a document: its first levels, as far as the models under `definitions` or
 * `components.schemas`, and three more of their properties and items. To walk each list too would be
 * dear in a large one.
 */
export type SettledDocument = JsonLevel<
  JsonLevel<ModelOrSection<ModelLevel<ModelLevel<ModelLevel<JsonValue>>>>>
>;

type ModelOrSection<Member> =
  Primitive | (ModelMembers<Member> & ByName<Member>) | readonly Member[];

type JsonLevel<Member> = Primitive | ByName<Member> | readonly Member[];

type ModelLevel<Member> = Primitive | ModelMembers<Member>;

interface ModelMembers<out Member> extends Indexable {
  readonly properties?: ByName<Member>;
  readonly additionalProperties?: Member;
  readonly items?: Member;
}

type Lenient<Subschema> = boolean | WellFormed<Subschema>;

type Strict<Subschema> = boolean | Concrete<Subschema>;

/**
 * `enum` and `required` are left unchecked: either may be Ajv's `$data`, and json-schema-to-ts types
 * `enum` as `unknown`. To name those forms here would keep this from being a `JSONSchema`, which
 * guards that users write by hand rely on.
 */
interface WellFormed<out Subschema> {
  // Only a signature of `any` lets in every object, interfaces too, and the compiler skips it.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  readonly [otherKeyword: string]: any;
  readonly type?: TypeName | readonly TypeName[] | undefined;
  readonly $ref?: string | undefined;
  readonly properties?: ByName<Subschema> | undefined;
  readonly additionalProperties?: Subschema | undefined;
  readonly items?: Subschema | readonly Subschema[] | undefined;
  readonly allOf?: readonly Subschema[] | undefined;
  readonly anyOf?: readonly Subschema[] | undefined;
  readonly oneOf?: readonly Subschema[] | undefined;
  /** Tells a schema from an array. */
  readonly flatMap?: never;
}

type JsonValue = Primitive | object;

interface Concrete<out Subschema> extends WellFormed<Subschema> {
  readonly const?: JsonValue;
  readonly default?: JsonValue;
  readonly enum?: readonly JsonValue[];
  readonly required?: readonly string[];
  readonly maxItems?: number;
  readonly prefixItems?: readonly Subschema[];
  readonly union?: readonly (Subschema | string | number | null)[];
  readonly values?: Subschema;
  readonly not?: Subschema;
  readonly then?: Subschema;
  readonly else?: Subschema;
  readonly $defs?: ByName<Subschema>;
  readonly definitions?: ByName<Subschema>;
}
