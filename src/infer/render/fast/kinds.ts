import type { Indexable, IsWeakObject } from "../../../sets/unions.js";
import type { NoStructure } from "../../keywords/absence.js";
import type { PatternBound } from "../../keywords/pattern-bounds.js";
import type { HasType } from "../../keywords/presence.js";
import type { ImpliedKinds, TypeNames } from "../../keywords/type.js";
import type { ArrayLength, LengthsWithin } from "../../solve/items.js";
import type { SolvedType } from "../solved.js";
import type { FastObjectType } from "./object.js";
import type { SchemaType } from "./schema.js";
import type { PlainItems, PrimitiveListShape, Unbounded, VisibleShape } from "./shapes.js";

/** The type of a schema whose keywords each bear on one kind of value. */
export type KindwiseType<Schema extends Indexable, Scope extends Indexable> =
  Schema extends HasType ? TypeOfEachName<NamesOrAny<Schema["type"]>, Schema, Scope>
  : "type" extends keyof Schema ? SolvedType<Schema, Scope>
  : UntypedType<Schema, Scope>;

/** A `type` that is `never` has been overridden. */
type NamesOrAny<Type> = Type | 0 extends 0 ? "any" : TypeNames<Type>;

type UntypedType<Schema extends Indexable, Scope extends Indexable> =
  Scope["settings"]["impliesTypes"] extends true ?
    ImpliedKinds<keyof Schema> extends never ? unknown
    : true extends IsWeakObject<Schema> ? SolvedType<Schema, Scope>
    : TypeOfEachName<ImpliedKinds<keyof Schema>, Schema, Scope>
  : Schema extends NoStructure ? unknown
  : Schema extends VisibleShape ?
    number | boolean | null | TypeOfEachName<"string" | "object" | "array", Schema, Scope>
  : SolvedType<Schema, Scope>;

type TypeOfEachName<Names, Schema extends Indexable, Scope extends Indexable> =
  Names extends "object" ? FastObjectType<Schema, Scope>
  : Names extends "array" ? FastArrayType<Schema, Scope>
  : Names | Scope["settings"]["precise"] extends "string" | true ? PatternBound<Schema["pattern"]>
  : TypesByName[Names & string];

type FastArrayType<Schema extends Indexable, Scope extends Indexable> =
  Schema extends PlainItems ?
    HasAnyLength<Schema, Scope["settings"]["boundsArrays"]> extends false ?
      SolvedType<Schema, Scope, "array">
    : "items" extends keyof Schema ? ListType<Schema, Scope>
    : unknown[]
  : SolvedType<Schema, Scope, "array">;

/** Whether the bounds leave no trace in the type. */
type HasAnyLength<Schema, Bounded> =
  Schema extends Unbounded ? true
  : ArrayLength<0, true> extends LengthsWithin<never, Schema, Bounded> ? true
  : false;

/** No shape can refuse a `prefixItems` that is `never`. */
export type ListType<Schema extends Indexable, Scope extends Indexable> =
  "prefixItems" extends keyof Schema ? SolvedType<Schema, Scope, "array">
  : Schema extends PrimitiveListShape ? ListsByName[Schema["items"]["type"]]
  : SchemaType<Schema["items"], Scope>[];

export interface ListsByName {
  string: string[];
  number: number[];
  integer: number[];
  boolean: boolean[];
  null: null[];
  [other: string]: unknown[];
}

export interface TypesByName {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  null: null;
  /** Reached only by a `type` that is `any` or `never`. */
  [other: string]: unknown;
}
