import type { Alike, Indexable } from "../../sets/unions.js";
import type { Scope } from "./scope.js";

// `typeof-schema declare` resolves each reference to another file, and writes its type as the text
// and a link. So a reference finds its target from anywhere, and no list of files is searched.

/**
 * Users commit declarations that spell this out, which the compiler could not do for an interface.
 * No plain string has a member in common with it.
 */
export type FileLink<out Document = unknown, out Reference = string> = {
  readonly "~link"?: readonly [Document, Reference];
};

/** The scope of a linked file. One that leads back to the user's document gets its models again. */
export type FileScope<Document, Around extends Indexable> = ScopeFrom<
  "home" extends keyof Around ? Around["home"] : Around,
  Document
>;

type ScopeFrom<Home extends Indexable, Document> =
  Alike<Document, Home["document"]> extends true ? Scope<Document, Home>
  : Scope<Document, OutsideOtherFile<Home>>;

interface OutsideOtherFile<in out Home extends Indexable> {
  home: Home;
  base: "";
  draft: Home["draft"];
  outside: OutsideOtherFile<Home>;
  document: Home["document"];
  settings: SettingsInOtherFile<Home["settings"]>;
}

/** There, `#/components/schemas/Pet` is not the model `Pet` of the user's description. */
type SettingsInOtherFile<Settings> = {
  [Name in keyof Settings]: Name extends "openApi" ? WithoutModels<Settings[Name]> : Settings[Name];
};

type WithoutModels<OpenApi> =
  OpenApi extends { prefix: infer Prefix } ? { prefix: Prefix; schemas: Record<never, never> }
  : never;

/** What `Reference` led to, in a form that can be read outside the scope of its file. */
export type OutOfFile<Found, Reference> =
  Reference extends FileLink<infer Document> ? LinkedTo<Found, Document> : Found;

/** Makes a link of each reference. Those under an `$id` do not depend on the file. */
type LinkedTo<Node, Document> =
  Node extends readonly (string | number)[] | { $id: string } ? Node
  : Node extends object ?
    {
      [Key in keyof Node]: Key extends "$ref" ? AsLink<Node[Key], Document>
      : LinkedTo<Node[Key], Document>;
    }
  : Node;

type AsLink<Reference, Document> =
  Reference extends FileLink | `${string}://${string}` ? Reference
  : Reference extends string ? string & FileLink<Document, Reference>
  : LinkedTo<Reference, Document>;
