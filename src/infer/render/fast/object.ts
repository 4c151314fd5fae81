import type { NamesIfSure, NamesIfSureAndShort } from "../../../sets/lists.js";
import type { Indexable, IsUnion, Opaque } from "../../../sets/unions.js";
import type { DefaultedNames } from "../../keywords/default.js";
import type { LimitsOtherKeys, MayRequire, RefusesOtherKeys } from "../../keywords/presence.js";
import type { MayHideAny } from "../direction.js";
import type { KeyedObjectType } from "./dictionary.js";
import type { PlainMembers } from "./members.js";
import type { ConvertingType, FastType, SchemaType } from "./schema.js";
import type { OptionalKeys, RequiredKeys } from "../layout.js";
import type { AllOfShape, NamedKeys, NoNamedKeys } from "./shapes.js";
import type { SolvedType } from "../solved.js";

/** The type of the objects that satisfy one schema, which leads to no other for the same value. */
export type FastObjectType<Schema extends Indexable, Scope extends Indexable> =
  Schema extends NamedKeys ?
    StructType<
      Schema,
      Schema["properties"],
      | RequiredIfSure<Schema>
      | (Scope["settings"]["fillsDefaults"] extends true ? DefaultedNames<Schema> : never)
      | StringIfNone<keyof Schema["properties"]>,
      Scope
    >
  : Schema extends NoNamedKeys ? { [x: string]: SchemaType<Schema["additionalProperties"], Scope> }
  : KeyedObjectType<Schema, Scope>;

type RequiredIfSure<Schemas> =
  Schemas extends MayRequire ? NamesIfSure<Schemas["required"]> : never;

/** An object with no properties is unusual too. */
type StringIfNone<Names> = Names | null extends null ? string : never;

/** The type of a `StructShape`. A conditional is not written out again at each place that names it. */
export type ShortStructType<Schema extends Indexable, Scope extends Indexable> =
  Schema extends unknown ?
    StructType<Schema, Schema["properties"], NamesIfSureAndShort<Schema["required"]>, Scope>
  : never;

/** An object with `Properties`, of which `Names` are present. It distributes over the first. */
type StructType<
  Schema,
  Properties extends Indexable,
  Names extends PropertyKey,
  Scope extends Indexable,
> =
  string extends keyof Properties ? UnusualObjectType<Schema, Scope>
  : Properties extends unknown ?
    Schema extends RefusesOtherKeys ?
      undefined extends UndeclaredName<Properties, Names> ? UnusualObjectType<Schema, Scope>
      : Schema extends Scope["plainStruct"] ?
        PlainMembers<OptionalKeys<Properties> & RequiredKeys<Names>, Properties, Scope>
      : StructMembers<OptionalKeys<Properties> & RequiredKeys<Names>, Properties, Schema, Scope>
    : string extends (
      Schema extends LimitsOtherKeys ?
        NamesIfSpared<Properties, Names, Scope>
      : Names
    ) ?
      UnusualObjectType<Schema, Scope>
    : Schema extends Scope["plainStruct"] ?
      PlainMembers<OpenLayout<Properties, Names, Scope>, Properties, Scope>
    : StructMembers<OpenLayout<Properties, Names, Scope>, Properties, Schema, Scope>
  : never;

/** A name with no schema gives `unknown`, and one whose schema may be absent `undefined`. */
type UndeclaredName<Properties extends Indexable, Names extends PropertyKey> = Properties[
  keyof Properties | Names] &
  undefined;

/** `string` if the schema for other keys shows in the type: in a property, or by option in the signature. */
type NamesIfSpared<
  Properties extends Indexable,
  Names extends PropertyKey,
  Scope extends Indexable,
> =
  UndeclaredName<Properties, Names> | Scope["settings"]["extraProperties"] extends "unknown" ? Names
  : string;

type OpenLayout<
  Properties,
  Names extends PropertyKey,
  Scope extends Indexable,
> = OptionalKeys<Properties> & RequiredKeys<Names> & Scope["settings"]["otherKeys"];

/** A key that `Properties` lacks gives `unknown`. The options are tested here, and not for each key. */
type StructMembers<Layout, Properties extends Indexable, Schema, Scope extends Indexable> =
  Scope["settings"]["keepsProperties"] extends true ?
    { -readonly [Key in keyof Layout]: FastType<Properties[Key], Scope> }
  : true extends MayHideAny<Properties, Scope> ? UnusualObjectType<Schema, Scope>
  : // A bare `Properties` would be narrowed by this test, at a cost for each key.
  Properties | true extends Scope["settings"]["inconvertibleProperties"] | true ?
    { -readonly [Key in keyof Layout]: FastType<Properties[Key], Scope> }
  : { -readonly [Key in keyof Layout]: ConvertingType<Properties[Key], Scope> };

/** Leaves an object to the general path after all. */
type UnusualObjectType<Schema, Scope> =
  Schema extends AllOfShape ? SolvedType<Schema, Scope> : SolvedType<Schema, Scope, "object">;

/** Open objects under one `allOf` are one object, provided that no two declare the same name. */
export type MergedStructs<
  Schema extends Indexable,
  List extends Indexable,
  Scope extends Indexable,
> =
  number extends List["length"] ? SolvedType<Schema, Scope>
  : // Each member is compared with all before it, which the general path does not need.
  "128" extends keyof List ? SolvedType<Schema, Scope>
  : true extends (

      | IsUnion<List>
      | IsUnion<List["length"]>
      | IsConvertible<List[number], Scope["settings"]["convertible"]>
  ) ?
    SolvedType<Schema, Scope>
  : MergedStructType<
      Schema,
      Opaque<MergeProperties<List, [], unknown>>,
      RequiredIfSure<List[number]>,
      Scope
    >;

type MergedStructType<
  Schema,
  Properties extends Indexable,
  Names extends PropertyKey,
  Scope extends Indexable,
> = StructType<Schema, Properties, Names | StringIfNone<keyof Properties>, Scope>;

/** Gives `never` if a name is shared, or a member is weak. `1` and `"1"` are one, so a number counts as shared. */
type MergeProperties<List extends Indexable, Passed extends unknown[], Merged> =
  List["length"] extends Passed["length"] ? Merged
  : AddProperties<List[Passed["length"]], List, Passed, Merged>;

type AddProperties<
  Member extends Indexable,
  List extends Indexable,
  Passed extends unknown[],
  Merged,
> =
  true extends IsUnion<Member> | IsUnion<Member["properties"]> ? never
  : keyof Member["properties"] & (keyof Merged | number) extends never ?
    MergeProperties<List, [...Passed, 0], Merged & Member["properties"]>
  : never;

type IsConvertible<Schemas, Convertible> = Schemas extends Convertible ? true : false;
