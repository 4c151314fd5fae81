import type { SureNames } from "../../sets/lists.js";
import type { Taker } from "../../sets/unions.js";
import type {
  HasPatterns,
  HasProperties,
  HasRequired,
  LimitsOtherKeys,
  MayRequire,
} from "./presence.js";

// The property names that a schema mentions.

/** A schema's `properties`, less the index signature that a partly known schema has there. */
export type KnownProperties<Schemas> =
  Schemas extends HasProperties ?
    string extends keyof Schemas["properties"] ?
      WithoutSignature<Schemas["properties"]>
    : Schemas["properties"]
  : never;

type WithoutSignature<Properties> = {
  [Name in keyof Properties as string extends Name ? never : Name]: Properties[Name];
};

export type DeclaredNames<Schemas> = NamesIn<KnownProperties<Schemas>>;

/** Distributes over sets of properties. The names are text, so that `1` and `"1"` are one. */
export type NamesIn<Properties> =
  Properties extends unknown ? `${keyof Properties & (string | number)}` : never;

/** What a union of these takes has each key of the sets of properties, as an optional one. */
export type KeysTakers<Properties> =
  Properties extends unknown ? Taker<{ [Name in keyof Properties]?: unknown }> : never;

/** The members of `required`, which are just `string` if the list has lost its literal types. */
export type RequiredEntries<Schemas> =
  Schemas extends HasRequired ? Schemas["required"][number] : never;

/** The names that the schemas surely require. */
export type RequiredNames<Schemas> =
  Schemas extends MayRequire ? SureNames<Schemas["required"]> : never;

/** A schema's patterns. Where the names are not literal types, any key may be among them. */
export type PatternsOf<Schemas> =
  Schemas extends HasPatterns ?
    `${keyof Schemas["patternProperties"] & (string | number)}` | UnknownNames<Schemas>
  : UnknownNames<Schemas>;

type UnknownNames<Schema> =
  Schema extends HasProperties ?
    string extends keyof Schema["properties"] ?
      string
    : never
  : never;

/**
 * An object with the keys that a schema's rules for other keys leave alone, or `never` if it has no
 * such rules. `keyof` a union of these gives the names that none of them touches.
 */
export type SparedProperties<Schema> =
  Schema extends LimitsOtherKeys ?
    Schema extends HasProperties ?
      Schema["properties"]
    : object
  : never;

/** What every object inherits. */
// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- its members are the point
export type Inherited = Object;
