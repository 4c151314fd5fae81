import type { FromSchema } from "typeof-schema";
import type { IsSpreadCopy } from "../infer/index.js";
import type { DescriptionKey, SchemaFor } from "../schema/described.js";
import type { Flattened, Indexable, NamesOf } from "../sets/unions.js";
import type { ItemsOf, KeysFor, ValueIn, Without } from "./entries.js";
import type { DependencyKeyword, PartsOf, TestKeyword } from "./parts.js";

// A schema from `defineSchemaFor` is tied to a type. What is derived from it is tied to the type
// that the same change gives, so that it keeps the user's enums and names.

interface Tied extends Indexable {
  readonly [Symbol.species]: { type: unknown; conversions: unknown };
}

/** `Result`, tied to what `Change` makes of the type of `Source`, where that is sure to be true. */
export type Retied<Source, Result, Change> =
  Source extends Tied ?
    IsSpreadCopy<Source> | MayLoseRules<Source, Result, Change> extends false ?
      SchemaFor<
        Result,
        ChangedType<
          Source[DescriptionKey]["type"],
          Change,
          Result,
          Source[DescriptionKey]["conversions"]
        >,
        Source[DescriptionKey]["conversions"]
      >
    : Without<Result, DescriptionKey>
  : Result;

/** A condition that is dropped, or a `oneOf` that is widened, may be what made the type true. */
type MayLoseRules<Source extends Indexable, Result, Change, Parts = PartsOf<Source, Source>> =
  Change extends "same" | { nullable: true } ? false
  : [ValueIn<Parts, TestKeyword | DependencyKeyword>] extends [never] ?
    [ValueIn<Parts, "oneOf">] extends [never] ? false
    : [ValueIn<PartsOf<Result, Result>, "anyOf">] extends [never] ? false
    : true extends ForbidsKeys<Source[DescriptionKey]["type"]> ? true
    : false
  : true;

type ForbidsKeys<Type> =
  Type extends object ?
    { [Key in keyof Type]-?: [Type[Key]] extends [undefined] ? true : false }[keyof Type]
  : false;

type ChangedType<Type, Change, Result, Conversions> =
  Change extends "same" ? Type
  : Change extends { nullable: true } ? Type | null
  : ChangedMembers<Type, Change, Result, Conversions>;

/** Distributes, so that each member of a union keeps its own properties. */
type ChangedMembers<Type, Change, Result, Conversions> =
  Type extends string | number | boolean | null | readonly unknown[] ? Type
  : Change extends { omit: infer Names } ? Except<Type, Names>
  : Change extends { pick: infer Names } ? Flattened<Pick<Type, keyof Type & KeysFor<Names>>>
  : Change extends { partial: infer Names } ?
    Flattened<Except<Type, Names> & Partial<Pick<Type, keyof Type & KeysFor<Names>>>>
  : Change extends { required: infer Names } ? WithRequired<Type, ItemsOf<Names>>
  : Change extends { extend: infer More } ?
    WithRequired<
      Flattened<
        Except<Type, NamesOf<ValueIn<More, "properties">>> &
          Only<Inferred<Result, Conversions>, keyof ValueIn<More, "properties">>
      >,
      ItemsOf<ValueIn<More, "required">>
    >
  : never;

/** `Omit` would lose the named keys beside an index signature. */
type Except<Type, Names> = {
  [Key in keyof Type as Key extends KeysFor<Names> ? never : Key]: Type[Key];
} & unknown;

type Only<Type, Keys> = Pick<Type, keyof Type & Keys>;

type WithRequired<Type, Names> = Flattened<
  Except<Type, Names> & Required<Only<Type, KeysFor<Names>>>
>;

type Inferred<Result, Conversions> =
  Without<Result, DescriptionKey> extends infer Untied extends object ?
    Extract<
      FromSchema<
        Untied,
        {
          precise: true;
          deserialize: Extract<Conversions, { pattern: unknown; output: unknown }>[];
        }
      >,
      object
    >
  : never;
