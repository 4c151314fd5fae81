import type { Alike, Cached, Indexable, IsUnion } from "../../../sets/unions.js";
import type { PatternBound } from "../../keywords/pattern-bounds.js";
import type { TypeNames } from "../../keywords/type.js";
import type { ListsByName } from "./kinds.js";
import type { FastObjectType, ShortStructType } from "./object.js";
import type { ReferenceType } from "./reference.js";
import type { FastType, SchemaType } from "./schema.js";
import type {
  CommonUnionShape,
  ListShape,
  LocalReferenceShape,
  ObjectShape,
  PatternShape,
  PrimitiveListShape,
  PrimitiveName,
  StructShape,
} from "./shapes.js";
import type { UnionType } from "./union.js";

/**
 * The members of an object whose properties have passed as `PlainProperties`, all in one test.
 * A schema's `type` and the names of its keywords then tell its shape. Many schemas share those,
 * so the compiler has the answer cached, and most properties need no test of their own.
 */
export type PlainMembers<Layout, Properties extends Indexable, Scope extends Indexable> = {
  -readonly [Key in keyof Layout]: TypesByShape<Properties[Key], Scope>[ShapeName<
    Properties[Key]["type"],
    keyof Properties[Key]
  >];
} & unknown;

/** The type of each property, by its own schema alone. */
export type PropertyTypes<Properties extends Indexable, Scope extends Indexable> =
  Properties extends Scope["settings"]["plainProperties"] ?
    PlainMembers<Properties, Properties, Scope>
  : { [Name in keyof Properties]: SchemaType<Properties[Name], Scope> };

type ShapeName<Type, Keywords extends PropertyKey> =
  TellingKeywords[Keywords] extends never ? NameByType<Type> & string
  : IsUnion<TellingKeywords[Keywords]> extends true ? "other"
  : TellingKeywords[Keywords];

type TellingKeywords = {
  enum: "enum";
  const: "const";
  $ref: "$ref";
  pattern: "pattern";
  anyOf: "union";
  oneOf: "union";
  allOf: "union";
  patternProperties: "other";
  prefixItems: "other";
} & { [other: PropertyKey]: never };

/** A list is tried first, since a generic spread can leave one that is a name too. */
type NameByType<Type> =
  unknown extends Type ? "other"
  : IsUnion<Type> extends true ? "other"
  : Type | 0 extends 0 ? "other"
  : Type extends readonly unknown[] ? NamesInList<Type>
  : Type extends PrimitiveName | "object" | "array" ? Type
  : "other";

type NamesInList<List> = TypeNames<List> extends PrimitiveName ? TypeNames<List> : "other";

/** Given the keys of some values: `any` and `never` have all, and a union with `undefined` has none. */
type AreTexts<Keys> = Alike<Keys, keyof string>;

interface TypesByShape<in out Schema extends Indexable, in out Scope extends Indexable> {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  null: null;
  enum: AreTexts<keyof Schema["enum"][number]> extends true ? Schema["enum"][number]
  : FastType<Schema, Scope>;
  const: AreTexts<keyof Schema["const"]> extends true ? Schema["const"] : FastType<Schema, Scope>;
  pattern: Schema extends PatternShape ?
    Scope["settings"]["precise"] extends true ?
      PatternBound<Schema["pattern"]>
    : string
  : FastType<Schema, Scope>;
  $ref: Schema extends LocalReferenceShape ? Cached<ReferenceType<Schema["$ref"], Scope>, Scope>
  : FastType<Schema, Scope>;
  object: Schema extends StructShape ? ShortStructType<Schema, Scope>
  : Schema extends ObjectShape ? FastObjectType<Schema, Scope>
  : FastType<Schema, Scope>;
  array: Schema extends PrimitiveListShape ? ListsByName[Schema["items"]["type"]]
  : Schema extends ListShape ? SchemaType<Schema["items"], Scope>[]
  : FastType<Schema, Scope>;
  union: Schema extends CommonUnionShape ? UnionType<Schema, Scope> : FastType<Schema, Scope>;
  other: unknown extends Schema ? unknown : FastType<Schema, Scope>;
}
