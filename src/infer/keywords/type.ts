import type { ArrayKeywords, ObjectKeywords } from "../../schema/keywords.js";
import type { HasKinds, HasType } from "./presence.js";

/**
 * The kinds of JSON value, split as finely as a schema can tell them apart with `type`, or a type
 * with `not`.
 */
export type Kind = keyof TypesByKind | "object" | "array";

export interface TypesByKind {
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
export type TypeNames<Type> =
  Type extends readonly unknown[] ?
    Type extends string ?
      NamesInOverride<Type>
    : Exclude<Type[number], undefined>
  : Type;

/**
 * No value is both a name and a list. A generic spread leaves that of `type: "string"` and
 * `type: ["string", "null"]`, and it is then either. `JSONSchema & { type: "object" }` leaves it of
 * the list form, with a plain array.
 */
type NamesInOverride<Type extends readonly unknown[], Name = keyof KindsByName> =
  number extends Type["length"] ? never
  : | Type[keyof Type & `${number}`]
    | (Name extends unknown ?
        Type extends Name ?
          Name
        : never
      : never);

/** The names in the `type` of any of the schemas. */
export type DeclaredTypes<Schemas> = Schemas extends HasType ? TypeNames<Schemas["type"]> : never;

/** The kinds that a value of `type` allows. An unknown name allows any. */
export type KindsOfType<Type> =
  Type extends readonly unknown[] ? KindsOfName<TypeNames<Type>> : KindsOfName<Type>;

type KindsOfName<Names> = Names extends keyof KindsByName ? KindsByName[Names] : Kind;

/**
 * An object whose keys are the kinds that a schema allows. `keyof` a union of these gives the kinds
 * that all of them allow, and costs the compiler next to nothing.
 */
export type KindSetOf<Schema, Exempt> =
  Schema extends HasType ? KindSet<KindsOfType<Schema["type"]> | Exempt>
  : Schema extends HasKinds ? KindSet<Schema["~kinds"] | Exempt>
  : EveryKind;

type KindSet<Kinds> = { [One in Kinds & Kind]: 0 };

type EveryKind = { [One in Kind]: 0 };

/** The kinds that the `impliedTypes` option reads from keywords. */
export type ImpliedKinds<Keywords> =
  Keywords extends keyof ObjectKeywords<never> ? "object"
  : Keywords extends keyof ArrayKeywords<never> ? "array"
  : never;

/** The kinds that a value may have. */
export type KindOf<Value> =
  Value extends string ? "string"
  : Value extends true ? "true"
  : Value extends false ? "false"
  : Value extends null ? "null"
  : Value extends number | bigint ?
    number extends Value ? "integer" | "fraction"
    : `${Value}` extends `${string}e+${string}` ? "integer"
    : `${Value}` extends FractionText ? "fraction"
    : "integer"
  : Value extends readonly unknown[] ? "array"
  : "object";

type FractionText = `${string}${"." | "e-"}${string}`;

/**
 * `KindOf`, which spares long lists of strings or of whole numbers a look at each member. The unions
 * keep `Values` in one piece, as a tuple would at three times the cost.
 */
export type KindsAmong<Values> =
  Values | 0 extends 0 ? KindOf<Values>
  : Values | "" extends string ? "string"
  : Values | 0 extends number ?
    `${Values & number}` extends `${bigint}` ?
      "integer"
    : KindOf<Values>
  : KindOf<Values>;
