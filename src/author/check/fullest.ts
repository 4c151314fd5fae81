import type { Part, RootScope } from "../../infer/index.js";
import type { Primitive } from "../../sets/literals.js";
import type { Indexable } from "../../sets/unions.js";

// Code that computes a schema leaves keywords that may be absent, or have one of several values.
// The engine counts only on what is sure. So before a rule says that a name or a place is missing,
// it looks again at the fullest that the schema could be.

/** A value in which all that may be there is there. The objects of a union are merged into one. */
export type Fullest<Value> =
  unknown extends Value ? Value
  : [Value] extends [never] ? Unknowable
  : | Extract<Value, Primitive>
    | FullestLists<Value>
    | FullestObject<Exclude<Value, Primitive | undefined | readonly unknown[]>>;

type FullestLists<Value> =
  Value extends readonly unknown[] ?
    Value[number][] extends Value ?
      // Written out, an array may hold itself.
      Fullest<Value[number]>[]
    : { [Position in keyof Value]-?: Fullest<Value[Position]> }
  : never;

type FullestObject<Objects> =
  [Objects] extends [never] ? never
  : IsOptionalRecord<MemberOfAny<Objects, "properties">> extends true ? Unknowable
  : { [Key in KeysOfAny<Objects>]: Fullest<MemberOfAny<Objects, Key>> };

type IsOptionalRecord<Value> = [undefined, string] extends [Value, KeysOfAny<Value>] ? true : false;

type KeysOfAny<Objects> = Objects extends unknown ? keyof Objects : never;

type MemberOfAny<Objects, Key> =
  Objects extends unknown ?
    Key extends keyof Objects ?
      Objects[Key]
    : never
  : never;

/**
 * May hold anything. It stands for the `never` that a generic spread leaves of what it overrides,
 * and for a type of schemas in general, which may contain itself.
 */
type Unknowable = { [key: string]: Unknowable } & { $anchor: string; default: null };

export type FullestScope<Scope extends Indexable> = RootScope<Fullest<Scope["resource"]>, unknown>;

export type FullestParts<Parts extends Indexable> =
  Parts extends unknown ? Part<Fullest<Parts["schema"]>, FullestScope<Parts["scope"]>, never>
  : never;
