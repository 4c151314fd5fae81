import type { Alternatives } from "../core/alternatives.js";
import type { Part } from "../core/part.js";
import type { Fields } from "../../sets/unions.js";
import type { DeclaredNames, PatternsOf } from "../keywords/names.js";
import type { TemplateKeys } from "../keywords/patterns.js";
import type { Additional, Matched } from "../keywords/properties.js";
import type { IsUnknown } from "./value.js";

// The index signatures of an object: what its unnamed keys may hold.

/** Whether the object has no keys but named ones. */
export type IsClosed<Rules extends Fields> =
  string extends Rules["keys"] ?
    true extends Closes<Rules["sweeping"]["schema"]> ?
      true
    : false
  : true;

type Closes<Schemas> =
  Schemas extends { additionalProperties: false } ?
    [PatternsOf<Schemas>] extends [never] ?
      true
    : false
  : false;

/** The keys of the index signatures, for an object with the named keys `Names`. */
export type IndexKeys<Rules extends Fields, Names> =
  IsClosed<Rules> extends true ?
    [Names] extends [never] ?
      { [key: string]: unknown }
    : unknown
  : Extract<Rules["parts"]["keywords"], "patternProperties"> extends never ?
    StringIndex<Rules, Names>
  : StringIndex<Rules, Names> & { [Key in Templates<Rules["sweeping"], Rules>]: unknown };

type StringIndex<Rules extends Fields, Names> =
  [Names] extends [never] ? { [key: string]: unknown }
  : Mode<Rules> extends "omit" ?
    AllowsAnything<Extras<Rules["sweeping"]>> extends true ?
      unknown
    : { [key: string]: unknown }
  : { [key: string]: unknown };

type AllowsAnything<Parts extends Fields> =
  Parts["exists"] extends never ? true
  : true extends IsUnknown<Alternatives<Parts, true>> ? true
  : false;

type Mode<Rules extends Fields> =
  Rules["parts"]["scope"]["options"] extends (
    { extraProperties: infer Chosen extends "typed" | "omit" }
  ) ?
    Chosen
  : "unknown";

/** A pattern gets a signature of its own unless the string signature already speaks for it. */
type Templates<Owners extends Fields, Rules extends Fields> =
  Owners extends unknown ?
    (Mode<Rules> extends "unknown" ? EveryKey<Owners> : Owners)["exists"] extends never ?
      TemplateKeys<PatternsOf<Owners["schema"]>>
    : Additional<Owners, PatternsOf<Owners["schema"]>>["exists"] extends never ?
      TemplateKeys<PatternsOf<Owners["schema"]>>
    : never
  : never;

/** The parts that apply to every unnamed key. */
type Extras<Owners extends Fields> =
  Owners extends unknown ?
    | Additional<Owners, PatternsOf<Owners["schema"]>>
    | Matched<Owners, PatternsOf<Owners["schema"]>, string>
  : never;

/** The parts that apply to every key, named or not. A signature binds the named keys too. */
type EveryKey<Owners extends Fields> =
  Owners extends unknown ?
    [DeclaredNames<Owners["schema"]>] extends [never] ?
      Extras<Owners>
    : Matched<Owners, PatternsOf<Owners["schema"]>, string>
  : never;

/** The parts for the signature whose key is `Key`. */
export type IndexParts<Rules extends Fields, Key> =
  string extends Key ?
    IsClosed<Rules> extends true ? Part<false, Rules["parts"]["scope"], never>
    : Mode<Rules> extends "unknown" ? EveryKey<Rules["sweeping"]>
    : Extras<Rules["sweeping"]>
  : Patterned<Rules["sweeping"], Key>;

type Patterned<Owners extends Fields, Key> =
  Owners extends unknown ? Matched<Owners, PatternsOf<Owners["schema"]>, Key> : never;

/** Whether the signature for `Key` has to take in the types of the named properties. */
export type JoinsNamed<Rules extends Fields, Key> =
  string extends Key ?
    Mode<Rules> extends "unknown" ?
      false
    : true
  : false;

export type Gaps<Parts extends Fields> =
  "~gaps" extends Parts["keywords"] ?
    [Extract<Parts["schema"], { "~gaps": true }>] extends [never] ?
      never
    : undefined
  : never;
