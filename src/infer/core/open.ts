import type { Enter } from "../references/scope.js";
import type { Either, Only, Part } from "./part.js";
import type { Fields, IsUnion } from "../../sets/unions.js";

interface Anything {
  "~anything": true;
}

/**
 * Brings a part into the form that the keyword files expect: an object, not a union, in its own
 * scope, and without the keywords that its draft ignores.
 */
export type Opened<Raw extends Fields> = Open<Raw["schema"], Raw["scope"], Raw["exempt"]>;

type Open<Schema, Scope extends Fields, Exempt> =
  unknown extends Schema ? Part<Anything, Scope, Exempt>
  : IsUnion<Schema> extends true ? Part<Either<Schema>, Scope, Exempt>
  : [Schema] extends [false] ? Part<Only<never>, Scope, Exempt>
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
