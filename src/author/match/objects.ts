import type { FaultAt, PairAt } from "./findings.js";
import type { ForbiddenKeyFaults } from "./forbidden-keys.js";
import type {
  ForbiddenNames,
  IsIndexSignature,
  IsOptionalProperty,
  PossibleNames,
  TypeOfProperty,
} from "./properties.js";
import type { AnyCallable } from "./sentences.js";

/** The faults in the names of two objects, and a pair for each property and for the other keys. */
export type PropertyFindings<Wanted, Given, Path extends string> =
  | FindingsByName<Wanted, Given, PossibleNames<Wanted>, PossibleNames<Given>, Path>
  | ForbiddenKeyFaults<Wanted, Given, Path>
  | OtherKeysPair<TypeOfOtherKeys<Wanted>, TypeOfOtherKeys<Given>, Path>;

/** Distributes over the names of both. To work them out for each name would take quadratic time. */
type FindingsByName<
  Wanted,
  Given,
  WantedNames extends string,
  GivenNames extends string,
  Path extends string,
  Names extends string = WantedNames | GivenNames,
> =
  Names extends WantedNames ?
    Names extends GivenNames ?
      SharedPropertyFindings<Wanted, Given, Names, `${Path}.${Names}`>
    : MissingPropertyFault<TypeOfProperty<Wanted, Names>, `${Path}.${Names}`>
  : Names extends ForbiddenNames<Wanted> ? never
  : FaultAt<`${Path}.${Names}`, "the type lacks this property">;

type SharedPropertyFindings<Wanted, Given, Name, Path extends string> =
  IsOptionalProperty<Wanted, Name> extends IsOptionalProperty<Given, Name> ?
    PairAt<TypeOfProperty<Wanted, Name>, TypeOfProperty<Given, Name>, Path>
  : IsOptionalProperty<Wanted, Name> extends true ?
    FaultAt<Path, "optional in the type, required in the schema">
  : NamesUndefined<TypeOfProperty<Wanted, Name>> extends true ?
    PairAt<TypeOfProperty<Wanted, Name>, TypeOfProperty<Given, Name>, Path>
  : FaultAt<Path, "required in the type, optional in the schema">;

/** JSON leaves out a property that is `undefined`, so the schema may make such a one optional. */
type NamesUndefined<Value> =
  unknown extends Value ? false
  : undefined extends Value ? true
  : false;

/** JSON holds no functions, so a schema has nothing to say about an optional one. */
type MissingPropertyFault<Value, Path extends string> =
  unknown extends Value ? FaultAt<Path, "the schema lacks this property">
  : [Value] extends [AnyCallable] ? FaultAt<Path, "the type requires a function, which no JSON has">
  : [Value] extends [AnyCallable | undefined] ? never
  : FaultAt<Path, "the schema lacks this property">;

/** An open and a closed object both describe a type that does not say what its other keys hold. */
type TypeOfOtherKeys<Value> =
  [TypedSignatures<Value>[keyof TypedSignatures<Value>]] extends [never] ? unknown
  : TypedSignatures<Value>[keyof TypedSignatures<Value>];

type TypedSignatures<Value> = {
  [
    Key in keyof Value as IsIndexSignature<Key> extends false ? never
    : 0 extends 1 & Value[Key] ? Key
    : unknown extends Value[Key] ? never
    : Key
  ]: Value[Key];
};

type OtherKeysPair<Wanted, Given, Path extends string> =
  unknown extends Wanted & Given ? never : PairAt<Wanted, Given, `${Path}[*]`>;
