import type { ListedValues, ListsValues } from "../keywords/enum.js";
import type { Shapes } from "../keywords/lengths.js";
import type { ObjectRules, PropertyParts } from "../keywords/properties.js";
import type { DeclaredKinds, KindOf } from "../keywords/type.js";
import type { Inhabited } from "./alternatives.js";
import type { Fields, IsUnion } from "../../sets/unions.js";

/**
 * The kinds of value that may satisfy all the parts. This reads schemas one level down at most,
 * and never a child's type, so it is safe on recursive schemas.
 */
export type ViableKinds<Parts extends Fields, Deep> =
  ListsValues<Parts> extends true ? KindOf<ListedValues<Parts, DeclaredKinds<Parts>>>
  : Deep extends true ? Shaped<DeclaredKinds<Parts>, Parts>
  : DeclaredKinds<Parts>;

type Shaped<Kinds, Parts extends Fields> =
  Kinds extends "object" ?
    "required" extends Parts["keywords"] ?
      Satisfiable<ObjectRules<Parts["ofObject"]>>
    : Kinds
  : Kinds extends "array" ?
    Extract<Parts["keywords"], "minItems" | "contains"> extends never ? Kinds
    : [Shapes<Parts["ofArray"]>] extends [never] ? never
    : Kinds
  : Kinds;

type Satisfiable<Rules extends Fields> =
  true extends AnyImpossible<Rules, Exclude<Rules["required"], Rules["direct"]>> ? never : "object";

type AnyImpossible<Rules extends Fields, Names extends string> =
  Names extends unknown ? Impossible<PropertyParts<Rules, Names>> : never;

/** Whether a child's parts contradict each other. A schema that stands alone is taken on trust. */
export type Impossible<Parts extends Fields> =
  Parts["exists"] extends never ? false
  : Parts["schema"] extends false ? true
  : IsUnion<Parts> extends false ? false
  : Inhabited<Parts> extends true ? false
  : true;
