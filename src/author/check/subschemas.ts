import type { Indexable } from "../../sets/unions.js";
import type { ListKeyword, NamedKeyword, SingleKeyword } from "../../schema/families.js";
import type { IdentityKeywords } from "../../schema/keywords.js";

// Where subschemas stand, for the search and the report alike.

/** An object, and not an array. */
export interface NonArrayObject extends Indexable {
  flatMap?: never;
}

/** Whether there is nothing to check: a boolean, or a schema whose type is as wide as `JSONSchema`. */
export type IsExemptFromCheck<Schema> =
  Schema extends boolean ? true
  : keyof IdentityKeywords<never> extends keyof Schema ? true
  : false;

/** How a keyword's value holds subschemas. */
export type SubschemaHolding<Keyword, Value, Extension> =
  Keyword extends keyof Extension ? "none"
  : undefined extends Value ? "none"
  : Keyword extends NamedKeyword ? "named"
  : [Keyword, Value] extends [ListKeyword, readonly unknown[]] ? "list"
  : Keyword extends SingleKeyword ? "one"
  : "none";

/** What else may stand among a keyword's subschemas. */
export type NonSchemaMemberOf<Keyword> =
  Keyword extends "union" ? string | number | null | undefined
  : Keyword extends "dependencies" ? readonly (string | undefined)[] | undefined
  : undefined;
