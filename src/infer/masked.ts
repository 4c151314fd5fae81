import type { Describing } from "../schema/described.js";
import type { InertKeyword, ListKeyword, NamedKeyword, SingleKeyword } from "../schema/families.js";
import type { Keywords } from "../schema/keywords.js";
import type { AnyList, IsFixed } from "../sets/lists.js";
import type { Indexable, OnceKnown } from "../sets/unions.js";
import type { FromSchema } from "./from-schema.js";
import type { HasDescription } from "./keywords/described.js";
import type { FindSubschemas } from "./references/resources.js";

// Inside generic code, the engine reads a copy of the schema that hides each type parameter from
// its tests. None of them then has to wait, and the result has only public names in it.

/**
 * A subschema that is a type parameter becomes one that is tied to `FromSchema` of it. So does one
 * that has a type parameter for a keyword's value, and in its own copy that value is `unknown`.
 * `Chosen` is a box with the options.
 */
export type Masked<Schema, Chosen extends Indexable> =
  Schema extends HasDescription ? Schema
  : Schema extends AnyList ? MaskedMembers<Schema, Chosen>
  : Schema extends object ? { [Keyword in keyof Schema]: MaskedValue<Schema, Keyword, Chosen> }
  : Schema;

type MaskedValue<Schema extends Indexable, Keyword extends keyof Schema, Chosen extends Indexable> =
  IsValueKnown<Schema, Keyword> extends false ? unknown
  : Keyword extends NamedKeyword ? MaskedMembers<Schema[Keyword], Chosen>
  : Keyword extends PlainKeyword ? Schema[Keyword]
  : MaskedMember<Schema, Keyword, Chosen>;

type PlainKeyword = Exclude<keyof Keywords<never>, SingleKeyword | ListKeyword | NamedKeyword>;

type MaskedMembers<Holder extends Indexable, Chosen extends Indexable> = {
  [Key in keyof Holder]: MaskedMember<Holder, Key, Chosen>;
};

type MaskedMember<Holder extends Indexable, Key extends keyof Holder, Chosen extends Indexable> =
  IsKnown<Holder[Key], Key> extends false ? StandIn<Holder, Key, Chosen>
  : true extends HasUnknownValue<Holder[Key]> ?
    // On its own, a subschema would take `#` to mean itself.
    HasLocalReference<Masked<Holder[Key], Chosen>> extends true ?
      Masked<Holder[Key], Chosen>
    : StandIn<Holder, Key, Chosen>
  : Masked<Holder[Key], Chosen>;

/** The key tells two stand-ins apart, which their types may not. */
type StandIn<Holder extends Indexable, Key extends keyof Holder, Chosen extends Indexable> = {
  "~standsFor": Key;
} & Describing<{ type: FromSchema<Holder[Key], Chosen["content"]>; always: true }>;

type HasLocalReference<Schema, Wanted = { $ref: `#${string}` }> =
  Extract<Schema, Wanted> | FindSubschemas<{ resource: Schema; draft: 2020 }, Wanted> extends (
    never
  ) ?
    false
  : true;

type HasUnknownValue<Schema extends Indexable, Keyword = Exclude<keyof Schema, InertKeyword>> =
  Schema extends AnyList ? false
  : Keyword extends keyof Keywords<never> ?
    IsValueKnown<Schema, Keyword> extends true ?
      false
    : true
  : false;

/** Whether the type parameters in a keyword's value, if any, are whole subschemas. */
type IsValueKnown<Schema extends Indexable, Keyword extends keyof Schema> =
  Keyword extends PlainKeyword ? IsKnown<Schema[Keyword] | Schema[Keyword][number], Keyword>
  : Keyword extends NamedKeyword ? IsKnown<Schema[Keyword], Keyword>
  : Keyword extends ListKeyword ?
    IsKnown<Schema[Keyword][number], Keyword> extends true ?
      true
    : IsSurely<Keyword extends "items" ? true : IsFixed<Schema[Keyword]>, Keyword>
  : true;

/** Whether a type is no type parameter, nor waits for one. An object that merely holds one is known. */
type IsKnown<Value, Later> = IsSurely<keyof Value extends unknown ? true : never, Later>;

/**
 * Whether a verdict is `true` already, without waiting for one that a type parameter holds up. The
 * compiler tries a test with a wildcard for each parameter, and settles on `false` if even that
 * fails: a wildcard spreads as an array of any length. It would settle so in these declarations
 * too, but for `Later`, a type parameter of the caller that is known by then.
 */
type IsSurely<Verdict, Later> =
  SpreadProbe<Verdict extends true ? [] : [0]>[OnceKnown<Later, "probe">] extends { list: [] } ?
    true
  : false;

interface SpreadProbe<in out List extends unknown[]> {
  probe: { list: [...List] };
  [unknownYet: string]: unknown;
}
