import type { Cached, Indexable } from "../../sets/unions.js";
import type { ReferenceSchema } from "../keywords/synthetic.js";
import type { IsWide } from "../keywords/weak.js";
import type { Reachable } from "../references/reach.js";
import type { Alternatives } from "../solve/alternatives.js";
import type { PropertyParts } from "../solve/properties.js";
import type { ViableKinds } from "../solve/viability.js";
import type {
  ConditionalShape,
  UnmarkedProperties,
  UnmarkedReferenceShape,
  UnmarkedShape,
} from "./fast/shapes.js";

/** `true` if the `direction` option may leave out one of these properties. */
export type MayHideAny<Properties, Scope extends Indexable> =
  Properties extends UnmarkedProperties ? never
  : Scope["settings"]["hidden"] extends never ? never
  : MayHide<Properties[keyof Properties], Scope>;

type MayHide<Schemas, Scope extends Indexable> =
  Schemas extends UnmarkedShape ? never
  : Schemas extends true ? never
  : // Many properties share a target, and so one call.
  Schemas extends UnmarkedReferenceShape ?
    Cached<MayReachMark<ReferenceSchema<Schemas["$ref"]>, Scope>, Scope>
  : MayReachMark<Schemas, Scope>;

type MayReachMark<Schema, Scope extends Indexable> =
  Scope extends unknown ? MayBeMarked<Reachable<Schema, Scope>, Scope["settings"]["hidden"]>
  : never;

type MayBeMarked<Schemas, Mark> =
  Schemas extends Mark ? true
  : Schemas extends ConditionalShape | null ? true
  : HasWeakMark<Schemas, Mark>;

/** `true` if the mark may or may not be there, as with `readOnly: boolean`. */
type HasWeakMark<Schemas, Mark> =
  Schemas extends Mark ? never
  : true extends Schemas[keyof Schemas & keyof Mark] ?
    IsWide<Schemas> extends true ?
      never
    : true
  : never;

/** The properties among `Names` that it may leave out. */
export type MarkedNames<Rules extends Indexable, Names extends string> =
  Rules["parts"]["properties"] extends UnmarkedProperties ?
    NamesThatMayHide<Rules, Exclude<Names, Rules["spared"]>>
  : NamesThatMayHide<Rules, Names>;

type NamesThatMayHide<Rules extends Indexable, Names extends string> =
  Names extends unknown ?
    true extends MayHidePart<PropertyParts<Rules, Names>> ?
      Names
    : never
  : never;

/** Those that it does leave out: the ones marked in every alternative but `null`. */
export type HiddenNames<Rules extends Indexable, Names extends string> =
  Names extends unknown ?
    true extends IsMarked<Alternatives<PropertyParts<Rules, Names>, false>> ?
      false extends IsMarked<Alternatives<PropertyParts<Rules, Names>, false>> ?
        never
      : Names
    : never
  : never;

/** Those that it leaves out of some variant of a weak schema. */
export type MaybeHiddenNames<Rules extends Indexable, Names extends string, Mark> =
  Names extends unknown ?

      | Extract<PropertyParts<Rules, Names>["schema"], Mark>
      | HasWeakMark<
          Alternatives<PropertyParts<Rules, Names>, false>["parts"]["schema"],
          Mark
        > extends never ?
      never
    : Names
  : never;

type MayHidePart<Parts extends Indexable> =
  Parts extends unknown ? MayHide<Parts["schema"], Parts["scope"]> : never;

type IsMarked<Each extends Indexable> =
  Each extends unknown ?
    Extract<Each["parts"]["schema"], Each["parts"]["scope"]["settings"]["hidden"]> extends never ?
      ViableKinds<Each["parts"], false> extends "null" ?
        never
      : false
    : true
  : never;
