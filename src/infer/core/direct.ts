import type { Declaring, Inherited } from "../keywords/names.js";
import type { Fields, IsUnion, Optional } from "../../sets/unions.js";

// Most properties have one schema, even in an object of many parts. Finding those for the whole
// object at once spares each of them a search.

/** A schema's `properties`, fit for an intersection, which `true` and `false` for one name would reduce to `never`. */
export type Mergeable<Schema> =
  Schema extends Declaring ?
    string extends keyof Schema["properties"] ? never
    : Schema["properties"] extends AllObjects ? Schema["properties"]
    : Optional<Schema["properties"]>
  : never;

interface AllObjects {
  readonly [name: string]: object;
}

export type Direct<Parts extends Fields> =
  Extract<Parts["keywords"], "patternProperties" | "propertyNames" | "maxProperties"> extends (
    never
  ) ?
    OneScope<Parts["scope"]["base"]> extends true ?
      Exclude<
        "additionalProperties" extends Parts["keywords"] ?
          Extract<Parts["declared"], keyof Limiting<Parts["schema"]>>
        : Parts["declared"],
        Disputed<Parts["properties"]>
      >
    : never
  : never;

type OneScope<Bases> =
  string extends Bases ? false
  : IsUnion<Bases> extends true ? false
  : true;

type Disputed<Each> =
  `${Extract<SharedNames<Each> | Blanked<Each>, string | number>}` | keyof Inherited;

type Blanked<Each> = Each extends AllObjects ? never : keyof Each;

/** The `properties` of the schemas that limit other keys. `keyof` gives the names that all have. */
type Limiting<Schemas> =
  Schemas extends { additionalProperties: false | object } ?
    Schemas extends Declaring ?
      Schemas["properties"]
    : unknown
  : never;

/** The names that two or more of these `properties` objects have. */
export type SharedNames<Each> = ValuesOf<{ [One in Each as keyof One]: Common<One> }>;

/** `keyof` would miss a name that is written `1` in one and `"1"` in another. */
type Common<Each> = IsUnion<Each> extends true ? keyof Each | NumericKeys<Each> : never;

type NumericKeys<Each> = Each extends unknown ? keyof Each & number : never;

type ValuesOf<Table> = Table[keyof Table];
