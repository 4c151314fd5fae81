import type { Indexable, IsUnion, NamesOf, PositionsOf } from "../../sets/unions.js";
import type { Except, ObjectWith } from "../keywords/synthetic.js";
import type { IsInhabited } from "./alternatives.js";
import type { ItemParts } from "./items.js";
import type { Part } from "./part.js";
import type { PropertyParts } from "./properties.js";

// `not` may refuse one whole object or tuple. A type can leave that value out only if the others
// differ from it in a single member. Each type here gives a part that narrows that member, or
// "nothing left" if no other value exists.

export type TupleExclusions<Parts extends Indexable, Length> = ExcludeTuples<
  Extract<Parts["excluded"], readonly unknown[] & { length: Length }>,
  Parts
>;

type ExcludeTuples<Values extends Indexable, Parts extends Indexable> =
  Values extends unknown ?
    NarrowItem<Values, ItemsThatCanDiffer<Values, PositionsOf<Values>, Parts>, Parts["scope"]>
  : never;

type ItemsThatCanDiffer<
  Value extends Indexable,
  Positions extends PropertyKey,
  Parts extends Indexable,
> =
  Positions extends unknown ?
    CanDiffer<ItemParts<Parts, Positions>, Value[Positions]> extends true ?
      Positions
    : never
  : never;

type NarrowItem<Value, Free, Scope> =
  [Free] extends [never] ? "nothing left"
  : IsUnion<Free> extends true ? never
  : Part<
      {
        items: {
          [Position in keyof Value]: Position extends Free ? Except<Value[Position]> : true;
        };
      },
      Scope,
      never
    >;

/** For a closed object whose keys are `Names`. */
export type ObjectExclusions<
  Parts extends Indexable,
  Rules extends Indexable,
  Names extends string,
> = ExcludeObjects<Exclude<Extract<Parts["excluded"], object>, readonly unknown[]>, Rules, Names>;

type ExcludeObjects<Values extends Indexable, Rules extends Indexable, Names extends string> =
  Values extends unknown ?
    [NamesOf<Values>] extends [Names] ?
      NarrowProperty<Values, PropertiesThatCanDiffer<Values, Names, Rules>, Rules["parts"]["scope"]>
    : never
  : never;

type PropertiesThatCanDiffer<
  Value extends Indexable,
  Names extends string,
  Rules extends Indexable,
> =
  Names extends Rules["required"] & NamesOf<Value> ?
    CanDiffer<PropertyParts<Rules, Names>, Value[Names]> extends true ?
      Names
    : never
  : Names;

type NarrowProperty<Value extends Indexable, Free extends string, Scope> =
  [Free] extends [never] ? "nothing left"
  : IsUnion<Free> extends true ? never
  : Free extends NamesOf<Value> ? Part<ObjectWith<Free, Except<Value[Free]>, never>, Scope, never>
  : never;

type CanDiffer<Parts extends Indexable, Value> =
  Parts["exists"] extends never ? true
  : IsInhabited<Parts | Part<Except<Value>, Parts["scope"], never>>;
