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
  : Schemas extends HasPrefix ?
    number extends PrefixOf<Schemas>["length"] ?
      never
    : PositionsOf<PrefixOf<Schemas>>
  : never;

type HasPrefix = { prefixItems: readonly unknown[] } | { items: readonly unknown[] };

/** The schema of the item at `Position`, or with `"rest"` of all after the prefix. */
export type ItemSchema<Schema, Position> =
  Position extends DescribedPositions<Schema> ?
    Position extends keyof PrefixOf<Schema> ?
      PrefixOf<Schema>[Position]
    : true
  : Schema extends HasPrefix ?
    // A list of unknown length hides where the prefix ends.
    number extends PrefixOf<Schema>["length"] ? true
    : Schema extends { items: readonly unknown[] } ? SchemaUnder<Schema, "additionalItems">
    : SchemaUnder<Schema, "items">
  : SchemaUnder<Schema, "items">;

type SchemaUnder<Schema, Keyword> = Keyword extends keyof Schema ? Schema[Keyword] : true;

/** The least numbers of items that the schemas ask for. */
export type MinimumLengths<Schemas> =
  Schemas extends { minItems: number } ? KnownCount<Schemas["minItems"]> | MustContain<Schemas>
  : MustContain<Schemas>;

/** A validator for draft 7 takes no notice of `minContains`, and asks for one item. */
type MustContain<Schema> =
  Schema extends { contains: unknown } ?
    0 extends SchemaUnder<Schema, "minContains"> ?
      never
    : 1
  : never;

export type MaximumLengths<Schemas> =
  Schemas extends { maxItems: number } ? KnownCount<Schemas["maxItems"]> : never;

type KnownCount<Count> =
  number extends Count ? never
  : IsUnion<Count> extends true ? never
  : Count;

/** `1` if one of the schemas asks for an item that cannot exist. */
export type MustContainNothing<Schemas> =
  Schemas extends { contains: false } ? MustContain<Schemas> : never;
