import type { Cached, Fields, IsUnion } from "../../sets/unions.js";
import type { DescribedType, HasDescription } from "../keywords/described.js";
import type { IsDiscriminated, ModelNamed } from "../keywords/discriminator.js";
import type { PatternBound } from "../keywords/pattern-bounds.js";
import type { HasType } from "../keywords/presence.js";
import type { ImpliedKinds, KindsOfType, TypeNames } from "../keywords/type.js";
import type { Reachable } from "../references/reach.js";
import type { Enter } from "../references/scope.js";
import type { Locate, Target } from "../references/target.js";
import type { Part } from "../solve/part.js";
import type { IsContested, RivalsPart } from "../solve/rivals.js";
import type { MemberTagPart } from "../solve/tags.js";
import type { ValuesOfKinds } from "../solve/values.js";
import type { ConvertedLeaf, NearConversions } from "./deserialize.js";
import type { FastObjectType, MergedStructs, StructType } from "./fast-object.js";
import type {
  AllOfShape,
  ConstShape,
  ConvertibleLeafShape,
  EnumShape,
  KindwiseShape,
  ListShape,
  LocalReferenceShape,
  NoStructure,
  NotNullable,
  Nullable,
  ObjectShape,
  PlainItems,
  PrimitiveListShape,
  PrimitiveShape,
  ReferenceShape,
  ScalarShape,
  StructShape,
  TerminalShape,
  TextConstShape,
  TextEnumShape,
  TypeListShape,
  UnionShape,
  VendorNullable,
  VisibleShape,
} from "./shapes.js";
import type { GeneralType, SolvedType } from "./solved.js";

// The fast path goes straight from a schema of a known shape to its type. The rest goes to the
// general path, which gives the identical type for these too.

/** The type of the values that satisfy one schema. A union of schemas gives the union of their types. */
export type SchemaType<Schema, Scope extends Fields> =
  Scope["settings"]["converts"] extends true ?
    ConvertingType<Schema, Scope["settings"]["convertible"], Scope>
  : FastType<Schema, Scope>;

/** `SchemaType` where there are conversions. */
export type ConvertingType<Schema, Convertible, Scope extends Fields> =
  Schema extends Convertible ? ConvertibleType<Schema, Scope> : FastType<Schema, Scope>;

type ConvertibleType<Schema, Scope extends Fields> =
  Schema extends ConvertibleLeafShape ?
    Cached<
      ConvertedLeaf<NearConversions<Scope["settings"]["conversions"], Schema>, Schema["type"]>,
      Scope
    >
  : Schema extends PrimitiveListShape ?
    NearConversions<Scope["settings"]["conversions"], Schema> extends never ?
      SharedArray<SchemaType<Schema["items"], Scope>>
    : SolvedType<Schema, Scope>
  : SolvedType<Schema, Scope>;

/** The one `Date[]` that the program has. A deferred array is a new type, with its own methods. */
type SharedArray<Item> = Item[] & unknown;

/** `SchemaType` for a schema that no conversion applies to. The most frequent shapes come first. */
export type FastType<Schema, Scope extends Fields> =
  Schema extends PrimitiveShape ? TypesByName[Schema["type"]]
  : Schema extends TextEnumShape ? TextValues<Schema["enum"][number]>
  : Schema extends PrimitiveListShape ? ListsByName[Schema["items"]["type"]]
  : Schema extends TypeListShape ? TypesByName[Schema["type"][number]]
  : // `any` passes every test, and has added only `unknown` so far.
  unknown extends Schema ? unknown
  : Schema extends StructShape ?
    StructType<Schema, Schema["properties"], Schema["required"][number], Scope>
  : Schema extends LocalReferenceShape ? Cached<ReferenceType<Schema["$ref"], Scope>, Scope>
  : Schema extends ObjectShape ? FastObjectType<Schema, Scope>
  : Schema extends ListShape ? SchemaType<Schema["items"], Scope>[]
  : Schema extends TextConstShape ?
    unknown extends Schema["const"] ?
      SolvedType<Schema, Scope>
    : Schema["const"]
  : Schema extends true ? unknown
  : Schema extends HasDescription ? DescribedOrInferred<DescribedType<Schema, Scope>, Schema, Scope>
  : InferredType<Schema, Scope>;

type DescribedOrInferred<Described extends Fields, Schema, Scope extends Fields> =
  [Described] extends [never] ? InferredType<Schema, Scope> : Described["content"];

type InferredType<Schema, Scope extends Fields> =
  Schema extends NotNullable ? EnteredType<Schema, Enter<Schema, Scope>>
  : Schema extends Nullable ? EnteredType<Schema, Enter<Schema, Scope>> | null
  : Schema extends VendorNullable ?
    | EnteredType<Schema, Enter<Schema, Scope>>
    | ("x-nullable" extends Scope["settings"]["nullableKeywords"] ? null : never)
  : SolvedType<Schema, Scope>;

/** The other shapes, inside the schema's own scope. */
type EnteredType<Schema extends Fields, Scope extends Fields> =
  Schema extends KindwiseShape ?
    Schema extends HasType ? TypeOfEachName<TypeNames<Schema["type"]>, Schema, Scope>
    : "type" extends keyof Schema ? SolvedType<Schema, Scope>
    : UntypedType<Schema, Scope>
  : Schema extends UnionShape ? UnionType<Schema, Scope>
  : Schema extends EnumShape ? ListedType<Schema["enum"][number], Schema, Scope>
  : Schema extends ConstShape ? ListedType<Schema["const"], Schema, Scope>
  : Schema extends AllOfShape ? MergedStructs<Schema, Schema["allOf"][number], Scope>
  : Schema extends ReferenceShape ? TargetType<Target<Schema["$ref"], Scope>, Schema["$ref"]>
  : // Up to draft 7, the keywords beside a reference have no effect.
  Schema extends { $ref: string } ?
    Scope["draft"] extends 4 | 7 ?
      TargetType<Target<Schema["$ref"], Scope>, Schema["$ref"]>
    : SolvedType<Schema, Scope>
  : SolvedType<Schema, Scope>;

type UnionType<Schema extends Fields, Scope extends Fields> =
  IsDiscriminated<Schema, Scope> extends true ?
    TaggedType<Schema[keyof Schema & ("anyOf" | "oneOf")][number], Schema["discriminator"], Scope>
  : "oneOf" | true extends keyof Schema | Scope["settings"]["precise"] ?
    OneOfType<Schema["oneOf"], Exclude<Schema["oneOf"][number], ScalarShape>, Scope>
  : SchemaType<Schema[keyof Schema & ("anyOf" | "oneOf" | "allOf")][number], Scope>;

/** Distributes over the members. A model that has its tag already keeps its name. */
type TaggedType<Members, Discriminator, Scope extends Fields> =
  Members extends unknown ?
    TypeWithPart<Members, MemberTagPart<Members, Discriminator, Scope>, Scope>
  : never;

type OneOfType<List extends Fields, Objects, Scope extends Fields> =
  IsUnion<Objects> extends false ? SchemaType<List[number], Scope>
  : IsContested<Objects, Scope> extends false ? SchemaType<List[number], Scope>
  : ExclusiveType<List[number], List, Scope>;

type ExclusiveType<Members, List extends Fields, Scope extends Fields> =
  Members extends unknown ? TypeWithPart<Members, RivalsPart<Members, List, Scope>, Scope> : never;

export type TypeWithPart<Schema, Extra extends Fields, Scope extends Fields> =
  Extra["exists"] extends never ? SchemaType<Schema, Scope>
  : GeneralType<Part<Schema, Scope, never> | Extra>;

interface TypesByName {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  null: null;
  /** Reached only by a `type` that is `any`. */
  [other: string]: unknown;
}

interface ListsByName {
  string: string[];
  number: number[];
  integer: number[];
  boolean: boolean[];
  null: null[];
  [other: string]: unknown[];
}

/** Values that are `any` must not come out as the result. */
type TextValues<Values> = unknown extends Values ? string : Values;

type ListedType<Values, Schema extends Fields, Scope extends Fields> =
  unknown extends Values ? SolvedType<Schema, Scope>
  : ValuesOfKinds<Values, KindsOfType<Schema["type"]>>;

type UntypedType<Schema extends Fields, Scope extends Fields> =
  Scope["settings"]["impliesTypes"] extends true ?
    ImpliedKinds<keyof Schema> extends never ?
      unknown
    : TypeOfEachName<ImpliedKinds<keyof Schema>, Schema, Scope>
  : Schema extends NoStructure ? unknown
  : Schema extends VisibleShape ?
    number | boolean | null | TypeOfEachName<"string" | "object" | "array", Schema, Scope>
  : SolvedType<Schema, Scope>;

type TypeOfEachName<Names, Schema extends Fields, Scope extends Fields> =
  Names extends "object" ? FastObjectType<Schema, Scope>
  : Names extends "array" ? FastArrayType<Schema, Scope>
  : Names | Scope["settings"]["precise"] extends "string" | true ? PatternBound<Schema["pattern"]>
  : TypesByName[Names & string];

type FastArrayType<Schema extends Fields, Scope extends Fields> =
  Schema extends PlainItems ?
    "minItems" | true extends keyof Schema | Scope["settings"]["boundsArrays"] ?
      SolvedType<Schema, Scope, "array">
    : "items" extends keyof Schema ? SchemaType<Schema["items"], Scope>[]
    : unknown[]
  : SolvedType<Schema, Scope, "array">;

type ReferenceType<Reference, Scope extends Fields> =
  Scope extends unknown ? TargetType<Locate<Reference, Scope>, Reference> : never;

/** A target that leads on to other schemas might close a cycle, which only the general path ends. */
type TargetType<Found extends Fields, Reference> =
  Found["exists"] extends never ? unknown
  : Found["schema"] extends TerminalShape ?
    NamedOrSchemaType<Found["schema"], Found["scope"], Reference>
  : null extends Reachable<Found["schema"], Found["scope"]> ?
    SolvedType<Found["schema"], Found["scope"]>
  : NamedOrSchemaType<Found["schema"], Found["scope"], Reference>;

/** The OpenAPI entry has a type for each model, which prints by its name. */
type NamedOrSchemaType<Schema, Scope extends Fields, Reference> =
  Scope["settings"]["openApi"]["prefix"] extends never ? SchemaType<Schema, Scope>
  : NamedModelType<ModelNamed<Reference, Scope["settings"]["openApi"]>, Schema, Scope>;

type NamedModelType<Name extends string, Schema, Scope extends Fields> =
  Name | 0 extends 0 ? SchemaType<Schema, Scope> : Scope["settings"]["openApi"]["models"][Name];
