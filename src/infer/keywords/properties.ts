import type { Texts } from "../core/alternatives.js";
import type { Child, Having, Part } from "../core/part.js";
import type { Fields, Intersect, IsUnion, NamesOf } from "../core/sets.js";
import type { Matches } from "./patterns.js";

/** The keywords that give an object a shape. */
export type ObjectKeyword =
  | "properties"
  | "required"
  | "additionalProperties"
  | "patternProperties"
  | "propertyNames"
  | "maxProperties"
  | "~except";

/** Applies `Schema` to the keys that are not among `Names` and match none of `Patterns`. */
export interface Remainder<
  in out Names extends string,
  in out Patterns extends string,
  in out Schema,
> {
  properties: Record<Names, true>;
  patternProperties: Record<Patterns, true>;
  additionalProperties: Schema;
}

/** What the parts say about an object, gathered once for all of its properties. */
export interface ObjectRules<in out Parts extends Fields> {
  parts: Parts;
  required: Parts["required"];
  declared: Parts["declared"];
  /** For each name, the parts that declare it. A lookup here keeps long `allOf`s linear. */
  owners: { [Owner in Parts as Owner["declared"]]: Owner };
  /** Every declared schema by name. Of use only for the `direct` names. */
  schemas: Intersect<Parts["properties"]>;
  /** The names that a single schema governs, which spares them the search for others. */
  direct: Direct<Parts>;
  /** The parts with rules for keys that they do not name. */
  sweeping: Extract<Parts["keywords"], Sweeping> extends never ? never : Having<Parts, Sweeping>;
  /** The keys that `propertyNames` allows: `string`, or a finite set. */
  keys: Extract<Parts["keywords"], "propertyNames" | "maxProperties"> extends never ? string
  : AllowedKeys<KeyParts<Parts>>;
}

type Sweeping = "additionalProperties" | "patternProperties";

/** A schema's `properties`, fit for an intersection, which `true` and `false` for one name would reduce to `never`. */
export type Mergeable<Schema> =
  Schema extends Declaring ?
    string extends keyof Schema["properties"] ? never
    : Schema["properties"] extends AllObjects ? Schema["properties"]
    : Optional<Schema["properties"]>
  : never;

interface Declaring {
  properties: object;
}

interface AllObjects {
  readonly [name: string]: object;
}

type Direct<Parts extends Fields> =
  Extract<Parts["keywords"], "patternProperties" | "propertyNames" | "maxProperties"> extends (
    never
  ) ?
    OneScope<Parts["scope"]["base"]> extends true ?
      Exclude<
        "additionalProperties" extends Parts["keywords"] ?
          Extract<Parts["declared"], keyof Limiting<Parts["schema"]>>
        : Parts["declared"],
        Disputed<Parts["properties"]>
      >
    : never
  : never;

type OneScope<Bases> =
  string extends Bases ? false
  : IsUnion<Bases> extends true ? false
  : true;

type Disputed<Each> =
  `${Extract<SharedNames<Each> | Blanked<Each>, string | number>}` | keyof Inherited;

type Blanked<Each> = Each extends AllObjects ? never : keyof Each;

/** The `properties` of the schemas that limit other keys. `keyof` gives the names that all have. */
type Limiting<Schemas> =
  Schemas extends { additionalProperties: false | object } ?
    Schemas extends Declaring ?
      Schemas["properties"]
    : unknown
  : never;

/** The members of `required`, which are just `string` if the list has lost its literal types. */
export type Needed<Schemas> = Schemas extends Requiring ? Schemas["required"][number] : never;

interface Requiring {
  required: readonly string[];
}

export type RequiredNames<Schemas> =
  Schemas extends Requiring ?
    string extends Schemas["required"][number] ?
      never
    : `${Schemas["required"][number]}`
  : never;

export type DeclaredNames<Schemas> =
  Schemas extends Declaring ? NamesOf<Schemas["properties"]> : never;

/** A schema's patterns. Where the names are not literal types, any key may be among them. */
export type PatternsOf<Schemas> =
  Schemas extends unknown ?
    | (Schemas extends { patternProperties: object } ?
        `${keyof Schemas["patternProperties"] & (string | number)}`
      : never)
    | (Schemas extends { properties: object } ?
        string extends keyof Schemas["properties"] ?
          string
        : never
      : never)
  : never;

type KeyParts<Parts extends Fields> =
  Parts extends unknown ?
    | (Parts["schema"] extends { propertyNames: unknown } ?
        Child<Parts["schema"]["propertyNames"], Parts["scope"]>
      : never)
    | (Parts["schema"] extends { maxProperties: 0 } ? Part<false, Parts["scope"], never> : never)
  : never;

type AllowedKeys<Parts extends Fields> = Parts["exists"] extends never ? string : Texts<Parts>;

/** The parts that apply to the property `Name`. */
export type PropertyParts<Rules extends Fields, Name extends string> =
  Name extends Rules["keys"] ?
    | (Name extends Rules["declared"] ? Declared<Rules["owners"][Name], Name> : never)
    | Swept<Rules["sweeping"], Name>
  : Part<false, Rules["parts"]["scope"], never>;

type Declared<Owners extends Fields, Name extends string> =
  Owners extends unknown ? Child<Owners["schema"]["properties"][Name], Owners["scope"]> : never;

type Swept<Parts extends Fields, Name> =
  Parts extends unknown ?
    PatternsOf<Parts["schema"]> extends never ?
      Name extends Parts["declared"] ?
        never
      : Additional<Parts, never>
    : | Matched<Parts, PatternsOf<Parts["schema"]>, Name>
      | (Name extends Parts["declared"] ? never
        : Unmatched<Parts, PatternsOf<Parts["schema"]>, Name>)
  : never;

/** The parts for the patterns of `Owner` that surely match `Name`. */
export type Matched<Owner extends Fields, Patterns extends string, Name> =
  Patterns extends unknown ?
    Matches<Patterns, Name> extends true ?
      Child<Owner["schema"]["patternProperties"][Patterns], Owner["scope"]>
    : never
  : never;

type Unmatched<Owner extends Fields, Patterns extends string, Name> =
  [WithAnswer<Patterns, Name, true>] extends [never] ?
    Additional<Owner, WithAnswer<Patterns, Name, boolean>>
  : never;

type WithAnswer<Patterns extends string, Name, Answer> =
  Patterns extends unknown ?
    Matches<Patterns, Name> extends Answer ?
      Matches<Patterns, Name> extends false ?
        never
      : Patterns
    : never
  : never;

/** The part for a key that `Owner` does not name, and that may match one of `Patterns`. */
export type Additional<Owner extends Fields, Patterns extends string> =
  Owner["schema"] extends { additionalProperties: unknown } ?
    string extends Patterns ? never
    : true extends Owner["schema"]["additionalProperties"] ? never
    : [Patterns] extends [never] ? Child<Owner["schema"]["additionalProperties"], Owner["scope"]>
    : Child<
        | Exclude<Owner["schema"]["additionalProperties"], false>
        | Owner["schema"]["patternProperties"][Patterns],
        Owner["scope"]
      >
  : never;

export type Optional<Properties> = { [Name in keyof Properties]?: unknown };

export type Present<Names extends PropertyKey> = { [Name in Names]: unknown };

/** Schema objects with no `default`, none of them under an inherited name. */
export interface Undefaulted extends Inherited {
  readonly [name: string]: NoDefault;
}

interface NoDefault extends Fields {
  readonly default?: never;
}

/** The names of a schema's properties that have a `default`. */
export type Defaults<Schema> =
  Schema extends Declaring ?
    Schema["properties"] extends Undefaulted ?
      never
    : Defaulted<Schema["properties"], keyof Schema["properties"]>
  : never;

type Defaulted<Properties, Names extends keyof Properties> =
  string extends Names ? never
  : Names extends string | number ?
    unknown extends Properties[Names] ? never
    : Properties[Names] extends { default: unknown } ? `${Names}`
    : never
  : never;

/** What every object inherits. */
// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- its members are the point
export type Inherited = Object;

/** The names that two or more of these `properties` objects have. */
export type SharedNames<Each> = ValuesOf<{ [One in Each as keyof One]: Common<One> }>;

/** `keyof` would miss a name that is written `1` in one and `"1"` in another. */
type Common<Each> = IsUnion<Each> extends true ? keyof Each | NumericKeys<Each> : never;

type NumericKeys<Each> = Each extends unknown ? keyof Each & number : never;

type ValuesOf<Table> = Table[keyof Table];
