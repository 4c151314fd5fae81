import type { Cached, Indexable } from "../../sets/unions.js";
import type { KindsAmong } from "../keywords/type.js";
import type { IsInhabited } from "./alternatives.js";
import type { ArrayLengths } from "./items.js";
import type { IsOneSchema } from "./part.js";
import type { DeclaredParts, IsOneOwner, ObjectRules, PropertyParts } from "./properties.js";
import type { IsListed, ListedValues } from "./values.js";

/**
 * The kinds of value that may satisfy all the parts. This reads schemas one level down at most,
 * and never a child's type, so it is safe on recursive schemas.
 */
export type ViableKinds<Parts extends Indexable, Deep> =
  IsListed<Parts> extends true ? KindsAmong<ListedValues<Parts, keyof Parts["kinds"]>>
  : Deep extends false ? keyof Parts["kinds"]
  : "demanding" extends Parts["roles"] ?
    ImpossibleObject<Parts> | ImpossibleArray<Parts> extends never ?
      keyof Parts["kinds"]
    : Exclude<keyof Parts["kinds"], ImpossibleObject<Parts> | ImpossibleArray<Parts>>
  : keyof Parts["kinds"];

type ImpossibleObject<Parts extends Indexable> =
  "object" extends keyof Parts["kinds"] ?
    true extends HasImpossibleProperty<ObjectRules<Parts["ofObject"]>> ?
      "object"
    : never
  : never;

type ImpossibleArray<Parts extends Indexable> =
  "counted" extends Parts["roles"] ?
    ArrayLengths<Parts["ofArray"]>["open"] extends never ?
      "array"
    : never
  : never;

/** Distributes over the names. */
export type HasImpossibleProperty<
  Rules extends Indexable,
  Names extends string = Rules["doubtful"],
> =
  Names extends Rules["spared"] ? Cached<IsImpossibleFor<Rules["owners"][Names], Names>, Rules>
  : Cached<IsImpossible<PropertyParts<Rules, Names>>, Rules>;

/** Many alternatives have the same owners for a name, and so share this call. */
type IsImpossibleFor<Owners extends Indexable, Name extends string> =
  IsOneOwner<Owners> | Owners["declaresNoFalse"] extends true ? false
  : IsImpossible<DeclaredParts<Owners, Name>>;

/** Whether a child's parts contradict each other. A schema that stands alone is taken on trust. */
export type IsImpossible<Parts extends Indexable> =
  Parts["exists"] extends never ? false
  : Parts["schema"] extends false ?
    false extends Parts["schema"] ?
      true
    : false
  : IsOneSchema<Parts> extends true ? false
  : IsInhabited<Parts> extends true ? false
  : true;
