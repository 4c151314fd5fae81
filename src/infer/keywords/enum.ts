import type { Inhabited } from "../core/alternatives.js";
import type { Literals, Mutable, Primitive, Spellings } from "../../sets/literals.js";
import type { Part } from "../core/part.js";
import type { Alike, Fields, IsUnion, NamesOf, PositionsOf } from "../../sets/unions.js";
import type { ItemParts } from "./items.js";
import type { ObjectRules, PropertyParts } from "./properties.js";
import type { KindOf } from "./type.js";

/** Allows one value. */
export interface Exactly<in out Value> {
  const: Value;
}

/** Allows any value but these. */
export interface Except<in out Values> {
  "~except": Values;
}

/** The allowed values for a schema's `const`, and for its `enum`. */
export type ValueLists<Schema, Exempt> =
  Schema extends Constant ? ValueList<Schema["const"], Exempt> | EnumList<Schema, Exempt>
  : EnumList<Schema, Exempt>;

type EnumList<Schema, Exempt> =
  Schema extends Enumerated ? ValueList<Schema["enum"][number], Exempt> : never;

interface Constant {
  const: unknown;
}

interface Enumerated {
  enum: readonly unknown[];
}

type ValueList<Values, Exempt> =
  undefined extends Values ? never
  : [Exempt] extends [never] ? List<Values>
  : List<Values | null>;

interface List<in out Values> {
  exists: true;
  content: Values;
  primitives: Exclude<Values, object>;
  objects: Extract<Values, object>;
  /** The intersection of these parameters is the values that all the lists share. */
  accept: (value: Spellings<Values>) => void;
}

/** Whether `const` or `enum` limits the parts to listed values. */
export type ListsValues<Parts extends Fields> =
  Parts["valueLists"]["exists"] extends never ? false : true;

/** The listed values that all the parts allow. */
export type ListedValues<Parts extends Fields, Kinds> = Allowed<
  Common<Parts["valueLists"]>,
  Kinds,
  Parts["excluded"],
  Parts
>;

/** The objects among `Refused` are compared apart: every primitive is assignable to `{}`. */
type Allowed<Values, Kinds, Refused, Parts extends Fields> =
  [Values, Refused] extends [Primitive, Primitive] ? OfKinds<Exclude<Values, Refused>, Kinds>
  : | OfKinds<Exclude<Values, object | Exclude<Refused, object>>, Kinds>
    | Conforming<Unlike<OfKinds<Extract<Values, object>, Kinds>, Refused>, Parts>;

type OfKinds<Values, Kinds> =
  Values extends unknown ?
    KindOf<Values> & Kinds extends never ?
      never
    : Values
  : never;

type Common<Lists extends Fields> =
  IsUnion<Lists> extends false ? Lists["content"]
  : (Lists["primitives"] & Accepted<Lists["accept"]>) | InEvery<Lists["objects"], Lists>;

type Accepted<Functions> = [Functions] extends [(value: infer Shared) => void] ? Shared : never;

type InEvery<Values, Lists extends Fields> =
  Values extends unknown ?
    false extends (Lists extends unknown ? Holds<Lists["content"], Values> : never) ?
      never
    : Values
  : never;

type Holds<Values, Value> =
  true extends (Values extends object ? Alike<Mutable<Values>, Mutable<Value>> : never) ? true
  : false;

type Unlike<Values, Refused> =
  Values extends unknown ?
    Holds<Refused, Values> extends true ?
      never
    : Values
  : never;

/** The values that `not` surely refuses. */
export type Excluded<Schema, Exempt> =
  Schema extends Excepting ?
    Exclude<Literals<Schema["~except"]>, [Exempt] extends [never] ? never : null>
  : never;

interface Excepting {
  "~except": unknown;
}

/** The objects and arrays among the values whose members fit the keywords beside them. */
type Conforming<Values, Parts extends Fields> =
  Values extends readonly unknown[] ?
    false extends ItemsFit<Values, PositionsOf<Values>, Parts> ?
      never
    : Mutable<Values>
  : string extends keyof Values ? Mutable<Values>
  : [Parts["required"]] extends [NamesOf<Values>] ?
    false extends PropertiesFit<Values & Fields, NamesOf<Values>, Parts> ?
      never
    : Mutable<Values>
  : never;

type ItemsFit<Value extends Fields, Positions extends PropertyKey, Parts extends Fields> =
  Positions extends unknown ? Fits<Value[Positions], ItemParts<Parts, Positions>> : never;

type PropertiesFit<Value extends Fields, Names extends string, Parts extends Fields> =
  Names extends unknown ? Fits<Value[Names], PropertyParts<ObjectRules<Parts>, Names>> : never;

type Fits<Value, Parts extends Fields> =
  Parts["exists"] extends never ? true
  : Inhabited<Parts | Part<Exactly<Value>, Parts["scope"], never>>;
