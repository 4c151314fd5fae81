import type { Indexable } from "../../sets/unions.js";
import type { SameValueParts, SubschemaPartsAt } from "./related-parts.js";

/**
 * A value with the properties added that the parts have defaults for, at any depth. Each is added as
 * `unknown`, which fits any schema: its own default is checked where it stands.
 */
export type WithInnerDefaults<Value, Parts extends Indexable> =
  Parts["exists"] extends never ? Value
  : Value extends readonly unknown[] ? ItemsWithDefaults<Value, SameValueParts<Parts>>
  : Value extends object ? PropertiesWithDefaults<Value, SameValueParts<Parts>>
  : Value;

type ItemsWithDefaults<List, Parts extends Indexable> = {
  [Position in keyof List]: WithInnerDefaults<
    List[Position],
    | SubschemaPartsAt<Parts, "items", never>
    | SubschemaPartsAt<Parts, "items" | "prefixItems", Position>
  >;
};

type PropertiesWithDefaults<Value, Parts extends Indexable> = {
  [Name in keyof Value | Parts["defaulted"]]: Name extends keyof Value ?
    WithInnerDefaults<
      Value[Name],
      Name extends Parts["declared"] ? SubschemaPartsAt<Parts, "properties", Name>
      : SubschemaPartsAt<Parts, "additionalProperties" | "values", never>
    >
  : unknown;
};
