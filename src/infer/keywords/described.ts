import type { Describing, DescriptionKey } from "../../schema/described.js";
import type { Box, Indexable, IsIntersection } from "../../sets/unions.js";
import type { FindSubschemas } from "../references/resources.js";
import type { Scope, ScopeInside } from "../references/scope.js";
import type { HasDefault } from "./presence.js";

export interface HasDescription {
  readonly [Symbol.species]: unknown;
}

/** The type that a schema is tied to, in a box; `never` if that is not to be used here. */
export type DescribedType<Schema extends Indexable, Within extends Indexable> =
  IsSpreadCopy<Schema> extends true ? never
  : Schema[DescriptionKey] extends { always: true } ? Box<Schema[DescriptionKey]["type"]>
  : Within["settings"]["precise"] extends false ? never
  : [Schema[DescriptionKey]["conversions"]] extends [Within["settings"]["conversions"]] ?
    HasSubschema<Schema, Within, SchemasChangedByOptions<Schema, Within>> extends true ?
      never
    : Box<Schema[DescriptionKey]["type"]>
  : never;

/**
 * A spread flattens the intersection, and the description can then no longer be split off.
 * In generic code it adds a member to the intersection instead.
 */
export type IsSpreadCopy<Schema extends Indexable> =
  Schema extends infer Rest & Describing<Schema[DescriptionKey]> ?
    DescriptionKey extends keyof Rest ?
      true
    : IsIntersection<Rest>
  : true;

/** The subschemas that would give data another type here than the one that was checked. */
type SchemasChangedByOptions<
  Schema extends Indexable,
  Within extends Indexable,
  Chosen extends Indexable = Within["settings"],
> =
  | Chosen["hidden"]
  | (Chosen["fillsDefaults"] extends true ? never : HasDefault)
  | (Chosen["conversions"] extends Schema[DescriptionKey]["conversions"] ? never
    : Chosen["convertible"])
  // Inside another schema, `#` means that one.
  | (ScopeInside<Schema, Within>["resource"] extends Schema ? never : { $ref: `#${string}` });

type HasSubschema<Schema, Within extends Indexable, Wanted> =
  [Wanted] extends [never] ? false
  : Extract<Schema, Wanted> | FindSubschemas<Scope<Schema, Within>, Wanted> extends never ? false
  : true;
