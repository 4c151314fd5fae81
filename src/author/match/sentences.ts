import type { Primitive } from "../../sets/literals.js";
import type { IsUnion } from "../../sets/unions.js";
import type { QuotedValue } from "../check/index.js";
import type { SameInOutline } from "./pairing.js";
import type { ForbiddenNames, PossibleNames } from "./properties.js";
import type { TagKeys } from "./tags.js";

export type AnyCallable = (...parameters: never) => unknown;

/**
 * What to say of the union members that only the type has, `Missing`, and only the schema, `Extra`.
 * `Wanted` and `Given` are all the arrays and objects of each.
 */
export type UnpairedSentence<Missing, Extra, Wanted, Given> =
  [Extra] extends [never] ? `the schema lacks ${MembersInWords<Missing, Given>}`
  : [Missing] extends [never] ? `the type lacks ${MembersInWords<Extra, Wanted>}`
  : DifferOnlyInLength<Missing, Extra> extends true ? "the lengths of the arrays differ"
  : ContrastSentence<MembersInWords<Missing, Given>, MembersInWords<Extra, Wanted>>;

type DifferOnlyInLength<Missing, Extra> =
  [Missing | Extra] extends [readonly unknown[]] ?
    [Missing extends unknown ? SameInOutline<Missing, Extra> : never] extends [never] ?
      true
    : false
  : false;

/** Vague words, or the same on both sides, would tell the reader nothing. */
type ContrastSentence<Missing extends string, Extra extends string> =
  VagueObjectWords extends Extra ? `the schema lacks ${Missing}`
  : VagueObjectWords extends Missing ? `the type lacks ${Extra}`
  : [Missing & Extra] extends [never] ? `the type has ${Missing}, the schema ${Extra}`
  : `the type has ${Missing & Extra} that matches none in the schema`;

type VagueObjectWords = "one of the objects";

type MembersInWords<Values, Others> =
  boolean extends Values ? "a boolean" | MemberInWords<Exclude<Values, boolean>, Others>
  : MemberInWords<Values, Others>;

/** A member, by what tells it from the arrays and objects of the other side. */
type MemberInWords<Value, Others> =
  Value extends Primitive ? QuotedValue<Value>
  : Value extends bigint ? "a bigint"
  : Value extends AnyCallable ? "a function"
  : Value extends Date ? "a Date"
  : Value extends readonly unknown[] ? ArrayInWords<Value, Extract<Others, readonly unknown[]>>
  : Value extends object ? ObjectInWords<Value, Exclude<Others, readonly unknown[]>>
  : "a value that JSON cannot hold";

type ArrayInWords<List extends readonly unknown[], Others> =
  [Others] extends [never] ? "an array"
  : number extends List["length"] ? "an array of open length"
  : `an array of length ${List["length"]}`;

type ObjectInWords<Value, Others, Tags extends string = TagsInWords<Value, TagKeys<Value>>> =
  [Tags] extends [never] ?
    [Others] extends [never] ? "an object"
    : [NamesOnlyIn<Value, Others>] extends [never] ?
      [ForbiddenNames<Value>] extends [never] ?
        VagueObjectWords
      : `an object that rules out '${ForbiddenNames<Value>}'`
    : `an object with the property '${NamesOnlyIn<Value, Others>}'`
  : `an object with ${Tags}`;

type NamesOnlyIn<Value, Others> = Exclude<
  PossibleNames<Value>,
  Others extends unknown ? PossibleNames<Others> : never
>;

type TagsInWords<Value, Keys> =
  Keys extends keyof Value & string ?
    IsUnion<Value[Keys]> extends true ?
      never
    : `${Keys} ${QuotedValue<Value[Keys]>}`
  : never;
