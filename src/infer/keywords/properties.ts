import type { Texts } from "../core/alternatives.js";
import type { Direct } from "../core/direct.js";
import type { Child, Having, Part } from "../core/part.js";
import type { Fields, Intersect } from "../../sets/unions.js";
import type { PatternsOf } from "./names.js";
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
