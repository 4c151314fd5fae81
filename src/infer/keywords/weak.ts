import type { Keywords } from "../../schema/keywords.js";
import type { AnyList, IsWeakList } from "../../sets/lists.js";
import type { Indexable, IsUnion, IsWeakObject } from "../../sets/unions.js";

// Code that computes a schema weakens its keywords: one may be absent, or have several values, or
// be `never`, which is how the compiler types what a generic spread overrides. This file tells a
// weak schema. `variants.ts` and `definite.ts` restate one, so that the solver never meets it.

/** The keywords that hold subschemas, or lists of names, by name. */
export type TableKeyword =
  "properties" | "patternProperties" | "dependencies" | "dependentRequired" | "dependentSchemas";

/** The keywords that hold a list of subschemas. */
export type SequenceKeyword = "allOf" | "anyOf" | "oneOf" | "union" | "prefixItems" | "items";

/** The keywords whose readers expect one value. Those of the others take a union as it is. */
export type CompoundKeyword = TableKeyword | SequenceKeyword | "keys";

/**
 * `true` if a schema has to be restated, and otherwise `never`. `Searched` are the keywords
 * whose values have to be looked into.
 */
export type Weakness<Schema extends Indexable, Searched> =
  IsWeakObject<Schema> | WeakValues<keyof Schema & Searched, Schema>;

type WeakValues<Keyword extends PropertyKey, Schema extends Indexable> =
  Keyword extends "properties" ? MayVary<Schema["properties"]>
  : Keyword extends TableKeyword ? IsWeakObject<Schema[Keyword]>
  : Keyword extends "items" ? IsWeakIfList<Schema["items"]>
  : Keyword extends SequenceKeyword ? IsWeakList<Schema[Keyword]>
  : Keyword extends "keys" ? Extract<IsUnion<Schema["keys"]> | IsUnion<Schema["type"]>, true>
  : IsUnion<Schema[Keyword]> & true;

type IsWeakIfList<Items, Whole = Items> = Items extends AnyList ? IsWeakList<Items, Whole> : never;

/** `IsWeakObject`, less the search for `never`, which the readers of a property take for any schema. */
type MayVary<Properties, Whole = Properties> =
  Properties extends unknown ?
    Whole | (Properties[keyof Properties] & undefined) extends Properties ?
      never
    : true
  : never;

/** A schema with every keyword is as wide as `JSONSchema`. */
export type IsWide<Schema> = keyof Keywords<never> extends keyof Schema ? true : false;

/** Distributes over the schemas and the keywords. */
export type HasSeveralValues<Schemas, Keywords> =
  Schemas extends unknown ?
    Keywords extends keyof Schemas ?
      IsUnion<Schemas[Keywords]>
    : never
  : never;
