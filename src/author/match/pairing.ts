import type { Literals, Primitive, Spellings } from "../../sets/literals.js";
import type { Alike, IsUnion, NamesOf, PositionsOf } from "../../sets/unions.js";
import type { Inherited } from "../../infer/index.js";
import type { Quoted } from "../mistake.js";

// Which member of one union stands for which of another.

/** Objects as they are, and arrays in one spelling: a tuple for each length, and none that a rest covers. */
export type Variants<Values> = Uncovered<Lengths<Values>, Lengths<Values>>;

type Lengths<Values> =
  Values extends readonly unknown[] ?
    IsUnion<Values["length"]> extends true ?
      Required<Values> | (Values extends readonly [...infer Head, unknown?] ? Lengths<Head> : never)
    : Values
  : Values;

type Uncovered<Values, All> =
  Values extends readonly unknown[] ?
    number extends Values["length"] ? Values
    : true extends Covers<All, Values> ? never
    : Values
  : Values;

type Covers<Others, Tuple> =
  Others extends readonly unknown[] ?
    number extends Others["length"] ?
      Tuple extends Others ?
        true
      : false
    : false
  : false;

/**
 * The members of `Others` that `Value`, a member of `Own`, is to be compared with. Where each side
 * has one array or one object, those are a pair. Otherwise tags decide, then keys, then the values.
 */
export type Counterparts<Value, Own, Others> =
  Value extends readonly unknown[] ?
    Closest<Value, Extract<Own, readonly unknown[]>, Extract<Others, readonly unknown[]>>
  : Closest<Value, Exclude<Own, readonly unknown[]>, Exclude<Others, readonly unknown[]>>;

type Closest<Value, Own, Others> =
  true extends IsUnion<Own> | IsUnion<Others> ?
    Value extends readonly unknown[] ? Preferring<Value, SameKeys<Value, Others>>
    : true extends IsUnion<Agreeing<Value, Own>> | IsUnion<Agreeing<Value, Others>> ?
      Preferring<Value, SameKeys<Value, Agreeing<Value, Others>>>
    : Agreeing<Value, Others>
  : Others;

type Preferring<Value, Others> =
  IsUnion<Others> extends true ?
    [Equal<Value, Others>] extends [never] ?
      Related<Value, Others>
    : Equal<Value, Others>
  : Others;

type Equal<Value, Others> =
  Others extends unknown ?
    Alike<Value, Others> extends true ?
      Others
    : never
  : never;

type Related<Value, Others> =
  Others extends Value ? Others
  : Value extends Others ? Others
  : never;

type SameKeys<Value, Others> =
  Others extends unknown ?
    Alike<Outline<Value>, Outline<Others>> extends true ?
      Others
    : never
  : never;

type Outline<Value> =
  Value extends readonly unknown[] ? PositionsOf<Value> | Value["length"] : Named<Value>;

/** The names of the properties that an object can have, which leaves out `name?: never`. */
export type Named<Value> = NamesOf<{
  [
    Key in keyof Value as IsSignature<Key> extends true ? never
    : [Value[Key]] extends [undefined] ? never
    : Key
  ]: 0;
}>;

export type IsSignature<Key extends PropertyKey> =
  Record<never, never> extends Record<Key, 0> ?
    Key extends keyof Inherited ?
      false
    : true
  : false;

/** Whether one side is a single object, and the other the same object split into a union by a tag. */
export type IsSplitAlike<Left, Right> =
  IsUnion<Left> extends IsUnion<Right> ? false
  : [
    Extract<Left | Right, readonly unknown[]>,
    Exclude<Left | Right, SameKeys<Joined<Left>, Left | Right>>,
  ] extends [never, never] ?
    Alike<Left, Right>
  : false;

/** One object for a union of objects with the same keys. */
export type Joined<Values, Keys extends keyof Values = keyof Values> = {
  [Key in Keys]: Values[Key];
};

type Agreeing<Value, Others> =
  Others extends unknown ?
    true extends Clashes<Value, Others, Tags<Value> & Tags<Others>> ?
      never
    : Others
  : never;

/** The required properties that hold only literals. */
type Tags<Value> = keyof {
  [
    Key in keyof Value as [Value[Key]] extends (
      [Extract<Literals<Extract<Value[Key], Primitive>>, Primitive>]
    ) ?
      Key
    : never
  ]: 0;
};

type Clashes<Value, Other, Keys> =
  Keys extends keyof Value & keyof Other ?
    [Spellings<Value[Keys]> & Spellings<Other[Keys]>] extends [never] ?
      true
    : false
  : never;

/** A union member as a sentence shows it. */
export type Described<Values> =
  boolean extends Values ? "a boolean" | Each<Exclude<Values, boolean>> : Each<Values>;

type Each<Values> =
  Values extends Primitive | readonly unknown[] ? Quoted<Values>
  : [Tag<Values, Tags<Values>>] extends [never] ? "an object"
  : `an object with ${Tag<Values, Tags<Values>>}`;

type Tag<Value, Keys> =
  Keys extends keyof Value & string ?
    IsUnion<Value[Keys]> extends true ?
      never
    : `${Keys} ${Quoted<Value[Keys]>}`
  : never;
