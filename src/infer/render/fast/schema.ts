import type { IsWeakList } from "../../../sets/lists.js";
import type { Cached, Indexable, NotNullish } from "../../../sets/unions.js";
import type { ConstantsShape, ConstShape } from "../../keywords/constants.js";
import type { DescribedType, HasDescription } from "../../keywords/described.js";
import type { KindsOfType, TypeNames } from "../../keywords/type.js";
import type { HasSeveralValues } from "../../keywords/weak.js";
import type { ScopeInside } from "../../references/scope.js";
import type { ReferenceTarget } from "../../references/target.js";
import type { ValuesOfKinds } from "../../solve/values.js";
import type { ConvertedLeaf, NearConversions } from "../deserialize.js";
import type { SolvedType } from "../solved.js";
import type { KeyedObjectType } from "./dictionary.js";
import type { KindwiseType, ListType, TypesByName } from "./kinds.js";
import type { FastObjectType, MergedStructs, ShortStructType } from "./object.js";
import type { ReferenceType, TargetType } from "./reference.js";
import type {
  AllOfShape,
  CommonNullable,
  CommonUnionShape,
  ConvertibleLeafShape,
  EnumShape,
  KeyedObjectShape,
  KindwiseShape,
  LeafShape,
  ListShape,
  LocalReferenceShape,
  NotNullable,
  Nullable,
  ObjectShape,
  PrimitiveListShape,
  PrimitiveShape,
  ReferenceShape,
  StructShape,
  TextConstShape,
  TextEnumShape,
  TypeListShape,
  UnadornedShape,
  UnionShape,
  VendorNullable,
} from "./shapes.js";
import type { UnionType } from "./union.js";

// The fast path goes straight from a schema of a known shape to its type. The rest goes to the
// general path, which gives the identical type for these too.

/** The type of the values that satisfy one schema. A union of schemas gives the union of their types. */
export type SchemaType<Schema extends Indexable, Scope extends Indexable> =
  Scope["converts"] extends true ? ConvertingType<Schema, Scope> : FastType<Schema, Scope>;

/** `SchemaType` for the root of `Scope`, whose identifier has taken effect already. */
export type NamedRootType<Schema extends Indexable, Scope extends Indexable> =
  Scope["converts"] extends true ? ConvertingType<Schema, Scope>
  : "patternProperties" extends keyof Schema ? FastType<Schema, Scope>
  : FastObjectType<Schema, Scope>;

/** `SchemaType` where there are conversions. A schema with a weak keyword may or may not fit one. */
export type ConvertingType<Schema extends Indexable, Scope extends Indexable> =
  Schema & NotNullish extends Scope["inconvertible"] ? FastType<Schema, Scope>
  : Schema extends Scope["settings"]["convertible"] ? ConvertibleType<Schema, Scope>
  : true extends MayConvert<Schema, Scope["settings"]["convertingKeywords"] | "type"> ?
    SolvedType<Schema, Scope>
  : FastType<Schema, Scope>;

type MayConvert<Schema, Keywords> =
  | HasSeveralValues<Schema, Keywords>
  | (Schema extends PrimitiveListShape ? HasSeveralValues<Schema["items"], Keywords> : never);

type ConvertibleType<Schema, Scope extends Indexable> =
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
export type FastType<Schema extends Indexable, Scope extends Indexable> =
  // This test does not distribute, so `never` passes it, and gives `unknown`.
  Schema & NotNullish extends PrimitiveShape ? TypesByName[Schema["type"]]
  : Schema extends TextEnumShape ?
    PropertyKey extends keyof Schema["enum"][number] ?
      SolvedType<Schema, Scope>
    : Schema["enum"][number]
  : Schema extends TypeListShape ? TypesByName[TypeNames<Schema["type"]>]
  : // No shape can refuse a keyword that is `never`. `any`, which has added only `unknown`, ends here too.
  "patternProperties" extends keyof Schema ?
    PropertyKey extends keyof Schema["patternProperties"] ? SolvedType<Schema, Scope>
    : Schema extends KeyedObjectShape ? KeyedObjectType<Schema, Scope>
    : UncommonType<Schema, Scope>
  : Schema extends StructShape ? ShortStructType<Schema, Scope>
  : Schema extends LocalReferenceShape ? Cached<ReferenceType<Schema["$ref"], Scope>, Scope>
  : Schema extends ObjectShape ? FastObjectType<Schema, Scope>
  : Schema extends CommonNullable ? EnteredType<Schema, Scope> | null
  : Schema extends ListShape ? ListType<Schema, Scope>
  : Schema extends CommonUnionShape ? UnionType<Schema, Scope>
  : Schema extends TextConstShape ?
    PropertyKey extends keyof Schema["const"] ?
      SolvedType<Schema, Scope>
    : Schema["const"]
  : UncommonType<Schema, Scope>;

/** Sets aside what a schema says of its scope, of `null` and of a type that it is tied to. */
type UncommonType<Schema extends Indexable, Scope extends Indexable> =
  Schema extends UnadornedShape ? EnteredType<Schema, Scope>
  : Schema extends true ? unknown
  : unknown extends Schema ? unknown
  : Schema extends HasDescription ? DescribedOrInferred<DescribedType<Schema, Scope>, Schema, Scope>
  : InferredType<Schema, Scope>;

type DescribedOrInferred<Described extends Indexable, Schema, Scope extends Indexable> =
  [Described] extends [never] ? InferredType<Schema, Scope> : Described["content"];

type InferredType<Schema, Scope extends Indexable> =
  Schema extends NotNullable ? EnteredType<Schema, ScopeInside<Schema, Scope>>
  : Schema extends Nullable ? EnteredType<Schema, ScopeInside<Schema, Scope>> | null
  : Schema extends VendorNullable ?
    | EnteredType<Schema, ScopeInside<Schema, Scope>>
    | ("x-nullable" extends Scope["settings"]["nullableKeywords"] ? null : never)
  : SolvedType<Schema, Scope>;

/** The other shapes, inside the schema's own scope. */
type EnteredType<Schema extends Indexable, Scope extends Indexable> =
  Schema extends LeafShape ? TypesByName[Schema["type"]]
  : Schema extends KindwiseShape ? KindwiseType<Schema, Scope>
  : Schema extends UnionShape ? UnionType<Schema, Scope>
  : Schema extends EnumShape ? ListedType<Schema["enum"][number], Schema, Scope>
  : Schema extends ConstShape ? ListedType<Schema["const"], Schema, Scope>
  : Schema extends ConstantsShape ? ConstantsType<Schema, Scope>
  : Schema extends AllOfShape ? MergedStructs<Schema, Schema["allOf"], Scope>
  : Schema extends ReferenceShape ?
    TargetType<ReferenceTarget<Schema["$ref"], Scope>, Schema["$ref"]>
  : // Up to draft 7, the keywords beside a reference have no effect.
  Schema extends { $ref: string } ?
    Scope["draft"] extends 4 | 7 ?
      TargetType<ReferenceTarget<Schema["$ref"], Scope>, Schema["$ref"]>
    : SolvedType<Schema, Scope>
  : SolvedType<Schema, Scope>;

/** A conversion might match a constant by its comment. */
type ConstantsType<
  Schema extends Indexable,
  Scope extends Indexable,
  List extends Indexable = Schema[Extract<keyof Schema, "anyOf" | "oneOf">],
> =
  true extends Scope["converts"] | IsWeakList<List> ? SolvedType<Schema, Scope>
  : ListedType<List[number]["const"], Schema, Scope>;

/** Values that are `any` or `never`, which have every key, must not come out as the result. */
type ListedType<Values, Schema extends Indexable, Scope extends Indexable> =
  PropertyKey extends keyof Values | keyof Schema["type"] ? SolvedType<Schema, Scope>
  : ValuesOfKinds<Values, KindsOfType<Schema["type"]>>;
