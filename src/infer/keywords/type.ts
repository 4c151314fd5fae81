import type { Fields } from "../../sets/unions.js";

/**
 * The kinds of JSON value, split as finely as a schema can tell them apart with `type`, or a type
 * with `not`.
 */
export type Kind = keyof PrimitiveTypes | "object" | "array";

export interface PrimitiveTypes {
  string: string;
  integer: number;
  fraction: number;
  true: true;
  false: false;
  null: null;
}

interface KindsByName {
  string: "string";
  number: "integer" | "fraction";
  integer: "integer";
  boolean: "true" | "false";
  null: "null";
  object: "object";
  map: "object";
  array: "array";
}

/** The names in a value of `type`. */
export type TypeNames<Type> = Type extends readonly unknown[] ? Type[number] : Type;

/** The kinds that type names allow. An unknown name allows any. */
export type KindsNamed<Names> = Names extends keyof KindsByName ? KindsByName[Names] : Kind;

/** The kinds that a value of `type` refuses. */
export type RefusedByType<Type> = OtherKinds<KindsNamed<TypeNames<Type>>>;

/** Written with `All` as a parameter, this is one cached call and not one for each kind. */
type OtherKinds<Kinds, All = Kind> = keyof Kinds extends unknown ? Exclude<All, Kinds> : never;

/** The kinds that the parts' `type` keywords leave. */
export type DeclaredKinds<Parts extends Fields> = OtherKinds<Parts["refusedKinds"]>;

export type Refused<Schema, Exempt> =
  Schema extends Typed ? Exclude<RefusedByType<Schema["type"]>, Exempt>
  : Schema extends Limited ? OtherKinds<Schema["~kinds"] | Exempt>
  : never;

interface Limited {
  "~kinds": unknown;
}

interface Typed {
  type: unknown;
}

/** The kinds that a value may have. */
export type KindOf<Value> =
  Value extends string ? "string"
  : Value extends true ? "true"
  : Value extends false ? "false"
  : Value extends null ? "null"
  : Value extends number | bigint ?
    number extends Value ? "integer" | "fraction"
    : `${Value}` extends `${string}e+${string}` ? "integer"
    : `${Value}` extends `${string}${"." | "e-"}${string}` ? "fraction"
    : "integer"
  : Value extends readonly unknown[] ? "array"
  : "object";
