import type { Indexable, Intersect, IsUnion, Opaque, ValuesOf } from "../../../sets/unions.js";
import type { DefaultedNames } from "../../keywords/default.js";
import type { RequiredEntries } from "../../keywords/names.js";
import type { LimitsOtherKeys, RefusesOtherKeys } from "../../keywords/presence.js";
import type { MayHideAny } from "../direction.js";
import type { ConvertingType, FastType, SchemaType } from "./schema.js";
import type { OptionalKeys, RequiredKeys } from "../layout.js";
import type { AllOfShape, NoNamedKeys, PlainProperties } from "./shapes.js";
import type { SolvedType } from "../solved.js";

/** The type of the objects that satisfy one schema, which leads to no other for the same value. */
export type FastObjectType<Schema extends Indexable, Scope extends Indexable> =
  Schema extends PlainProperties ?
    Scope["settings"]["fillsDefaults"] extends true ?
      CheckedStructType<
        Schema,
        Schema["properties"],
        RequiredEntries<Schema> | DefaultedNames<Schema>,
        Scope
      >
    : CheckedStructType<Schema, Schema["properties"], RequiredEntries<Schema>, Scope>
  : Schema extends NoNamedKeys ? { [x: string]: SchemaType<Schema["additionalProperties"], Scope> }
  : UnusualObjectType<Schema, Scope>;

/** `StructType`, for names that may be none at all, or may have lost their literal types. */
type CheckedStructType<
  Schema,
  Properties extends Indexable,
  Names extends PropertyKey,
  Scope extends Indexable,
> =
  keyof Properties | Names extends never ? UnusualObjectType<Schema, Scope>
  : string extends Names ? UnusualObjectType<Schema, Scope>
  : StructType<Schema, Properties, Names, Scope>;

/** An object with `Properties`, of which `Names` are present. */
export type StructType<
  Schema,
  Properties extends Indexable,
  Names extends PropertyKey,
  Scope extends Indexable,
> =
  string extends keyof Properties ? UnusualObjectType<Schema, Scope>
  : Schema extends RefusesOtherKeys ?
    Names | keyof Properties extends keyof Properties ?
      StructMembers<OptionalKeys<Properties> & RequiredKeys<Names>, Properties, Schema, Scope>
    : UnusualObjectType<Schema, Scope>
  : Schema extends LimitsOtherKeys ? UnusualObjectType<Schema, Scope>
  : StructMembers<
      OptionalKeys<Properties> & RequiredKeys<Names> & Scope["settings"]["otherKeys"],
      Properties,
      Schema,
      Scope
    >;

/** A key that `Properties` lacks gives `unknown`. The options are tested here, and not for each key. */
type StructMembers<Layout, Properties extends Indexable, Schema, Scope extends Indexable> =
  Scope["settings"]["keepsProperties"] extends true ?
    { -readonly [Key in keyof Layout]: FastType<Properties[Key], Scope> }
  : true extends MayHideAny<Properties, Scope> ? UnusualObjectType<Schema, Scope>
  : // A bare `Properties` would be narrowed by this test, at a cost for each key.
  Properties | true extends Scope["settings"]["inconvertible"] | true ?
    { -readonly [Key in keyof Layout]: FastType<Properties[Key], Scope> }
  : ConvertingMembers<Layout, Properties, Scope["settings"]["convertible"], Scope>;

type ConvertingMembers<
  Layout,
  Properties extends Indexable,
  Convertible,
  Scope extends Indexable,
> = {
  -readonly [Key in keyof Layout]: ConvertingType<Properties[Key], Convertible, Scope>;
} & unknown;

/** Leaves an object to the general path after all. */
type UnusualObjectType<Schema, Scope> =
  Schema extends AllOfShape ? SolvedType<Schema, Scope> : SolvedType<Schema, Scope, "object">;

/** Open objects under one `allOf` are one object, provided that no two declare the same name. */
export type MergedStructs<
  Schema extends Indexable,
  Each extends Indexable,
  Scope extends Indexable,
> =
  true extends (

      | SharesName<Each["properties"]>
      | HasUnionMember<Schema["allOf"]>
      | IsConvertible<Each, Scope["settings"]["convertible"]>
  ) ?
    SolvedType<Schema, Scope>
  : CheckedStructType<Schema, Opaque<Intersect<Each["properties"]>>, RequiredEntries<Each>, Scope>;

/** Whether two of these `properties` objects may have one name. */
type SharesName<Each> = HasSharedName<{ [One in Each as keyof One]: IsUnion<One> }>;

/** The table keeps `1` and `"1"` apart, so any number counts as shared. */
type HasSharedName<Table> = keyof Table extends string ? ValuesOf<Table> : true;

/** A member that is a union of schemas offers alternatives, which must not be merged. */
type HasUnionMember<List extends Indexable> = {
  [Position in keyof List]: IsUnion<List[Position]>;
}[number];

type IsConvertible<Schemas, Convertible> = Schemas extends Convertible ? true : false;
