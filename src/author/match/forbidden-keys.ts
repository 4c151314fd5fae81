import type { Opaque } from "../../sets/unions.js";
import type { FaultAt } from "./findings.js";
import type { IsIdentical } from "./identity.js";
import type { ScalarValue } from "./primitives.js";
import type { ForbiddenNames, SpeltNames } from "./properties.js";

// Where the type has `name?: never`, the schema must refuse that key, by name or by being closed.

export type ForbiddenKeyFaults<Wanted, Given, Path extends string> = FaultPerAllowedKey<
  Exclude<ForbiddenNames<Wanted>, ForbiddenNames<Given>>,
  Path
>;

type FaultPerAllowedKey<Names, Path extends string> =
  Names extends string ?
    FaultAt<
      `${Path}.${Names}`,
      "the type forbids this property, the schema allows it: give it the schema false"
    >
  : never;

/** Whether a type forbids a key at any depth. */
export type ForbidsKeys<Type> = Opaque<AnyLevelForbidsKeys<Extract<Type, object>, never, []>>;

type AnyLevelForbidsKeys<Found, Before, Depth extends unknown[]> =
  [ForbiddenNames<Found>] extends [never] ?
    IsIdentical<Found, Before> extends true ? false
    : // A generic type may grow without end.
    Depth["length"] extends 50 ? true
    : AnyLevelForbidsKeys<Found | ObjectsInside<Found>, Found, [...Depth, 0]>
  : true;

type ObjectsInside<Values> =
  Values extends readonly unknown[] ? ObjectsAt<Values, number> : ObjectsAt<Values, keyof Values>;

type ObjectsAt<Value, Keys extends keyof Value> =
  Keys extends unknown ?
    unknown extends Value[Keys] ?
      never
    : Extract<Value[Keys], object>
  : never;

/**
 * Turns objects whose index signatures show that they are open into ones that show what they refuse.
 * Each loses a signature of `unknown`, and rules out the forbidden names that it has no room for.
 */
export type ClosedKeysSpelt<Given, Wanted> =
  unknown extends Given ? Given
  : Given extends ScalarValue | undefined | readonly unknown[] ? Given
  : IsIdentical<Given, { [x: string]: unknown }> extends true ? Given
  : IsIdentical<Given | Wanted, Wanted> extends true ? Given
  : WithKeysRuledOut<
      Given,
      NamesWithoutRoom<Given, Exclude<ForbiddenNames<Wanted>, SpeltNames<Given>>>
    >;

type NamesWithoutRoom<Value, Names> =
  Names extends keyof Value ?
    [Value[Names]] extends [never] ?
      Names
    : never
  : Names;

type WithKeysRuledOut<Value, Names, Whole = Value & { [Name in Names & string]?: never }> = {
  [
    Key in keyof Whole as string extends Key ?
      unknown extends Whole[Key] ?
        never
      : Key
    : Key
  ]: Whole[Key];
} & unknown;
