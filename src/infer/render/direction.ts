import type { Alternatives } from "../core/alternatives.js";
import type { Fields } from "../../sets/unions.js";
import type { PropertyParts } from "../keywords/properties.js";

/** The properties that the `direction` option leaves out. */
export type Hidden<Rules extends Fields, Names extends string, Direction> =
  Names extends unknown ?
    PropertyParts<Rules, Names>["exists"] extends never ? never
    : Marked<
      Alternatives<PropertyParts<Rules, Names>, false>,
      Direction extends "request" ? { readOnly: true } : { writeOnly: true }
    > extends true ?
      Alternatives<PropertyParts<Rules, Names>, false>["state"] extends never ?
        never
      : Names
    : never
  : never;

type Marked<Each extends Fields, Mark> =
  Each extends unknown ?
    [Extract<Each["parts"]["schema"], Mark>] extends [never] ?
      false
    : true
  : never;
