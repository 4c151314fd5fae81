import type { InertKeyword } from "../../schema/families.js";
import type { SureMembers } from "../../sets/lists.js";
import type { AsText, Primitive } from "../../sets/literals.js";
import type { Indexable, IsUnion, Opaque, ValuesOf } from "../../sets/unions.js";
import type { RequiredEntries } from "../keywords/names.js";
import type { KindsRefusedBy } from "../keywords/not.js";
import type { ObjectWith, PropertiesWith } from "../keywords/synthetic.js";
import type { Locate } from "../references/target.js";
import type { Survives } from "./alternatives.js";
import type { Conjunction, NegatedPart } from "./combinators.js";
import type { Part } from "./part.js";
import type { ObjectRules, PropertyParts } from "./properties.js";
import type { IsImpossible } from "./viability.js";

// With `precise`, only one member of a `oneOf` matches.
//
// 1. Each member's rivals are the others that require a key which it does not, and that no tag
//    tells from it. They go along with it as a part.
// 2. Once every choice is made, a key is ruled out if it alone would make a rival match.

/** Whether some of the members may have rivals. Spares a tagged union the comparison of each pair. */
export type IsContested<Members, Scope extends Indexable> = IsUntagged<
  LikelyContenders<Members, Scope>
>;

/** A wrong guess here costs only time or precision, so a plain object is not opened. */
type LikelyContenders<Members, Scope extends Indexable> =
  Members extends BareReference ?
    GlanceOrOpen<Locate<Members["$ref"], Scope>["schema"], Members, Scope>
  : GlanceOrOpen<Members, Members, Scope>;

type GlanceOrOpen<Schema, Member, Scope> =
  Schema extends SelfContainedObject ? Contender<Member, Scope, Glance<Schema>>
  : Contenders<Member, Scope>;

interface BareReference {
  $ref: `#${string}`;
  properties?: never;
  required?: never;
  allOf?: never;
}

interface SelfContainedObject {
  type: "object";
  $ref?: never;
  allOf?: never;
}

interface Glance<in out Schema extends Indexable> {
  required: RequiredEntries<Schema>;
  properties: Schema["properties"];
}

type IsUntagged<All extends Indexable> =
  All["required"] extends never ? false
  : true extends TellsApart<keyof All["requiredKeys"], All> ? false
  : true;

/** The part that names the rivals of `Member` in `List`, if it has any. */
export type RivalsPart<Member, List extends Indexable, Scope> = PartForRivals<
  Contenders<Member, Scope>,
  RivalsAmong<Contenders<Member, Scope>, Contenders<Opaque<SureMembers<List>>, Scope>>,
  "16" extends keyof List ? false : true,
  Scope
>;

type PartForRivals<Own extends Indexable, Rivals extends Indexable, Thorough, Scope> =
  Rivals["exists"] extends never ? never
  : Part<RivalsSchema<Rivals, Thorough, Own["onlyRequires"]>, Scope, never>;

/** In a long list, `Thorough` is off, and only a rival that merely requires keys is sure to match. */
interface RivalsSchema<in out Rivals, in out Thorough, in out OnlyRequires> {
  "~rivals": Rivals;
  "~thorough": Thorough;
  "~onlyRequires": OnlyRequires;
}

/** A member that an object may match. */
interface Contender<in out Member, in out Scope, in out Parts extends Indexable> {
  exists: true;
  member: Member;
  scope: Scope;
  parts: Parts;
  required: Parts["required"];
  /** `keyof` a union of these gives the names that all require. */
  requiredKeys: Record<Parts["required"], 0>;
  /** Whether any object that has those keys matches. */
  onlyRequires: Parts["keywords"] extends "required" | "type" | "allOf" | "$ref" | InertKeyword ?
    true extends MayAskMore<Parts> ?
      false
    : true
  : false;
}

/** Whether a weak `required` or `type` may refuse an object that has the keys which it surely requires. */
type MayAskMore<Parts extends Indexable> =
  Parts extends unknown ?
    "object" extends KindsRefusedBy<Parts["schema"][Parts["keywords"] & "type"]> ? true
    : `${Parts["schema"][Parts["keywords"] & "required"][number]}` extends Parts["required"] ? false
    : true
  : never;

/** A member's own choices are left alone, since they may lead back to this one. */
type Contenders<Members, Scope> =
  Members extends unknown ?
    ContenderIfObject<Members, Scope, PartsOfMember<Part<Members, Scope, never>>>
  : never;

type PartsOfMember<Member extends Indexable> = Conjunction<Opaque<Member["opened"]>>["parts"];

type ContenderIfObject<Member, Scope, Parts extends Indexable> =
  "object" extends keyof Parts["kinds"] ? Contender<Member, Scope, Parts> : never;

/** Distributes over the names: whether each member has values of its own for that property. */
type TellsApart<Names, All extends Indexable> =
  Names extends string ? AreDistinct<TagEntries<All, Names>> : never;

type AreDistinct<Entries extends Indexable> =
  "~any" extends Entries["texts"] ? false
  : true extends ValuesOf<{ [Entry in Entries as Entry["texts"]]: IsUnion<Entry["member"]> }> ?
    false
  : true;

type TagEntries<All extends Indexable, Name extends string> =
  All extends unknown ? TagEntry<All["member"], ListedTexts<All["parts"]["properties"], Name>>
  : never;

interface TagEntry<in out Member, in out Texts extends string> {
  member: Member;
  /** The values that a member lists in place for the property, or `"~any"`. */
  texts: Texts | 0 extends 0 ? "~any" : Texts;
}

type ListedTexts<Properties extends Indexable, Name extends string> =
  Properties extends unknown ? TextsListedIn<Properties[Name]> : never;

type TextsListedIn<Schema extends Indexable> =
  Schema["const"] extends Primitive ? AsText<Schema["const"]>
  : Schema["enum"] extends readonly Primitive[] ? AsText<Schema["enum"][number]>
  : never;

type RivalsAmong<Own extends Indexable, All extends Indexable> =
  Own extends unknown ? RivalsOf<All, Own> : never;

type RivalsOf<Others extends Indexable, Own extends Indexable> =
  Others extends unknown ?
    Others["required"] extends Own["required"] ? never
    : IsUnion<Others["member"] | Own["member"]> extends false ? never
    : true extends TellsApart<Others["required"] & Own["required"], Others | Own> ? never
    : Others
  : never;

/** Parts for the keys that an alternative's rivals require and that it does not. */
export type ExclusiveParts<Parts extends Indexable> =
  "object" extends keyof Parts["kinds"] ? RivalKeyParts<Parts["schema"], Parts> : never;

/**
 * A member that only requires keys is ruled out of its rivals, so those keys single it out, and the
 * compiler would refuse a literal for having any key that it does not name.
 */
type RivalKeyParts<Schemas, Parts extends Indexable> =
  Schemas extends AnyRivalsSchema ?
    | PartNaming<RuledOutKeys<Schemas["~rivals"], Schemas["~thorough"], Parts>, false, Parts>
    | (true extends Schemas["~onlyRequires"] ?
        PartNaming<Exclude<Schemas["~rivals"]["required"], Parts["required"]>, true, Parts>
      : never)
  : never;

type AnyRivalsSchema = { "~rivals": Indexable; "~thorough": unknown; "~onlyRequires": unknown };

type PartNaming<Names extends string, Schema, Parts extends Indexable> =
  [Names] extends [never] ? never : Part<PropertiesWith<Names, Schema>, Parts["scope"], never>;

type RuledOutKeys<Rivals extends Indexable, Thorough, Parts extends Indexable> =
  Rivals extends unknown ?
    RuledOutByRival<Exclude<Rivals["required"], Parts["required"]>, Rivals, Thorough, Parts>
  : never;

/**
 * Distributes over the keys that the rival lacks. One that a closed object has no room for is named
 * too, since the compiler lets a literal mix the keys of a union's members.
 */
type RuledOutByRival<
  Name extends string,
  Rival extends Indexable,
  Thorough,
  Parts extends Indexable,
  Missing = Name,
> =
  Name extends unknown ?
    IsImpossible<PropertyParts<ObjectRules<Parts["ofObject"]>, Name>> extends true ? Name
    : IsUnion<Missing> extends true ? never
    : Rival["onlyRequires"] extends true ? Name
    : Thorough extends false ? never
    : MayFail<Rival, Name, Parts> extends true ? never
    : Name
  : never;

/** Whether an object that has the key `Name` and satisfies the parts may still fail the rival. */
type MayFail<Rival extends Indexable, Name extends string, Parts extends Indexable> =
  NegatedPart<Rival["member"], Rival["scope"], never>["exists"] extends never ? true
  : Survives<
      Parts,
      | Part<ObjectWith<Name, true, Name>, Rival["scope"], never>
      | NegatedPart<Rival["member"], Rival["scope"], never>
    >;
