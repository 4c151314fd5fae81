import type { Indexable } from "../../sets/unions.js";
import type { PatternsOverlapping } from "../keywords/pattern-matches.js";
import type { SignatureTemplates } from "../keywords/patterns.js";
import type { RefusesOtherKeys } from "../keywords/presence.js";
import type { Alternatives } from "../solve/alternatives.js";
import type { IsOneSchema, Part } from "../solve/part.js";
import type { AdditionalPart, PatternParts } from "../solve/properties.js";
import type { AnyKey, RequiredKeys } from "./layout.js";
import type { IsUnknownType } from "./value.js";

// The index signatures of an object: what its unnamed keys may hold.

/** Whether the object has no keys but named ones. */
export type IsClosed<Rules extends Indexable> =
  true extends ClosesObject<Rules["sweeping"]> ? true
  : Rules["keys"] extends Rules["listed"] ? true
  : false;

/** An object that only patterns describe is a record of their values, once other keys are left out. */
export type ClosedIfRecord<Parts extends Indexable> =
  "patternProperties" | true extends (
    Parts["keywords"] | Parts["scope"]["settings"]["patternRecords"]
  ) ?
    [
      (
        | Parts["declared"]
        | Parts["required"]
        | Extract<Parts["keywords"], "additionalProperties" | "propertyNames">
      ),
      IsOneSchema<Parts>,
    ] extends [never, true] ?
      Part<Parts["schema"] & RefusesOtherKeys, Parts["scope"], never>
    : Parts
  : Parts;

type ClosesObject<Owners extends Indexable> =
  Owners extends unknown ?
    Owners["schema"]["additionalProperties"] | Owners["patterns"] extends false ?
      true
    : false
  : never;

/** An object with the index signatures, for one that has named keys, or has none. */
export type SignatureKeys<Rules extends Indexable, HasNames> =
  Rules["isOpen"] extends true ?
    HasNames extends true ?
      Rules["parts"]["scope"]["settings"]["otherKeys"]
    : AnyKey
  : IsClosed<Rules> extends true ?
    HasNames extends true ?
      unknown
    : AnyKey
  : string extends Rules["keys"] ?
    "patternProperties" extends Rules["parts"]["keywords"] ?
      StringSignature<Rules, HasNames> & RequiredKeys<TemplateKeys<Rules["sweeping"]>>
    : StringSignature<Rules, HasNames>
  : RequiredKeys<Exclude<Rules["keys"], Rules["listed"]>>;

type StringSignature<Rules extends Indexable, HasNames> =
  HasNames | ExtraProperties<Rules["parts"]> extends true | "omit" ?
    AllowsAnything<UnnamedKeyParts<Rules["sweeping"]>> extends true ?
      unknown
    : AnyKey
  : AnyKey;

type AllowsAnything<Parts extends Indexable> =
  Parts["exists"] extends never ? true
  : true extends IsUnknownType<Alternatives<Parts, true>> ? true
  : false;

type ExtraProperties<Parts extends Indexable> = Parts["scope"]["settings"]["extraProperties"];

/** A pattern gets a signature of its own unless the string signature already speaks for it. */
type TemplateKeys<Owners extends Indexable> =
  Owners extends unknown ?
    SignatureTemplates<Owners["patterns"]> extends never ? never
    : StringKeyParts<Owners>["exists"] extends never ? SignatureTemplates<Owners["patterns"]>
    : AdditionalPart<Owners, Owners["patterns"]>["exists"] extends never ?
      SignatureTemplates<Owners["patterns"]>
    : never
  : never;

/** The parts that apply to every unnamed key. */
type UnnamedKeyParts<Owners extends Indexable> =
  Owners extends unknown ?
    AdditionalPart<Owners, Owners["patterns"]> | PatternParts<Owners, Owners["patterns"], string>
  : never;

/** A signature binds the named keys too, so by default it has only the parts that apply to those. */
type StringKeyParts<Owners extends Indexable> =
  Owners extends unknown ?
    ExtraProperties<Owners> extends "unknown" ?
      Owners["declared"] extends never ?
        UnnamedKeyParts<Owners>
      : PatternParts<Owners, Owners["patterns"], string>
    : UnnamedKeyParts<Owners>
  : never;

/** The parts for the signature whose key is `Key`. */
export type SignatureParts<Rules extends Indexable, Key> =
  string extends Key ?
    IsClosed<Rules> extends true ?
      Part<false, Rules["parts"]["scope"], never>
    : StringKeyParts<Rules["sweeping"]>
  : string extends Rules["keys"] ? TemplateKeyParts<Rules["sweeping"], Key>
  : TemplateKeyParts<Rules["sweeping"], Key> | BoundedKeyParts<Rules["sweeping"], Key>;

/** A template that bounds the keys also has keys that match other patterns, or none. */
type BoundedKeyParts<Owners extends Indexable, Key> =
  Owners extends unknown ? AdditionalPart<Owners, PatternsOverlapping<Owners["patterns"], Key>>
  : never;

type TemplateKeyParts<Owners extends Indexable, Key> =
  Owners extends unknown ? PatternParts<Owners, Owners["patterns"], Key> : never;

/** The named keys whose types the signature for `Key` has to take in. */
export type JoinedNames<Plan extends Indexable, Key> =
  string extends Key ?
    Plan["settings"]["extraProperties"] extends "unknown" ?
      never
    : Exclude<Plan["named"], Plan["hidden"]>
  : string extends Plan["rules"]["keys"] ? never
  : Extract<Plan["named"], Key>;

/** `undefined` in a map that is `partial`. */
export type MissingValue<Schemas> = Schemas extends { "~gaps": true } ? undefined : never;
