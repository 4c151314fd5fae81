import type { Indexable } from "../../sets/unions.js";
import type { Alternatives } from "../solve/alternatives.js";
import type { Part } from "../solve/part.js";
import type { ObjectRules } from "../solve/properties.js";
import type { HasImpossibleProperty } from "../solve/viability.js";
import type { ArrayType } from "./array.js";
import type { MergedObjectType } from "./object.js";
import type { AlternativeTypes } from "./value.js";

/**
 * The doors to the general path. Generic code can leave the fast path waiting for a type parameter,
 * and the compiler then explores all that it leads to, to find its variance. It stops at these,
 * because their variance is stated and the key that opens them is known only with the parts.
 */
interface GeneralPath<in out Parts extends Indexable> {
  value: AlternativeTypes<Alternatives<Parts, true>, []>;
  object: "~variants" extends Parts["opened"]["keywords"] ? this["value"]
  : true extends HasImpossibleProperty<ObjectRules<Parts["opened"]>> ? never
  : MergedObjectType<Parts["opened"]>;
  array: "~variants" extends Parts["opened"]["keywords"] ? this["value"]
  : ArrayType<Parts["opened"]["ofArray"], []>;
  [unknownYet: string]: unknown;
}

/** The type of the values that satisfy all the parts, or only of the objects or arrays among them. */
export type GeneralType<
  Parts extends Indexable,
  Door extends string = "value",
> = GeneralPath<Parts>[Parts["keywords"] | keyof Parts["scope"] extends unknown ? Door : string];

export type SolvedType<Schema, Scope, Door extends string = "value"> = GeneralType<
  Part<Schema, Scope, never>,
  Door
>;
