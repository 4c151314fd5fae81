import type { HighestCount, LowestCount, SmallCount } from "../../sets/counts.js";
import type { IsUnion, PositionsOf } from "../../sets/unions.js";

/** The list of schemas for the leading items, in either spelling. */
type PrefixOf<Schema> =
  Schema extends { prefixItems: readonly unknown[] } ? Schema["prefixItems"]
  : Schema extends { items: readonly unknown[] } ? Schema["items"]
  : [];

/** The positions that the schemas describe one by one. */
export type DescribedPositions<Schemas> =
  unknown extends Schemas ? never
  : Schemas extends { "~after": unknown } ? Schemas["~after"]
  : Schemas extends HasPrefix ? PositionsOf<PrefixOf<Schemas>>
  : never;

type HasPrefix = { prefixItems: readonly unknown[] } | { items: readonly unknown[] };

/** The schema of the item at `Position`, or with `"rest"` of all after the prefix. */
export type ItemSchema<Schema, Position> =
  Position extends DescribedPositions<Schema> ?
    Position extends keyof PrefixOf<Schema> ?
      PrefixOf<Schema>[Position]
    : true
  : Schema extends HasPrefix ?
    | RestOfPrefix<PrefixOf<Schema>>
    | SchemaUnder<
        Schema,
        Schema extends { items: readonly unknown[] } ? "additionalItems" : "items"
      >
  : SchemaUnder<Schema, "items">;

/** A list of unknown length hides where the prefix ends, so its later members may apply anywhere. */
type RestOfPrefix<List extends readonly unknown[]> =
  number extends List["length"] ?
    "0" extends keyof List ?
      MembersAfterPositions<List>
    : true
  : never;

type MembersAfterPositions<List extends readonly unknown[]> =
  List extends readonly [unknown, ...infer Rest] ? MembersAfterPositions<Rest> : List[number];

/** Whether the prefix may be of any length. */
export type HasOpenPrefix<Schema> = number extends PrefixOf<Schema>["length"] ? true : false;

type SchemaUnder<Schema, Keyword> = Keyword extends keyof Schema ? Schema[Keyword] : true;

/** The least numbers of items that the schemas ask for. */
export type MinimumLengths<Schemas> =
  Schemas extends { minItems: number } ? LowerBound<Schemas["minItems"]> | MustContain<Schemas>
  : MustContain<Schemas>;

/** A validator for draft 7 takes no notice of `minContains`, and asks for one item. */
type MustContain<Schema> =
  Schema extends { contains: unknown } ?
    0 extends SchemaUnder<Schema, "minContains"> ?
      never
    : 1
  : never;

export type MaximumLengths<Schemas> =
  Schemas extends { maxItems: number } ? UpperBound<Schemas["maxItems"]> : never;

/** Of several counts, the one that allows the most. */
type LowerBound<Counts> =
  number extends Counts ? never
  : IsUnion<Counts> extends false ? Counts
  : [Counts] extends [SmallCount] ? LowestCount<Counts>
  : never;

type UpperBound<Counts> =
  number extends Counts ? never
  : IsUnion<Counts> extends false ? Counts
  : [Counts] extends [SmallCount] ? HighestCount<Counts>
  : never;

/** `1` if one of the schemas asks for an item that cannot exist. */
export type MustContainNothing<Schemas> =
  Schemas extends { contains: false } ? MustContain<Schemas> : never;
