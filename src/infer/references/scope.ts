import type { Indexable, IsUnion } from "../../sets/unions.js";
import type { ResolveUri, WithoutFragment } from "./uri.js";

/** What surrounds every document: the one that the user passed, and the settings. */
export interface Outside<in out Document, in out Settings extends Indexable> {
  base: "";
  draft: Settings["draft"];
  outside: Outside<Document, Settings>;
  document: Document;
  settings: Settings;
}

/**
 * The inside of a schema resource: what `#` means there, and which draft applies.
 * The members of an interface cost nothing until they are read, and then only once.
 */
export interface Scope<in out Resource, in out Outer extends Indexable> {
  resource: Resource;
  base: ResolveUri<Outer["base"], WithoutFragment<IdOf<Resource, this["draft"]>>>;
  draft: "$schema" extends keyof Resource ? OneDraft<DraftOf<Resource["$schema"], Outer["draft"]>>
  : Outer["draft"];
  outside: Outer["outside"];
  settings: Outer["settings"];
  /** The settings that many schemas ask for, a step nearer. */
  converts: Outer["settings"]["converts"];
  inconvertible: Outer["settings"]["inconvertible"];
  plainStruct: Outer["settings"]["plainStruct"];
  oneValueKeywords: Outer["settings"]["oneValueKeywords"];
  hasModels: Outer["settings"]["hasModels"];
}

/** A schema, and the scope that it stands in. */
export interface Located<in out Schema, in out Within> {
  schema: Schema;
  scope: Within;
  /** `Found["exists"] extends never` is the cheapest test for none. */
  exists: true;
}

type OneDraft<Drafts> = IsUnion<Drafts> extends true ? "several" : Drafts;

/** Drafts 6 and 7 differ in nothing that matters here. */
type DraftOf<Uri, IfAbsent> =
  Uri extends undefined ? IfAbsent
  : Uri extends `${string}/draft-0${6 | 7}/${string}` ? 7
  : Uri extends `${string}/2020-12/${string}` ? 2020
  : Uri extends `${string}/draft-04/${string}` ? 4
  : Uri extends `${string}/2019-09/${string}` ? 2019
  : "unstated";

export type Identified = { $id: string } | { id: string };

/** The identifier by which a reference may name a schema, or `""`. */
export type IdOf<Schema, Draft> =
  Schema extends { $id: string } ? Schema["$id"]
  : Schema extends { id: string } ?
    Draft extends 4 | "unstated" ?
      Schema["id"]
    : ""
  : "";

/** Whether a subschema has a URI of its own. */
export type HasAddress<Schema, Draft> =
  IdOf<Schema, Draft> extends "" | `#${string}` ? false
  : Schema extends { $ref: string } ?
    Draft extends 4 | 7 ?
      false
    : true
  : true;

/** Whether `#` inside a subschema means that subschema. Outside draft 4, `id` is only a label. */
export type StartsResource<Schema, Draft> =
  Schema extends { $id: string } ? HasAddress<Schema, Draft>
  : Draft extends 4 ? HasAddress<Schema, Draft>
  : false;

/** The scope inside `Schema`. Entering a resource from its own scope changes nothing. */
export type ScopeInside<Schema, Outer extends Indexable> =
  Schema extends Identified ?
    Schema extends AnchoredById ? Outer
    : Outer["resource"] extends Schema ?
      Schema extends Outer["resource"] ?
        Outer
      : EnterOther<Schema, Outer>
    : EnterOther<Schema, Outer>
  : Outer;

type EnterOther<Schema, Outer extends Indexable> =
  StartsResource<Schema, Outer["draft"]> extends true ? Scope<Schema, Outer>
  : Schema extends LabelledContainer ?
    Outer["draft"] extends "unstated" ?
      LabelledScope<Schema, Outer extends Labelled ? Outer["around"] : Outer>
    : Outer
  : Outer;

type LabelledContainer = { id: string } & (
  { definitions: object } | { $defs: object } | { properties: object }
);

/** The scope `Around`, under an `id` that may have been meant as draft 4's. */
type LabelledScope<Label, Around extends Indexable> = Around & UnderId<Label, Around>;

interface UnderId<in out Label, in out Around extends Indexable> {
  around: Around;
  label: Scope<Label, Around>;
}

/** A pointer that leads nowhere from the resource is then followed from the `label`. */
export interface Labelled {
  around: Indexable;
  label: Indexable;
}

interface AnchoredById {
  $id: `#${string}`;
}
