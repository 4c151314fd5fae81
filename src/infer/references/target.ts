import type { Indexable, IsUnion, Opaque, OrElse } from "../../sets/unions.js";
import type { FileLink, FileScope } from "./files.js";
import type { EscapedText, FollowPointer, LocatedIfSchema, PercentDecode } from "./pointer.js";
import type { AnchorCandidates, DocumentScopes, WithEmbedded } from "./resources.js";
import type { IdOf, Located, Scope } from "./scope.js";
import type { ResolveUri } from "./uri.js";

/** Stands in for a schema that cannot be found, and so may allow or refuse anything. */
export interface Unresolved {
  "~unresolved": true;
}

/** Where a `$ref` leads. */
export type ReferenceTarget<Reference, From extends Indexable> = Opaque<
  OrUnresolved<Locate<Reference, From>, From>
>;

type OrUnresolved<Found extends Indexable, From> =
  Found["exists"] extends never ? Located<Unresolved, From>
  : IsUnion<Found["scope"]> extends true ? Located<Unresolved, From>
  : Found;

/** Like `ReferenceTarget`, but `never` for a dead reference. Most name a definition, which takes no search. */
export type Locate<Reference, From extends Indexable> =
  Reference extends IntricatePointer ? LocateUri<Reference, From>
  : Reference extends `#/definitions/${infer Name}` ?
    LocatedIfSchema<From["resource"]["definitions"][Name], From>
  : Reference extends `#/$defs/${infer Name}` ?
    LocatedIfSchema<From["resource"]["$defs"][Name], From>
  : Reference extends `#/components/schemas/${infer Name}` ?
    LocatedIfSchema<From["resource"]["components"]["schemas"][Name], From>
  : LocateUri<Reference, From>;

/** A pointer with an escape, or one that goes on into a definition. */
type IntricatePointer =
  EscapedText | `#/${"definitions" | "$defs" | "components/schemas"}/${string}/${string}`;

type LocateUri<Reference, From extends Indexable> =
  Reference extends `#${infer Fragment}` ? LocateFragment<From, Fragment>
  : Reference extends FileLink ? Opaque<LocateLink<NonNullable<Reference["~link"]>, From>>
  : Reference extends `${infer Address}#${infer Fragment}` ?
    LocateFragment<ScopeAt<Address, From>, Fragment>
  : string extends Reference ? never
  : LocateFragment<ScopeAt<Reference, From>, "">;

type LocateLink<Link extends Indexable, From extends Indexable> =
  unknown extends Link[0] ? never
  : Link[1] extends `#${infer Fragment}` ?
    LocateFragment<FileScope<Link[0], From["outside"]>, Fragment>
  : never;

type LocateFragment<Within extends Indexable, Fragment> =
  Within extends unknown ?
    Fragment extends "" ? Located<Within["resource"], Within>
    : // Ajv reads `#/` as the root, and schemas rely on that.
    Fragment extends "/" ?
      OrElse<FollowPointer<"", Within["resource"], Within>, Located<Within["resource"], Within>>
    : Fragment extends `/${infer Path}` ? FollowPointer<Path, Within["resource"], Within>
    : LocatedIfAny<
        WithAnchor<AnchorCandidates<Within>, PercentDecode<Fragment>, Within["draft"]>,
        Within
      >
  : never;

type LocatedIfAny<Schema, Within> = [Schema] extends [never] ? never : Located<Schema, Within>;

type WithAnchor<Schemas, Name extends string, Draft> =
  Schemas extends { $anchor: Name } | { $dynamicAnchor: Name } ? Schemas
  : IdOf<Schemas, Draft> extends `${string}#${Name}` ? Schemas
  : never;

type ScopeAt<Address, From extends Indexable> = FindScope<
  ResolveUri<From["base"], Address>,
  Address,
  From,
  DocumentScopes<From["outside"]>
>;

/** Tries the cheap places first. Last, a document may be named exactly as its `$id` is written. */
type FindScope<Uri, Address, From extends Indexable, Known extends Indexable> =
  string extends Uri ? never
  : Uri extends From["base"] ? From
  : Uri extends Known["base"] ? WithBase<Known, Uri>
  : OrElse<WithBase<WithEmbedded<Known>, Uri>, WithBase<Known, Address>>;

type WithBase<Scopes extends Indexable, Uri> =
  Scopes extends unknown ?
    Scopes["base"] extends Uri ?
      Scopes
    : never
  : never;

/**
 * Where a `$dynamicRef` leads. The outermost resource with the anchor wins. The user's document is
 * outermost on every path; between other resources it depends on the path taken.
 */
export type DynamicTarget<Reference, From extends Indexable> =
  Reference extends `${string}#${infer Name}` ?
    ReferenceTarget<Reference, From>["schema"] extends { $dynamicAnchor: Name } ?
      OrUnresolved<
        OrElse<DynamicAnchors<OutermostScope<From>, Name>, DynamicAnchors<AllScopes<From>, Name>>,
        From
      >
    : ReferenceTarget<Reference, From>
  : ReferenceTarget<Reference, From>;

type DynamicAnchors<Scopes extends Indexable, Name> =
  Scopes extends unknown ?
    LocatedIfAny<Extract<AnchorCandidates<Scopes>, { $dynamicAnchor: Name }>, Scopes>
  : never;

/** Where `$recursiveRef: "#"` leads, by the same reasoning. */
export type RecursiveTarget<From extends Indexable> =
  From["resource"] extends { $recursiveAnchor: true } ?
    OrUnresolved<
      OrElse<RecursiveAnchors<OutermostScope<From>>, RecursiveAnchors<AllScopes<From>>>,
      From
    >
  : ReferenceTarget<"#", From>;

type RecursiveAnchors<Scopes extends Indexable> =
  Scopes extends unknown ?
    LocatedIfAny<Extract<Scopes["resource"], { $recursiveAnchor: true }>, Scopes>
  : never;

type OutermostScope<From extends Indexable> = Scope<From["outside"]["document"], From["outside"]> &
  unknown;

type AllScopes<From extends Indexable> = WithEmbedded<DocumentScopes<From["outside"]>>;
