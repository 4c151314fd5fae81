import type { Alike } from "../../sets/unions.js";
import type { ArrayOutline } from "./arrays.js";
import type { TypeFingerprint } from "./fingerprint.js";
import type { HasSeveralMembers } from "./identity.js";
import type { HasNeverProperty, PossibleNames } from "./properties.js";
import type { AgreeingInTags } from "./tags.js";

// Which array or object of one union stands for which of another.

/**
 * The members of `Others` that `Value`, a member of `Own`, is to be compared with. Where each side
 * has one array or one object, those are a pair. Otherwise tags decide, then keys, then the contents.
 */
export type CounterpartsOf<Value, Own, Others> =
  Value extends readonly unknown[] ?
    CounterpartsOfOneKind<
      Value,
      Extract<Own, readonly unknown[]>,
      Extract<Others, readonly unknown[]>
    >
  : CounterpartsOfOneKind<
      Value,
      Exclude<Own, readonly unknown[]>,
      Exclude<Others, readonly unknown[]>
    >;

/** The members with no counterpart. An object that no value can fit needs none. */
export type UnpairedMembers<Values, Others, All = Values> =
  Values extends unknown ?
    [CounterpartsOf<Values, All, Others>] extends [never] ?
      Values extends readonly unknown[] ? Values
      : HasNeverProperty<Values> extends true ? never
      : Values
    : never
  : never;

type CounterpartsOfOneKind<Value, Own, Others> =
  true extends HasSeveralMembers<Own> | HasSeveralMembers<Others> ?
    Value extends readonly unknown[] ? ClosestInContent<Value, SameInOutline<Value, Others>>
    : true extends (

        | HasSeveralMembers<AgreeingInTags<Value, Own>>
        | HasSeveralMembers<AgreeingInTags<Value, Others>>
    ) ?
      ClosestInContent<Value, SameInOutline<Value, AgreeingInTags<Value, Others>>>
    : AgreeingInTags<Value, Others>
  : Others;

/** The arrays with the lengths of `Value`, or the objects with its names. */
export type SameInOutline<Value, Others> =
  Others extends unknown ?
    Alike<MemberOutline<Value>, MemberOutline<Others>> extends true ?
      Others
    : never
  : never;

type MemberOutline<Value> =
  Value extends readonly unknown[] ? ArrayOutline<Value> : PossibleNames<Value>;

/** Assignability comes second, since it overlooks optional properties and is upset by brands. */
type ClosestInContent<Value, Others> =
  HasSeveralMembers<Others> extends false ? Others
  : [SameInFingerprint<Value, Others>] extends [never] ? ClosestByAssignability<Value, Others>
  : ClosestByAssignability<Value, SameInFingerprint<Value, Others>>;

type SameInFingerprint<Value, Others> =
  Others extends unknown ?
    Alike<TypeFingerprint<Value>, TypeFingerprint<Others>> extends true ?
      Others
    : never
  : never;

type ClosestByAssignability<Value, Others> =
  HasSeveralMembers<Others> extends false ? Others
  : [AssignableBothWays<Value, Others>] extends [never] ? AssignableEitherWay<Value, Others>
  : AssignableBothWays<Value, Others>;

type AssignableBothWays<Value, Others> =
  Others extends unknown ?
    Alike<Value, Others> extends true ?
      Others
    : never
  : never;

type AssignableEitherWay<Value, Others> =
  Others extends Value ? Others
  : Value extends Others ? Others
  : never;
