import type { FaultAt } from "./findings.js";
import type { HasMemberLike, IsIdentical } from "./identity.js";
import type { ObjectsWithin } from "./nested-objects.js";
import type { ScalarValue } from "./primitives.js";
import type { ForbiddenNames, SpeltNames } from "./properties.js";

// Where the type has `name?: never`, the schema must refuse that key, by name or by being closed.

export type ForbiddenKeyFaults<Wanted, Given, Path extends string> = FaultsUnlessRefused<
  ForbiddenNames<Wanted>,
  Given,
  Path
>;

type FaultsUnlessRefused<Names extends string, Given, Path extends string> =
  Names extends ForbiddenNames<Given> ? never
  : FaultAt<
      `${Path}.${Names}`,
      "the type forbids this property, the schema allows it: give it the schema false"
    >;

/** Whether a type may forbid a key at any depth. */
export type ForbidsKeys<Type> =
  unknown extends ObjectsWithin<Type> ? true
  : [ForbiddenNames<ObjectsWithin<Type>>] extends [never] ? false
  : true;

/**
 * Turns objects whose index signatures show that they are open into ones that show what they refuse.
 * Each loses a signature of `unknown`, and rules out the forbidden names that it has no room for.
 */
export type ClosedKeysSpelt<Given, Wanted, IsDeep> =
  unknown extends Given ? Given
  : Given extends ScalarValue | undefined | readonly unknown[] ? Given
  : IsIdentical<Given, { [x: string]: unknown }> extends true ? Given
  : HasMemberLike<Wanted, Given, IsDeep> extends true ? Given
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
