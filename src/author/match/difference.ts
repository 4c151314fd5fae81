import type { AsText, Primitive, Spellings } from "../../sets/literals.js";
import type { Fields, Opaque, PositionsOf } from "../../sets/unions.js";
import type { Inherited } from "../../infer/index.js";
import type {
  Counterparts,
  Described,
  IsSignature,
  IsSplitAlike,
  Joined,
  Named,
  Variants,
} from "./pairing.js";

/**
 * Sentences about where a schema's type, `Given`, differs from `Wanted`; `never` if nowhere.
 *
 * 1. Gather every pair of types that stand at the same place, until no new pair turns up. The
 *    pairs have no paths, so recursion comes back to ones that are already there.
 * 2. If one of them differs, go down again with paths, as far as the first level that does.
 */
export type Difference<Wanted, Given> =
  [Opaque<Explore<Pair<Wanted, Given, never>, never>>] extends [never] ? never
  : Opaque<Descend<Pair<Wanted, Given, "$">>>;

interface Pair<in out Wanted, in out Given, in out Path> {
  wanted: Wanted;
  given: Given;
  path: Path;
}

interface Fault<out Sentence> {
  sentence: Sentence;
}

type Identical<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2 ? true
  : false;

type Explore<Found, Before> =
  [Sentences<Found>] extends [never] ?
    Identical<Found, Before> extends true ?
      never
    : Explore<Found | Compare<Found>, Found>
  : "differs";

type Descend<Level> =
  [Sentences<Level>] extends [never] ?
    [Level] extends [never] ?
      never
    : Descend<Compare<Level>>
  : Sentences<Level>;

type Sentences<Found> =
  Found extends unknown ?
    "sentence" extends keyof Found ?
      Found["sentence" & keyof Found]
    : never
  : never;

/** The faults of each pair at its own level, and the pairs below it. */
type Compare<Pairs> =
  Pairs extends unknown ?
    Opaque<Kinds<(Pairs & Loose)["wanted"], (Pairs & Loose)["given"], (Pairs & Loose)["path"]>>
  : never;

interface Loose {
  wanted: unknown;
  given: unknown;
  path: string;
}

type Say<Path extends string, Sentence extends string> = Fault<
  [Path] extends [never] ? "" : `at ${Path}: ${Sentence}`
> &
  unknown;

type PairOf<Wanted, Given, Path> = Pair<Wanted, Given, Path> & unknown;

type Kinds<Wanted, Given, Path extends string> =
  0 extends 1 & Wanted ? never
  : unknown extends Wanted ?
    unknown extends Given ?
      never
    : Say<Path, "the type allows any value, the schema does not">
  : unknown extends Given ? Say<Path, "the schema allows any value, the type does not">
  : Members<Exclude<Wanted, undefined>, Exclude<Given, undefined>, Path>;

type Members<Wanted, Given, Path extends string> =
  IsSplitAlike<Objects<Wanted>, Objects<Given>> extends true ?
    Match<Wanted, Given, Joined<Objects<Wanted>>, Joined<Objects<Given>>, Path>
  : Match<Wanted, Given, Objects<Wanted>, Objects<Given>, Path>;

type Objects<Values> = Variants<Exclude<Values, Primitive>>;

type Match<Wanted, Given, WantedObjects, GivenObjects, Path extends string> = Tell<
  Lacking<Unbranded<Extract<Wanted, Primitive>>, Given> | Unpaired<WantedObjects, GivenObjects>,
  Lacking<Extract<Given, Primitive>, Wanted> | Unpaired<GivenObjects, WantedObjects>,
  WantedObjects,
  GivenObjects,
  Path
>;

type Tell<Missing, Extra, Wanted, Given, Path extends string> =
  [Missing, Extra] extends [never, never] ? Inside<Wanted, Given, Path>
  : [Extra] extends [never] ? Say<Path, `the schema lacks ${Described<Missing>}`>
  : [Missing] extends [never] ? Say<Path, `the type lacks ${Described<Extra>}`>
  : Say<Path, `the type has ${Described<Missing>}, the schema ${Described<Extra>}`>;

/** No schema can tell a brand or a template from its base type. */
type Unbranded<Values> =
  Values extends string ?
    Values extends object ? string
    : Record<never, never> extends Record<Values, 0> ? string
    : Values
  : Values extends number ?
    Values extends object ?
      number
    : Values
  : Values;

/** `number` is assignable to a numeric enum, and yet allows more. */
type Lacking<Values, Others> =
  Values extends Spellings<Unbranded<Extract<Others, Primitive>>> ?
    [AsText<Values>] extends [AsText<Unbranded<Extract<Others, Primitive>>>] ?
      never
    : Values
  : Values;

type Unpaired<Values, Others, All = Values> =
  Values extends unknown ?
    [Counterparts<Values, All, Others>] extends [never] ?
      Values
    : never
  : never;

type Inside<Wanted, Given, Path extends string, All = Wanted> =
  Wanted extends unknown ? Against<Wanted, Counterparts<Wanted, All, Given>, Path> : never;

type Against<Wanted, Given, Path extends string> =
  Given extends readonly unknown[] ?
    Wanted extends readonly unknown[] ?
      Items<Wanted, Given, Path>
    : never
  : Identical<Wanted, Given> extends true ? never
  : Properties<Wanted, Given, Path>;

type Items<Wanted extends Fields, Given extends Fields, Path extends string> =
  [PositionsOf<Wanted>, Wanted["length"], PositionsOf<Given>, Given["length"]] extends (
    [PositionsOf<Given>, Given["length"], PositionsOf<Wanted>, Wanted["length"]]
  ) ?
    | Item<Wanted, Given, PositionsOf<Wanted>, Path>
    | (number extends Wanted["length"] ? PairOf<Wanted[9999], Given[9999], `${Path}[]`> : never)
  : Say<Path, "the lengths of the arrays differ">;

type Item<
  Wanted extends Fields,
  Given extends Fields,
  Positions extends string,
  Path extends string,
> =
  Positions extends unknown ? PairOf<Wanted[Positions], Given[Positions], `${Path}[${Positions}]`>
  : never;

type Properties<Wanted, Given, Path extends string> =
  | Property<Wanted, Given, Named<Wanted> | Named<Given>, Path>
  | OtherKeys<Unnamed<Wanted>, Unnamed<Given>, Path>;

/** What an object's other keys hold. An open and a closed object both describe a type that does not say. */
type Unnamed<Value> =
  [Signatures<Value>[keyof Signatures<Value>]] extends [never] ? unknown
  : Signatures<Value>[keyof Signatures<Value>];

type Signatures<Value> = {
  [
    Key in keyof Value as IsSignature<Key> extends false ? never
    : unknown extends Value[Key] ? never
    : Key
  ]: Value[Key];
};

type OtherKeys<Wanted, Given, Path extends string> =
  unknown extends Wanted & Given ? never : PairOf<Wanted, Given, `${Path}[*]`>;

type Property<Wanted, Given, Names extends string, Path extends string> =
  Names extends Named<Wanted> ?
    Names extends Named<Given> ?
      IsOptional<Wanted, Names> extends IsOptional<Given, Names> ?
        PairOf<Read<Wanted, Names>, Read<Given, Names>, `${Path}.${Names}`>
      : IsOptional<Wanted, Names> extends true ?
        Say<`${Path}.${Names}`, "optional in the type, required in the schema">
      : Say<`${Path}.${Names}`, "required in the type, optional in the schema">
    : Say<`${Path}.${Names}`, "the schema lacks this property">
  : Say<`${Path}.${Names}`, "the type lacks this property">;

/** TypeScript 5.0 drops the `?` from an inherited name, but the inherited member still marks it. */
type IsOptional<Value, Name> =
  Value[KeyNamed<Value, Name>] extends Read<Value, Name> ? HasMark<Value, Name> : true;

type HasMark<Value, Name> =
  Pick<Value, KeyNamed<Value, Name>> extends Required<Pick<Value, KeyNamed<Value, Name>>> ? false
  : true;

/** Under an inherited name such as `constructor`, the inferred type also has the inherited member. */
type Read<Value, Name> =
  Name extends keyof Inherited ? Exclude<Value[KeyNamed<Value, Name>], Inherited[Name]>
  : Value[KeyNamed<Value, Name>];

type KeyNamed<Value, Name> = keyof Value &
  (Name | (Name extends `${infer Index extends number}` ? Index : never));
