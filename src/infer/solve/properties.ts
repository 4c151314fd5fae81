import type { Cached, Indexable, IsUnion } from "../../sets/unions.js";
import type { ListedMatches } from "../keywords/pattern-bounds.js";
import type { PatternMatches } from "../keywords/pattern-matches.js";
import type { AllowedKeys, LiteralKeys } from "./keys.js";
import type { ChildPart, Part } from "./part.js";

/** What the parts say about an object, gathered once for all of its properties. */
export interface ObjectRules<in out Parts extends Indexable> {
  parts: Parts;
  required: Parts["required"];
  declared: Parts["declared"];
  /** For each name, the parts that declare it. A lookup here keeps long `allOf`s linear. */
  owners: { [Owner in Parts as Owner["declared"]]: Owner };
  /** The declared names that no rule for other keys touches. */
  spared: "keyed" extends Parts["roles"] ? never
  : "sweeping" extends Parts["roles"] ? Parts["declared"] & keyof Parts["spared"]
  : Parts["declared"];
  /** The parts with rules for keys that they do not name. */
  sweeping: "sweeping" extends Parts["roles"] ? Parts["ofOtherKeys"] : never;
  /** Whether more than one part has `properties`. Different names tell at once. */
  hasSeveralOwners: Parts["declared"] extends keyof Parts["properties"] ?
    IsUnion<Parts["properties"]>
  : true;
  /** The required names whose schemas may contradict each other. */
  doubtful: Parts["required"] extends never ? never
  : this["hasSeveralOwners"] extends true ? Parts["required"]
  : Parts["declaresNoFalse"] extends true ? Exclude<Parts["required"], this["spared"]>
  : Parts["required"];
  /** Whether any other key may hold anything. */
  isOpen: "keyed" extends Parts["roles"] ? false
  : "sweeping" extends Parts["roles"] ? false
  : true;
  /** The keys that the object may have: `string`, or literals and templates. */
  keys: "keyed" extends Parts["roles"] ? AllowedKeys<Parts> : string;
  /** The names that `keys` lists, and with `precise` those that a pattern lists. */
  listed: "keyed" extends Parts["roles"] ?
    | LiteralKeys<this["keys"]>
    | (Parts["scope"]["settings"]["precise"] extends true ?
        Extract<ListedMatches<Parts["patterns"]>, this["keys"]>
      : never)
  : never;
}

/** Many names have the same owners, and so share this call. */
export type IsOneOwner<Owners extends Indexable> =
  IsUnion<Owners["schema"]> extends true ? false : true;

/** The parts that apply to the property `Name`. */
export type PropertyParts<Rules extends Indexable, Name extends string> =
  `${Name}` extends Rules["spared"] ? Cached<DeclaredParts<Rules["owners"][Name], Name>, Rules>
  : `${Name}` extends Rules["keys"] ?
    | (`${Name}` extends Rules["declared"] ? DeclaredParts<Rules["owners"][Name], Name> : never)
    | SweptParts<Rules["sweeping"], Name>
  : Part<false, Rules["parts"]["scope"], never>;

export type DeclaredParts<Owners extends Indexable, Name extends string> =
  Owners extends unknown ? ChildPart<Owners["properties"][Name], Owners["scope"]> : never;

/** The parts that the rules for other keys add to the property `Name`. */
type SweptParts<Owners extends Indexable, Name> =
  Owners extends unknown ?
    Name extends Owners["declared"] ? PatternParts<Owners, Owners["patterns"], Name>
    : Owners["patterns"] extends never ? AdditionalPart<Owners, never>
    : PatternsThatMatch<Owners["patterns"], Owners, Name, true> extends never ?
      AdditionalPart<Owners, PatternsThatMatch<Owners["patterns"], Owners, Name, boolean>>
    : PatternParts<Owners, Owners["patterns"], Name>
  : never;

/** The parts for the patterns of `Owner` that surely match `Name`. */
export type PatternParts<Owner extends Indexable, Patterns extends string, Name> =
  Patterns extends unknown ?
    PatternMatches<Patterns, Name, Owner["scope"]["settings"]["precise"]> extends true ?
      ChildPart<Owner["schema"]["patternProperties"][Patterns], Owner["scope"]>
    : never
  : never;

/** With `true`, the patterns that surely match `Name`; with `boolean`, those that may. */
type PatternsThatMatch<Patterns extends string, Owner extends Indexable, Name, Answer> =
  Patterns extends unknown ?
    PatternMatches<Patterns, Name, Owner["scope"]["settings"]["precise"]> extends false ? never
    : PatternMatches<Patterns, Name, Owner["scope"]["settings"]["precise"]> extends Answer ?
      Patterns
    : never
  : never;

/** The part for a key that `Owner` does not name, and that may match one of `Patterns`. */
export type AdditionalPart<Owner extends Indexable, Patterns extends string> =
  true extends Owner["schema"]["additionalProperties"] ? never
  : string extends Patterns ? never
  : [Patterns] extends [never] ?
    Part<Owner["schema"]["additionalProperties"], Owner["scope"], never>
  : ChildPart<
      | Exclude<Owner["schema"]["additionalProperties"], false>
      | Owner["schema"]["patternProperties"][Patterns],
      Owner["scope"]
    >;
