import type { Fields } from "../sets/unions.js";
import type { Undefaulted } from "./keywords/default.js";
import type { Inherited } from "./keywords/names.js";

// The shapes that the fast path knows. Each rules out the keywords that would change its type.
// Testing a schema against an interface without type parameters costs one instantiation.

export interface Primitives {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  null: null;
  /** Reached only by a `type` that is `any`. */
  [other: string]: unknown;
}

interface Unconditional {
  $dynamicRef?: never;
  $recursiveRef?: never;
  union?: never;
  not?: never;
  if?: never;
}

interface Uncombined extends Unconditional {
  $ref?: never;
  allOf?: never;
  anyOf?: never;
  oneOf?: never;
}

/** Leads to no other schema for the same value. */
export type Terminal = Uncombined & object;

interface Unlisted extends Uncombined {
  enum?: never;
  const?: never;
}

interface NotNullable {
  nullable?: false;
}

type PrimitiveName = "string" | "number" | "integer" | "boolean" | "null";

export interface Primitive extends Unlisted, NotNullable {
  type: PrimitiveName;
}

export interface NullablePrimitive extends Unlisted {
  type: PrimitiveName;
  nullable: true;
}

export interface TypeList extends Unlisted, NotNullable {
  type: readonly [PrimitiveName, ...PrimitiveName[]];
}

/** Lists values of one `type`, or with no `type` any primitives. */
interface Listing<Type> extends Uncombined, NotNullable {
  type?: Type;
}

interface Enum<Type, Value> extends Listing<Type> {
  enum: readonly Value[];
  const?: never;
}

interface Const<Type, Value> extends Listing<Type> {
  const: Value;
  enum?: never;
}

// An alias with no type parameters is never instantiated again.
export type TextEnum = Enum<"string", string>;

export type OtherEnum = Enum<"number", number> | Enum<never, string | number | boolean | null>;

export type Constant =
  Const<"string", string> | Const<"number", number> | Const<"boolean", boolean>;

/** A schema whose type the options cannot change, but for `deserialize`. */
export type Leaf = Primitive | NullablePrimitive | TextEnum | TypeList;

/** Keeps the scope of the references around it. */
interface Anonymous {
  $id?: never;
  id?: never;
}

interface NoTuple {
  prefixItems?: never;
  unevaluatedItems?: never;
  contains?: never;
  maxItems?: never;
}

interface NoList extends Fields {
  length?: never;
}

export interface List extends Unlisted, NotNullable, Anonymous, NoTuple {
  type: "array";
  items: NoList;
}

interface NoKeyRules {
  patternProperties?: never;
  propertyNames?: never;
  maxProperties?: never;
  unevaluatedProperties?: never;
  dependencies?: never;
  dependentRequired?: never;
  dependentSchemas?: never;
}

interface Keyed extends Unlisted, NotNullable, Anonymous, NoKeyRules {}

export interface StructWithDefaults extends Keyed {
  type: "object";
  properties: { readonly [name: string]: Fields } & Inherited;
  additionalProperties?: boolean;
}

export interface Struct extends StructWithDefaults {
  properties: Undefaulted;
}

export interface Closed {
  additionalProperties: false;
}

export interface Dictionary extends Keyed {
  type: "object";
  additionalProperties?: Fields;
  properties?: never;
  required?: never;
}

/** Has no keyword that shapes a value. */
interface Bare extends Unconditional, NotNullable, Anonymous, NoTuple, NoKeyRules {
  enum?: never;
  const?: never;
  properties?: never;
  required?: never;
  additionalProperties?: never;
  items?: never;
}

export interface Reference extends Bare {
  $ref: string;
  type?: never;
  allOf?: never;
  anyOf?: never;
  oneOf?: never;
}

/** The last part of a pointer, when it is more than a plain name. */
export type Escaped = `${string}${"/" | "~" | "%"}${string}`;

export interface AnyOf extends Bare {
  anyOf: readonly Fields[];
  type?: never;
  $ref?: never;
  allOf?: never;
  oneOf?: never;
}

export interface OneOf extends Bare {
  oneOf: readonly Fields[];
  type?: never;
  $ref?: never;
  allOf?: never;
  anyOf?: never;
}

interface OpenStruct extends Struct {
  additionalProperties?: true;
}

export interface AllOf extends Bare {
  allOf: readonly [OpenStruct, ...OpenStruct[]];
  type?: "object";
  $ref?: never;
  anyOf?: never;
  oneOf?: never;
}

export type Anything =
  true | (Bare & Uncombined & Fields & { type?: never; "~not"?: never; "~except"?: never });
