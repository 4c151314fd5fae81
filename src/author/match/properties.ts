import type { Inherited } from "../../infer/index.js";
import type { NamesOf } from "../../sets/unions.js";

// Facts about the properties of an object type.

/** The names that an object spells out, with those of `name?: never`. */
export type SpeltNames<Value> = NamesOf<{
  [Key in keyof Value as IsIndexSignature<Key> extends true ? never : Key]: 0;
}>;

/** The names of the properties that an object can have, which leaves out `name?: never`. */
export type PossibleNames<Value> = NamesOf<{
  [
    Key in keyof Value as IsIndexSignature<Key> extends true ? never
    : unknown extends Value[Key] ? Key
    : [Value[Key]] extends [undefined] ? never
    : Key
  ]: 0;
}>;

/** The names that an object rules out, with `name?: never`. */
export type ForbiddenNames<Value> =
  Value extends readonly unknown[] ? never
  : Value extends object ?
    keyof Value extends PossibleNames<Value> ?
      never
    : Exclude<SpeltNames<Value>, PossibleNames<Value>>
  : never;

export type IsIndexSignature<Key extends PropertyKey> =
  Record<never, never> extends Record<Key, 0> ?
    Key extends keyof Inherited ?
      false
    : true
  : false;

/** Under an inherited name such as `constructor`, the inferred type also has the inherited member. */
export type TypeOfProperty<Value, Name> =
  unknown extends Value[KeyForName<Value, Name>] ? Value[KeyForName<Value, Name>]
  : Name extends keyof Inherited ? Exclude<Value[KeyForName<Value, Name>], Inherited[Name]>
  : Value[KeyForName<Value, Name>];

/** A key may be a number, or a member of an enum. */
type KeyForName<Value, Name> =
  Name extends keyof Value ? Name : keyof Value & KeysByName<Value>[Name & keyof KeysByName<Value>];

type KeysByName<Value> = { [Key in keyof Value as `${Key & (string | number)}`]-?: Key };

/** TypeScript 5.0 drops the `?` from an inherited name, but the inherited member still marks it. */
export type IsOptionalProperty<Value, Name> =
  Name extends keyof Inherited ?
    [Value[KeyForName<Value, Name>]] extends [TypeOfProperty<Value, Name>] ?
      HasOptionalMark<Value, Name>
    : true
  : HasOptionalMark<Value, Name>;

type HasOptionalMark<
  Value,
  Name,
  Marked = { [Key in keyof Pick<Value, KeyForName<Value, Name>>]: 0 },
> = Marked extends Required<Marked> ? false : true;

/** Whether an object requires a property that no value fits. */
export type HasNeverProperty<Value> =
  keyof {
    [
      Key in keyof Value as IsIndexSignature<Key> extends true ? never
      : [Value[Key]] extends [never] ? Key
      : never
    ]: 0;
  } extends never ?
    false
  : true;
