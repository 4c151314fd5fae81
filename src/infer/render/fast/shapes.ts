import type { ShortLength } from "../../../sets/lists.js";
import type { Primitive } from "../../../sets/literals.js";
import type { Indexable } from "../../../sets/unions.js";
import type {
  NoCombinators,
  NoConditions,
  NoDirection,
  NoIdentifier,
  NoImplication,
  NoKeyRules,
  NoTuple,
  NoValues,
  Unadorned,
  WrapperShape,
} from "../../keywords/absence.js";
import type { Undefaulted } from "../../keywords/default.js";
import type { Inherited } from "../../keywords/names.js";
import type { Identified } from "../../references/scope.js";

// The shapes that the fast path knows. Each rules out the keywords that would change its type.
// Testing a schema against an interface without type parameters costs one instantiation.

export type PrimitiveName = "string" | "number" | "integer" | "boolean" | "null";

/**
 * A generic spread that overrides a name in `type` with a list leaves their intersection, which is
 * either. This rules that out: of an intersection, the compiler checks optional members as a whole.
 */
interface OneName {
  type?: { length: number; flatMap?: never };
}

/** Has a keyword that only the general path follows. */
export type ConditionalShape = {
  [Keyword in keyof NoConditions]-?: Record<Keyword, unknown>;
}[keyof NoConditions];

/** The fast path follows it to no other schema for the same value. */
export type TerminalShape = { $ref?: never } & (
  NoMembers | { type: string | object } | { properties: object }
);

interface NoMembers extends Indexable {
  allOf?: never;
  anyOf?: never;
  oneOf?: never;
}

/** Has one that keeps its type from being `unknown`. */
export type VisibleShape = { properties: object } | { required: object } | { items: object };

export interface NotNullable extends Indexable {
  nullable?: false;
  "x-nullable"?: false;
}

export interface VendorNullable {
  nullable?: false;
  "x-nullable": true;
}

export interface Nullable {
  nullable: true;
}

/** Nullable, and in its parent's scope. */
export interface CommonNullable extends Nullable, NoIdentifier {
  [Symbol.species]?: never;
}

/** Not nullable, not tied to a type, and in its parent's scope. */
export type UnadornedShape = NoIdentifier & Unadorned & Indexable;

// The commonest shapes. None is nullable, and none that holds subschemas changes their scope.

interface CommonShape extends NoCombinators, Unadorned {}

export type PrimitiveShape = PrimitiveKeywords & OneName;

interface PrimitiveKeywords extends LeafKeywords, Unadorned {}

export interface TypeListShape extends CommonShape, NoValues {
  type: readonly [PrimitiveName, ...PrimitiveName[]];
  pattern?: never;
}

export type TextEnumShape = TextEnumKeywords & OneName;

interface TextEnumKeywords extends CommonShape, NoImplication {
  type?: "string";
  enum: readonly string[];
  const?: never;
}

export type ConvertibleLeafShape =
  PrimitiveShape | TypeListShape | (TextEnumShape & { type: "string" });

export type TextConstShape = TextConstKeywords & OneName;

interface TextConstKeywords extends CommonShape, NoImplication {
  type?: "string";
  const: string;
  enum?: never;
}

export type ListShape = ListKeywords & OneName;

interface ListKeywords extends CommonShape, NoValues, NoIdentifier, NoTuple {
  type: "array";
  items: NoList;
  minItems?: never;
  maxItems?: never;
}

interface NoList extends Indexable {
  length?: never;
}

export type PrimitiveListShape = PrimitiveListKeywords & OneName;

interface PrimitiveListKeywords extends ListKeywords {
  items: PrimitiveShape;
}

export type ObjectShape = CommonObjectKeywords & OneName;

interface CommonObjectKeywords extends ObjectKeywordsInScope, NoIdentifier {}

interface ObjectKeywordsInScope extends CommonShape, NoValues, NoKeyRules {
  type: "object";
}

export type KeyedObjectShape = KeyedObjectKeywords & OneName;

interface KeyedObjectKeywords extends CommonShape, NoValues, NoIdentifier {
  type: "object";
  unevaluatedProperties?: never;
}

/** An `ObjectShape` but for its identifier, as most published schemas are. */
export type NamedRootShape = ObjectKeywordsInScope & OneName & Identified;

export type StructShape = StructKeywords & OneName;

interface StructKeywords extends CommonObjectKeywords {
  properties: Undefaulted;
  required: ShortNameList;
}

interface ShortNameList {
  length: ShortLength;
  readonly [position: number]: string;
}

export interface LocalReferenceShape extends ReferenceShape, NoIdentifier, Unadorned {
  $ref: `#${string}`;
}

/** Properties whose keywords show their shape, even in a union, of which `keyof` hides some. */
export interface PlainProperties {
  readonly [name: string]:
    | PrimitiveShape
    | PatternShape
    | TypeListShape
    | TextEnumShape
    | (TextConstShape & { type?: never })
    | NoLeafShape
    | true;
}

/**
 * An object, or an `allOf` of objects, with such properties. To test the schema, which has been tested
 * before, is cheaper than to test its properties.
 */
export interface StructWith<out Properties> extends Indexable {
  properties?: Properties;
  allOf?: readonly { properties: Properties }[];
}

export type PatternShape = PatternKeywords & OneName;

interface PatternKeywords extends CommonShape, NoValues {
  type: "string";
  pattern: string;
}

interface NoLeafShape extends NoValues, Indexable {
  type?: "object" | "array";
}

/** Properties of which `direction` surely leaves none out. */
export interface UnmarkedProperties {
  readonly [name: string]: true | UnmarkedShape;
}

export interface UnmarkedShape extends NoCombinators, NoDirection, Indexable {}

export interface UnmarkedReferenceShape extends LocalReferenceShape, NoDirection {}

// The other shapes, which are tested inside the schema's own scope, with `nullable` set aside.

export type LeafShape = LeafKeywords & OneName;

interface LeafKeywords extends NoCombinators, NoValues {
  type: PrimitiveName;
  pattern?: never;
}

/** Each of its keywords bears on one kind of value. */
export interface KindwiseShape extends NoCombinators, NoValues, Indexable {
  type?: KindName | readonly [KindName, ...KindName[]];
  unevaluatedItems?: never;
  unevaluatedProperties?: never;
}

type KindName = PrimitiveName | "object" | "array";

export interface PlainItems extends NoTuple, Indexable {
  items?: NoList;
}

export interface Unbounded extends Indexable {
  minItems?: never;
  maxItems?: never;
}

export interface NamedKeys extends NoKeyRules {
  properties: { readonly [name: string]: true | Indexable } & Inherited;
}

export interface NoNamedKeys extends NoKeyRules, Indexable {
  properties?: never;
  required?: never;
}

/** Names no key, and at most counts them. */
export interface CountedKeys extends UnlistedKeys {
  propertyNames?: never;
}

export interface UnlistedKeys extends UnnamedKeys {
  patternProperties?: never;
}

export interface PatternKeys extends UnnamedKeys {
  patternProperties: object;
  additionalProperties?: boolean;
}

interface UnnamedKeys extends Indexable {
  propertyNames?: UnlistedText;
  properties?: never;
  required?: never;
  unevaluatedProperties?: never;
}

/** Allows any string, as far as a type without `precise` can tell. */
interface UnlistedText extends NoCombinators, NoValues, Indexable {
  type?: "string";
  [Symbol.species]?: never;
}

export interface EnumShape extends NoCombinators, NoImplication {
  enum: readonly Primitive[];
  const?: never;
}

export interface ReferenceShape extends WrapperShape {
  $ref: string;
  type?: never;
  allOf?: never;
  anyOf?: never;
  oneOf?: never;
}

/** A union, or an `allOf` of one member. */
export type UnionShape = WrapperShape & { type?: never; $ref?: never } & (
    | { anyOf: readonly Indexable[]; oneOf?: never; allOf?: never }
    | { anyOf?: never; oneOf: readonly Indexable[]; allOf?: never }
    | { anyOf?: never; oneOf?: never; allOf: readonly [Indexable] }
  );

export type CommonUnionShape = UnionShape & NoIdentifier & Unadorned;

/** A member of a union that is surely no object. */
export interface ScalarShape {
  type: PrimitiveName | "array";
}

export type AllOfShape = AllOfKeywords & OneName;

interface AllOfKeywords extends WrapperShape {
  allOf: readonly [OpenStructShape & OneName, ...(OpenStructShape & OneName)[]];
  type?: "object";
  $ref?: never;
  anyOf?: never;
  oneOf?: never;
}

interface OpenStructShape extends CommonObjectKeywords {
  properties: Undefaulted;
  additionalProperties?: true;
}
