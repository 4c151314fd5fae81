import type { Part } from "../core/part.js";
import type { Fields, IsUnion, Opaque } from "../../sets/unions.js";
import type { Decode, Follow } from "./pointer.js";
import type { Anchored, Documents, WithEmbedded } from "./resources.js";
import type { IdOf, Scope } from "./scope.js";
import type { ResolveUri } from "./uri.js";

/** Stands in for a schema that cannot be found, and so may allow or refuse anything. */
export interface Unresolved {
  "~unresolved": true;
}

/** The part that a `$ref` leads to. */
export type Target<Reference, From extends Fields> = Opaque<Certain<Locate<Reference, From>, From>>;

type Certain<Found extends Fields, From> =
  Found["exists"] extends never ? Part<Unresolved, From, never>
  : IsUnion<Found["scope"]> extends true ? Part<Unresolved, From, never>
  : Found;

/** Like `Target`, but `never` if there is none. */
export type Locate<Reference, From extends Fields> =
  Reference extends `#${infer Fragment}` ? Inside<From, Fragment>
  : Reference extends `${infer Address}#${infer Fragment}` ?
    Inside<Addressed<Address, From>, Fragment>
  : string extends Reference ? never
  : Inside<Addressed<Reference, From>, "">;

type Inside<Within extends Fields, Fragment> =
  Within extends unknown ?
    Fragment extends `/${infer Path}` ?
      // Ajv reads `#/` as the root, and schemas rely on that.
      Path extends "" ?
        Otherwise<Follow<"", Within["resource"], Within>, Inside<Within, "">>
      : Follow<Path, Within["resource"], Within>
    : Fragment extends "" ? Part<Within["resource"], Within, never>
    : Found<Named<Anchored<Within>, Decode<Fragment>, Within["draft"]>, Within>
  : never;

type Otherwise<First, Second> = [First] extends [never] ? Second : First;

type Found<Schema, Within> = [Schema] extends [never] ? never : Part<Schema, Within, never>;

type Named<Schemas, Name extends string, Draft> =
  Schemas extends { $anchor: Name } | { $dynamicAnchor: Name } ? Schemas
  : IdOf<Schemas, Draft> extends `${string}#${Name}` ? Schemas
  : never;

type Addressed<Address, From extends Fields> = Search<
  ResolveUri<From["base"], Address>,
  Address,
  From,
  Documents<From["outside"]>
>;

/** Tries the cheap places first. Last, a document may be named exactly as its `$id` is written. */
type Search<Uri, Address, From extends Fields, Known extends Fields> =
  string extends Uri ? never
  : Uri extends From["base"] ? From
  : Uri extends Known["base"] ? WithBase<Known, Uri>
  : Otherwise<WithBase<WithEmbedded<Known>, Uri>, WithBase<Known, Address>>;

type WithBase<Scopes extends Fields, Uri> =
  Scopes extends unknown ?
    Scopes["base"] extends Uri ?
      Scopes
    : never
  : never;

/**
 * The part that a `$dynamicRef` leads to. The outermost resource with the anchor wins. The user's
 * document is outermost on every path; between other resources it depends on the path taken.
 */
export type DynamicTarget<Reference, From extends Fields> =
  Reference extends `${string}#${infer Name}` ?
    Target<Reference, From>["schema"] extends { $dynamicAnchor: Name } ?
      Certain<
        Otherwise<Bound<Root<From>, Name>, Bound<WithEmbedded<Documents<From["outside"]>>, Name>>,
        From
      >
    : Target<Reference, From>
  : Target<Reference, From>;

type Bound<Scopes extends Fields, Name> =
  Scopes extends unknown ? Found<Extract<Anchored<Scopes>, { $dynamicAnchor: Name }>, Scopes>
  : never;

/** The part that `$recursiveRef: "#"` leads to, by the same reasoning. */
export type RecursiveTarget<From extends Fields> =
  From["resource"] extends { $recursiveAnchor: true } ?
    Certain<
      Otherwise<Recursing<Root<From>>, Recursing<WithEmbedded<Documents<From["outside"]>>>>,
      From
    >
  : Target<"#", From>;

type Recursing<Scopes extends Fields> =
  Scopes extends unknown ? Found<Extract<Scopes["resource"], { $recursiveAnchor: true }>, Scopes>
  : never;

type Root<From extends Fields> = RootOf<From["outside"]["document"], From["outside"]>;

type RootOf<Document, Around extends Fields> = Scope<Document, Around> & unknown;
