import type { Flattened, IsIntersection } from "../sets/unions.js";

/**
 * Ties a schema to a TypeScript type, as one member of an intersection. It exists only in types.
 * The key is a symbol that any declaration file can name, and that no index signature binds.
 */
export type Describing<Description> = { readonly [Symbol.species]: Description };

export type DescriptionKey = typeof Symbol.species;

/**
 * `Schema`, which `precise` reads as `Type`. `Conversions` are those that `Type` assumes.
 * The tie holds in an intersection of just these two members, which no changed copy is.
 */
export type SchemaFor<Schema, Type, Conversions> =
  Schema extends object ? Undescribed<Schema> & Describing<{ type: Type; conversions: Conversions }>
  : Schema;

/** The keywords of a schema, as one object type. */
type Undescribed<Schema> =
  DescriptionKey extends keyof Schema ? Omit<Schema, DescriptionKey>
  : IsIntersection<Schema> extends true ? Flattened<Schema>
  : Schema;

/** A schema that is made at run time, and that is read as `Type` under any options. */
export type SchemaOf<Type> = { readonly $schema?: string } & Describing<{
  type: Type;
  always: true;
}>;
