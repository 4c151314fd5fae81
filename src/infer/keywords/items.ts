import type { Child } from "../core/part.js";
import type { Fields, PositionsOf } from "../../sets/unions.js";

/** The keywords that give an array a shape. */
export type ArrayKeyword =
  "items" | "prefixItems" | "minItems" | "maxItems" | "contains" | "~after" | "~except";

/** Applies `Schema` to the items that are not at one of `Positions`. */
export interface After<in out Positions, in out Schema> {
  "~after": Positions;
  items: Schema;
}

/** The list of schemas for the leading items, in either spelling. */
type Prefix<Schema> =
  Schema extends { prefixItems: readonly unknown[] } ? Schema["prefixItems"]
  : Schema extends { items: readonly unknown[] } ? Schema["items"]
  : [];

/** The schema of the items that follow the prefix. A list of unknown length hides where that is. */
type Following<Schema> =
  number extends Prefix<Schema>["length"] ? true
  : Schema extends { items: infer Items } ?
    Items extends readonly unknown[] ?
      Schema extends { additionalItems: infer Additional } ?
        Additional
      : true
    : Items
  : true;

/** The positions that the schemas describe one by one. */
export type Positions<Schemas> =
  Schemas extends { "~after": infer Passed } ? Passed : PositionsOf<Prefix<Schemas>>;

/** The parts that apply to the item at `Position`, or with `"rest"` to all after the prefixes. */
export type ItemParts<Parts extends Fields, Position> =
  Parts extends unknown ?
    Position extends Positions<Parts["schema"]> ?
      Child<Entry<Prefix<Parts["schema"]>, Position>, Parts["scope"]>
    : Child<Following<Parts["schema"]>, Parts["scope"]>
  : never;

type Entry<List, Position> = Position extends keyof List ? List[Position] : true;
