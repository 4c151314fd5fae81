import type { Alike, Fields } from "../../sets/unions.js";
import type { ResolveUri, WithoutFragment } from "./uri.js";

/** What surrounds every document: the one that the user passed, and the options. */
export interface Outside<in out Document, in out Options> {
  base: "";
  draft: "unstated";
  outside: Outside<Document, Options>;
  /** Whether the options leave the common shapes as the fast path renders them. */
  plain: Options extends Reshaping ? false : true;
  document: Document;
  options: Options;
}

type Reshaping =
  | { deserialize: readonly unknown[] }
  | { extraProperties: "typed" | "omit" }
  | { impliedTypes: true }
  | { arrayBounds: true }
  | { direction: string };

/**
 * The inside of a schema resource: what `#` means there, and which draft applies.
 * The members of an interface cost nothing until they are read, and then only once.
 */
export interface Scope<in out Resource, in out Outer extends Fields> {
  resource: Resource;
  base: ResolveUri<Outer["base"], WithoutFragment<IdOf<Resource, DraftIn<Resource, Outer>>>>;
  draft: DraftIn<Resource, Outer>;
  outside: Outer["outside"];
  options: Outer["options"];
  plain: Outer["plain"];
}

type DraftIn<Resource, Outer extends Fields> =
  Resource extends { $schema: infer Uri } ? DraftOf<Uri> : Outer["draft"];

/** Drafts 6 and 7 differ in nothing that matters here. */
type DraftOf<Uri> =
  Uri extends `${string}/draft-04/${string}` ? 4
  : Uri extends `${string}/draft-0${6 | 7}/${string}` ? 7
  : Uri extends `${string}/2019-09/${string}` ? 2019
  : Uri extends `${string}/2020-12/${string}` ? 2020
  : "unstated";

/** A schema's identifier, or `""`. */
export type IdOf<Schema, Draft> =
  Schema extends { $id: string } ? Schema["$id"]
  : Schema extends { id: string } ?
    Draft extends 4 | "unstated" ?
      Schema["id"]
    : ""
  : "";

/** Whether a subschema has an identifier that gives it a base URI of its own. */
export type StartsResource<Schema, Draft> =
  IdOf<Schema, Draft> extends "" | `#${string}` ? false
  : [Schema, Draft] extends [{ $ref: string }, 4 | 7] ? false
  : true;

/** The scope inside `Schema`. Entering a resource from its own scope changes nothing. */
export type Enter<Schema, Outer extends Fields> =
  keyof Schema & ("$id" | "id") extends never ? Outer
  : StartsResource<Schema, Outer["draft"]> extends false ? Outer
  : Alike<Schema, Outer["resource"]> extends true ? Outer
  : Scope<Schema, Outer>;
