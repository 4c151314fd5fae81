import type { ArrayVariants, BoundsDropped, ItemFindings } from "./arrays.js";
import type { FaultAt } from "./findings.js";
import type { ForbiddenKeyFaults } from "./forbidden-keys.js";
import type { HasSeveralMembers, IsIdentical, IsSameType } from "./identity.js";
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
  : IsSameType<Wanted, Given> extends true ? never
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
  HasSeveralMembers<Given> extends false ? FindingsFromType<Wanted, Given, Path>
  : AreTiedButIdentical<Wanted, Given> extends true ? never
  : FindingsFromType<Wanted, Given, Path> | FindingsFromSchema<Wanted, Given, Path>;

/** Members that differ only in an optional property far down cannot be paired one to one. */
type AreTiedButIdentical<Wanted, Given> =
  true extends HasSeveralCounterparts<Wanted, Given> ? IsIdentical<Wanted, Given> : false;

type HasSeveralCounterparts<Wanted, Given, All = Wanted> =
  Wanted extends unknown ? HasSeveralMembers<CounterpartsOf<Wanted, All, Given>> : never;

type FindingsFromType<Wanted, Given, Path extends string, All = Wanted> =
  Wanted extends unknown ? ContentFindings<Wanted, CounterpartsOf<Wanted, All, Given>, Path>
  : never;

/**
 * A member of the schema may be nobody's first choice, and yet let in values that the type does not.
 * Two members that choose each other have been compared already.
 */
type FindingsFromSchema<Wanted, Given, Path extends string, All = Given> =
  Given extends unknown ?
    AreChosenMutually<CounterpartsOf<Given, All, Wanted>, Given, Wanted, All> extends true ? never
    : Given extends Wanted ? ForbiddenKeyFaults<CounterpartsOf<Given, All, Wanted>, Given, Path>
    : ContentFindings<CounterpartsOf<Given, All, Wanted>, Given, Path>
  : never;

type AreChosenMutually<Wanted, Given, AllWanted, AllGiven> =
  Wanted extends unknown ? IsSameType<CounterpartsOf<Wanted, AllWanted, AllGiven>, Given> : never;

type ContentFindings<Wanted, Given, Path extends string> =
  Given extends readonly unknown[] ?
    Wanted extends readonly unknown[] ?
      ItemFindings<Wanted, Given, Path>
    : never
  : Wanted extends unknown ?
    IsSameType<Wanted, Given> extends true ?
      never
    : PropertyFindings<Wanted, Given, Path>
  : never;
