import type { Describing, DescriptionKey } from "../../schema/described.js";
import type { Box, Fields } from "../../sets/unions.js";
import type { FindSubschemas } from "../references/resources.js";
import type { Enter, Scope } from "../references/scope.js";
import type { HasDefault } from "./presence.js";

export interface HasDescription {
  readonly [Symbol.species]: unknown;
}

/** The type that a schema is tied to, in a box; `never` if that is not to be used here. */
export type DescribedType<Schema extends Fields, Within extends Fields> =
  IsSpreadCopy<Schema> extends true ? never
  : Schema[DescriptionKey] extends { always: true } ? Box<Schema[DescriptionKey]["type"]>
  : Within["settings"]["precise"] extends false ? never
  : [Schema[DescriptionKey]["conversions"]] extends [Within["settings"]["conversions"]] ?
    Contains<Schema, Within, Discrepancies<Schema, Within>> extends true ?
      never
    : Box<Schema[DescriptionKey]["type"]>
  : never;

/** A spread flattens the intersection, and the description can then no longer be split off. */
type IsSpreadCopy<Schema extends Fields> =
  Schema extends infer Rest & Describing<Schema[DescriptionKey]> ?
    DescriptionKey extends keyof Rest ?
      true
    : false
  : true;

/** The subschemas that would give data another type here than the one that was checked. */
type Discrepancies<
  Schema extends Fields,
  Within extends Fields,
  Chosen extends Fields = Within["settings"],
> =
  | Chosen["hidden"]
  | (Chosen["fillsDefaults"] extends true ? never : HasDefault)
  | (Chosen["conversions"] extends Schema[DescriptionKey]["conversions"] ? never
    : Chosen["convertible"])
  // Inside another schema, `#` means that one.
  | (Enter<Schema, Within>["resource"] extends Schema ? never : { $ref: `#${string}` });

type Contains<Schema, Within extends Fields, Wanted> =
  [Wanted] extends [never] ? false
  : Extract<Schema, Wanted> | FindSubschemas<Scope<Schema, Within>, Wanted> extends never ? false
  : true;
