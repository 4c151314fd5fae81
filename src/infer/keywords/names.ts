import type { NamesOf } from "../../sets/unions.js";

// The property names that a schema mentions.

export interface Declaring {
  properties: object;
}

export type DeclaredNames<Schemas> =
  Schemas extends Declaring ? NamesOf<Schemas["properties"]> : never;

interface Requiring {
  required: readonly string[];
}

/** The members of `required`, which are just `string` if the list has lost its literal types. */
export type Needed<Schemas> = Schemas extends Requiring ? Schemas["required"][number] : never;

export type RequiredNames<Schemas> =
  Schemas extends Requiring ?
    string extends Schemas["required"][number] ?
      never
    : `${Schemas["required"][number]}`
  : never;

/** A schema's patterns. Where the names are not literal types, any key may be among them. */
export type PatternsOf<Schemas> =
  Schemas extends unknown ?
    | (Schemas extends { patternProperties: object } ?
        `${keyof Schemas["patternProperties"] & (string | number)}`
      : never)
    | (Schemas extends { properties: object } ?
        string extends keyof Schemas["properties"] ?
          string
        : never
      : never)
  : never;

/** What every object inherits. */
// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- its members are the point
export type Inherited = Object;
