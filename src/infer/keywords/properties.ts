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
  | "maxProperties";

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
  required: RequiredNames<Parts["schema"]>;
  declared: DeclaredNames<Parts["schema"]>;
  /** For each name, the parts that declare it. A lookup here keeps long `allOf`s linear. */
  owners: { [Owner in Parts as DeclaredNames<Owner["schema"]>]: Owner };
  /** Every declared schema by name. Of use only for the `direct` names. */
  schemas: Intersect<PropertiesOf<Parts["schema"]>>;
  /** The names that a single schema governs, which spares them the search for others. */
  direct: Direct<Parts, DeclaredNames<Parts["schema"]>>;
  /** The parts with rules for keys that they do not name. */
  sweeping: Having<Parts, "additionalProperties" | "patternProperties">;
  /** The keys that `propertyNames` allows: `string`, or a finite set. */
  keys: Extract<Parts["keywords"], "propertyNames" | "maxProperties"> extends never ? string
  : AllowedKeys<KeyParts<Parts>>;
}

export type PropertiesOf<Schemas> = Schemas extends Declaring ? Schemas["properties"] : never;

interface Declaring {
  properties: object;
}

type Direct<Parts extends Fields, Declared> =
  Extract<Parts["keywords"], "patternProperties" | "propertyNames" | "maxProperties"> extends (
    never
  ) ?
    IsUnion<Parts["scope"]> extends true ? never
    : IsUnion<Parts["schema"]> extends false ? Exclude<Declared, keyof Inherited>
    : // `true` and `false` for one name would reduce the intersection in `schemas` to `never`.
    [Exclude<PropertiesOf<Parts["schema"]>, Record<string, object>>] extends [never] ?
      Undisputed<Parts["schema"], Declared>
    : never
  : never;

type Undisputed<Schemas, Declared> = Exclude<
  Extract<Declared, keyof Limiting<Schemas>>,
  keyof Inherited | `${Extract<SharedNames<PropertiesOf<Schemas>>, string | number>}`
>;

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
      Name extends DeclaredNames<Parts["schema"]> ?
        never
      : Additional<Parts, never>
    : | Matched<Parts, PatternsOf<Parts["schema"]>, Name>
      | (Name extends DeclaredNames<Parts["schema"]> ? never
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

export interface Undefaulted {
  readonly [name: string]: Fields & { readonly default?: never };
}

export type Defaulted<Properties, Names extends keyof Properties> =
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

type Common<Each> = IsUnion<Each> extends true ? keyof Each : never;

type ValuesOf<Table> = Table[keyof Table];
