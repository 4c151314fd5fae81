import type { ArrayVariants, BoundsDropped, ItemFindings } from "./arrays.js";
import type { FaultAt } from "./findings.js";
import type { ForbiddenKeyFaults } from "./forbidden-keys.js";
import type { HasSeveralMembers, IsIdentical } from "./identity.js";
import type { PropertyFindings } from "./objects.js";
import type { CounterpartsOf, UnpairedMembers } from "./pairing.js";
import type { ScalarValue, UnbrandedPrimitive, UnmatchedPrimitives } from "./primitives.js";
import type { RejoinedObjects } from "./rejoining.js";
import type { UnpairedSentence } from "./sentences.js";

/**
 * The faults and the further pairs in two types that stand at the same place.
 *
 * 1. Bring the arrays and the objects of both into one spelling.
 * 2. Pair each member of one union with a member of the other. One that is left over is a fault.
 * 3. Pair the items and the properties of each pair.
 */
export type ValueFindings<Wanted, Given, Path extends string> =
  0 extends 1 & Wanted ? never
  : IsIdentical<Wanted, Given> extends true ? never
  : unknown extends Wanted ?
    unknown extends Given ?
      never
    : FaultAt<Path, "the type allows any value, the schema does not">
  : unknown extends Given ? FaultAt<Path, "the schema allows any value, the type does not">
  : UnionFindings<Exclude<Wanted, undefined>, Exclude<Given, undefined>, Path>;

type ObjectMembers<Values> = Exclude<Values, ScalarValue | readonly unknown[]>;

type ArrayMembers<Values> = ArrayVariants<Extract<Values, readonly unknown[]>>;

type UnionFindings<
  Wanted,
  Given,
  Path extends string,
  GivenObjects = RejoinedObjects<ObjectMembers<Given>, ObjectMembers<Wanted>, "schema">,
> = MemberFindings<
  UnmatchedPrimitives<UnbrandedPrimitive<Extract<Wanted, ScalarValue>>, Given>,
  UnmatchedPrimitives<Extract<Given, ScalarValue>, Wanted>,
  ArrayMembers<Wanted> | RejoinedObjects<ObjectMembers<Wanted>, GivenObjects, "type">,
  BoundsDropped<ArrayMembers<Given>, ArrayMembers<Wanted>> | GivenObjects,
  Path
>;

type MemberFindings<
  MissingPrimitives,
  ExtraPrimitives,
  Wanted,
  Given,
  Path extends string,
> = LeftoverFindings<
  MissingPrimitives | UnpairedMembers<Wanted, Given>,
  ExtraPrimitives | UnpairedMembers<Given, Wanted>,
  Wanted,
  Given,
  Path
>;

/** Where one array or one object is left over on each side, comparing those says the most. */
type LeftoverFindings<Missing, Extra, Wanted, Given, Path extends string> =
  [Missing, Extra] extends [never, never] ? CounterpartFindings<Wanted, Given, Path>
  : AreLoneAndComparable<Missing, Extra> extends true ?
    CounterpartFindings<Wanted, Given, Path> | ContentFindings<Missing, Extra, Path>
  : FaultAt<Path, UnpairedSentence<Missing, Extra, Wanted, Given>>;

type AreLoneAndComparable<Missing, Extra> =
  true extends HasSeveralMembers<Missing> | HasSeveralMembers<Extra> ? false
  : [Missing] extends [never] ? false
  : [Extra] extends [never] ? false
  : [Missing | Extra] extends [readonly unknown[]] ? true
  : [Extract<Missing | Extra, ScalarValue | readonly unknown[]>] extends [never] ? true
  : false;

type CounterpartFindings<Wanted, Given, Path extends string> =
  | FindingsFromType<Wanted, Given, Path>
  | (HasSeveralMembers<Given> extends true ? FindingsFromSchema<Wanted, Given, Path> : never);

type FindingsFromType<Wanted, Given, Path extends string, All = Wanted> =
  Wanted extends unknown ? ContentFindings<Wanted, CounterpartsOf<Wanted, All, Given>, Path>
  : never;

/** A member of the schema may be nobody's first choice, and yet let in values that the type does not. */
type FindingsFromSchema<Wanted, Given, Path extends string, All = Given> =
  Given extends Wanted ? ForbiddenKeyFaults<CounterpartsOf<Given, All, Wanted>, Given, Path>
  : ContentFindings<CounterpartsOf<Given, All, Wanted>, Given, Path>;

type ContentFindings<Wanted, Given, Path extends string> =
  Given extends readonly unknown[] ?
    Wanted extends readonly unknown[] ?
      ItemFindings<Wanted, Given, Path>
    : never
  : Wanted extends unknown ?
    IsIdentical<Wanted, Given> extends true ?
      never
    : PropertyFindings<Wanted, Given, Path>
  : never;
