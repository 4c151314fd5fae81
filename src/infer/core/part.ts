import type { Enter } from "../references/scope.js";
import type { Fields, IsUnion } from "./sets.js";

/**
 * One schema that applies to a value, with the scope that its references resolve in.
 * A union of parts means that all of them apply.
 *
 * `Exempt` is `"null"` inside a `nullable` schema, where no keyword can refuse `null`.
 * The variance is stated so that the compiler does not spend instantiations on finding it.
 */
export interface Part<in out Schema, in out Scope, in out Exempt> {
  schema: Schema;
  scope: Scope;
  exempt: Exempt;
  /**
   * Pick from these with `Extract`. An intersection can be reduced to `never` too early, from
   * what the compiler assumes about a part that is not yet known.
   */
  keywords: keyof Schema;
  /** `Parts["exists"] extends never` tests for no parts without instantiating each of them. */
  exists: true;
}

/**
 * A part for a subschema that describes another value: a property, an item or a key.
 * A schema that allows everything needs none.
 */
export type Child<Schema, Scope> = true extends Schema ? never : Part<Schema, Scope, never>;

/** A part for a subschema that describes the same value as `Parent`. */
export type Beside<Schema, Parent extends Fields> = Part<
  Schema,
  Parent["scope"],
  Parent["exempt"]
> &
  unknown;

/** The parts that have one of `Keywords`. */
export type Having<Parts extends Fields, Keywords> =
  Extract<Parts["keywords"], Keywords> extends never ? never : EachHaving<Parts, Keywords>;

type EachHaving<Parts extends Fields, Keywords> =
  Parts extends unknown ?
    Extract<Parts["keywords"], Keywords> extends never ?
      never
    : Parts
  : never;

// The engine writes schemas of its own, with keywords that start with `~`.

/** Allows only values of these kinds. */
export interface Only<in out Kinds> {
  "~kinds": Kinds;
}

/** Allows what any member of the union `Schemas` allows. */
export interface Either<in out Schemas> {
  anyOf: Schemas[];
}

interface Anything {
  "~anything": true;
}

/**
 * Brings parts into the form that the keyword files expect: an object, not a union, in its own
 * scope, and without the keywords that its draft ignores.
 */
export type Open<Parts extends Fields> =
  Parts extends unknown ? OpenSchema<Parts["schema"], Parts["scope"], Parts["exempt"]> : never;

type OpenSchema<Schema, Scope extends Fields, Exempt> =
  unknown extends Schema ? Part<Anything, Scope, Exempt>
  : [Schema] extends [false] ? Part<Only<never>, Scope, Exempt>
  : IsUnion<Schema> extends true ? Part<Either<Schema>, Scope, Exempt>
  : Schema extends object ?
    undefined extends Schema[keyof Schema] ?
      InDraft<Definite<Schema>, Enter<Schema, Scope>, Exemption<Schema, Exempt>>
    : keyof Schema & ("$id" | "id" | "$ref" | "nullable" | NewerKeyword) extends never ?
      Part<Schema, Scope, Exempt>
    : InDraft<Schema, Enter<Schema, Scope>, Exemption<Schema, Exempt>>
  : Part<Anything, Scope, Exempt>;

type Exemption<Schema, Exempt> = true extends Schema["nullable" & keyof Schema] ? "null" : Exempt;

/** Leaves out the keywords that may be absent, as in `JSONSchema` itself, and those that rest on them. */
type Definite<Schema> = Omit<Schema, Uncertain<Schema, keyof Schema>>;

type Uncertain<Schema, Keywords extends keyof Schema> =
  Keywords extends "default" ? never
  : undefined extends Schema[Keywords] ?
    Keywords | ([Schema[Keywords]] extends [undefined] ? never : Resting<Keywords>)
  : never;

type Resting<Keyword> =
  | "unevaluatedProperties"
  | "unevaluatedItems"
  | (Keyword extends "properties" | "patternProperties" ? "additionalProperties" : never)
  | (Keyword extends "prefixItems" ? "items" : never);

type NewerKeyword =
  | "prefixItems"
  | "unevaluatedItems"
  | "unevaluatedProperties"
  | "dependentRequired"
  | "dependentSchemas"
  | "minContains"
  | "$dynamicRef"
  | "$recursiveRef";

/** Up to draft 7, these are all that has an effect beside `$ref`. */
type KeptBesideReference = "$ref" | "readOnly" | "writeOnly" | "format" | `x-${string}`;

type InDraft<Schema, Scope extends Fields, Exempt> =
  Scope["draft"] extends 4 | 7 ?
    Schema extends { $ref: string } ?
      Without<Schema, Exclude<keyof Schema, KeptBesideReference>, Scope, Exempt>
    : Without<Schema, keyof Schema & NewerKeyword, Scope, Exempt>
  : Scope["draft"] extends 2019 ?
    Without<Schema, keyof Schema & ("prefixItems" | "$dynamicRef"), Scope, Exempt>
  : Part<Schema, Scope, Exempt>;

type Without<Schema, Ignored extends PropertyKey, Scope, Exempt> =
  [Ignored] extends [never] ? Part<Schema, Scope, Exempt>
  : Part<Omit<Schema, Ignored>, Scope, Exempt>;
