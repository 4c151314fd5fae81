import type { Indexable } from "../../../sets/unions.js";
import type { PatternBound } from "../../keywords/pattern-bounds.js";
import type { HasType } from "../../keywords/presence.js";
import type { ImpliedKinds, TypeNames } from "../../keywords/type.js";
import type { SolvedType } from "../solved.js";
import type { FastObjectType } from "./object.js";
import type { SchemaType } from "./schema.js";
import type { NoStructure, PlainItems, VisibleShape } from "./shapes.js";

/** The type of a schema whose keywords each bear on one kind of value. */
export type KindwiseType<Schema extends Indexable, Scope extends Indexable> =
  Schema extends HasType ? TypeOfEachName<TypeNames<Schema["type"]>, Schema, Scope>
  : "type" extends keyof Schema ? SolvedType<Schema, Scope>
  : UntypedType<Schema, Scope>;

type UntypedType<Schema extends Indexable, Scope extends Indexable> =
  Scope["settings"]["impliesTypes"] extends true ?
    ImpliedKinds<keyof Schema> extends never ?
      unknown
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
    "minItems" | true extends keyof Schema | Scope["settings"]["boundsArrays"] ?
      SolvedType<Schema, Scope, "array">
    : "items" extends keyof Schema ? SchemaType<Schema["items"], Scope>[]
    : unknown[]
  : SolvedType<Schema, Scope, "array">;

export interface TypesByName {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  null: null;
  /** Reached only by a `type` that is `any`. */
  [other: string]: unknown;
}
