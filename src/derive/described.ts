import type { DeserializationPattern, FromSchema } from "typeof-schema";
import type { IsSpreadCopy } from "../infer/index.js";
import type { DescriptionKey, SchemaFor } from "../schema/described.js";
import type { FixedMembers } from "../sets/lists.js";
import type { Indexable } from "../sets/unions.js";
import type { ReferencesIn } from "./detach.js";
import type { Omission } from "./edit.js";
import type {
  ItemsOf,
  KeysFor,
  Only,
  Solid,
  Spread,
  UnsureKeys,
  ValueIn,
  WithoutKeys,
} from "./entries.js";
import type { DependentKeyword, PartsOf, TestKeyword } from "./parts.js";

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
    : WithoutKeys<Result, DescriptionKey>
  : Result;

/** A condition that is dropped, or a `oneOf` that is widened, may be what made the type true. */
type MayLoseRules<Source extends Indexable, Result, Change> =
  Change extends "same" | { nullable: true } ? false
  : // An index signature hides the named keys.
  string extends KeysOfMembers<Source[DescriptionKey]["type"]> ? true
  : // Here `#` means the result, whose type is the one that is being made.
  Change extends { extend: infer More } ?
    Exclude<ReferencesIn<More>, `#/${"$defs" | "definitions"}/${string}`> extends never ?
      LosesRules<Source, Result>
    : true
  : LosesRules<Source, Result>;

type LosesRules<Source extends Indexable, Result, Parts = PartsOf<Source, Source>> =
  [ValueIn<Parts, TestKeyword | DependentKeyword>] extends [never] ?
    [ValueIn<Parts, "oneOf">] extends [never] ? false
    : [ValueIn<PartsOf<Result, Result>, "anyOf">] extends [never] ? false
    : true extends HasNeverKey<Source[DescriptionKey]["type"]> ? true
    : false
  : true;

type KeysOfMembers<Type> = Type extends object ? keyof Type : never;

type HasNeverKey<Type> =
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
  : Change extends Omission<infer Removed, infer Listed> ?
    Reshaped<WithoutKeys<Type, KeysFor<Removed>>, Exclude<PresentKeys<Type>, KeysFor<Listed>>>
  : Change extends { pick: infer List } ?
    Reshaped<Only<Type, ListedKeys<List>>, PresentKeys<Type> & ListedKeys<FixedMembers<List>>>
  : Change extends { partial: infer List } ?
    Reshaped<Type, Exclude<PresentKeys<Type>, ListedKeys<List>>>
  : Change extends { required: infer List } ?
    Reshaped<Type, PresentKeys<Type> | Exclude<keyof Type & ListedKeys<List>, UnsureNames<Result>>>
  : Change extends { extend: infer More } ?
    Extended<Type, AddedData<More, Result, Conversions>, ItemsOf<ValueIn<More, "required">>>
  : never;

type ListedKeys<List> = List extends undefined ? PropertyKey : KeysFor<ItemsOf<List>>;

type UnsureNames<Schema, Groups = ValueIn<PartsOf<Schema, Schema>, "properties">> =
  Groups extends unknown ? UnsureKeys<Groups> : never;

type Extended<Type, Added, Names> = Reshaped<
  Spread<Type, Added>,
  PresentKeys<Type> | PresentKeys<Added> | KeysFor<Names>
>;

/** The properties of `Type`, of which those among `Present` are required and no others. */
type Reshaped<Type, Present> = Spread<
  Solid<Only<Required<Type>, Present>>,
  Partial<Solid<WithoutKeys<Required<Type>, Present>>>
>;

type PresentKeys<Type, Keys extends keyof Type = keyof Type> =
  Keys extends unknown ?
    undefined extends Type[Keys] ?
      Record<never, never> extends Pick<Type, Keys> ?
        never
      : Keys
    : Keys
  : never;

/** The properties that `extend` adds, as `precise` reads them. */
type AddedData<More, Result, Conversions> =
  Solid<
    Only<More, "properties"> & Only<Result, "$defs" | "definitions"> & { type: "object" }
  > extends infer Schema extends object ?
    FromSchema<
      Schema,
      { precise: true; deserialize: Extract<Conversions, DeserializationPattern>[] }
    > extends infer Data ?
      Only<Data, keyof ValueIn<More, "properties">>
    : never
  : never;
