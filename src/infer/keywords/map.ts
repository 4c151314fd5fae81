import type { Beside } from "../core/part.js";
import type { Fields } from "../../sets/unions.js";
import type { DeclaredNames, PatternsOf } from "./names.js";
import type { Remainder } from "./properties.js";
import type { TypeNames } from "./type.js";

/** `type: "map"` in standard keywords. `toJSONSchema` does the same at run time. */
export type MapParts<Owner extends Fields> =
  "map" extends TypeNames<Owner["schema"]["type"]> & string ?
    "type" extends Owner["keywords"] ?
      | Beside<
          MapKeys<
            Owner["schema"]["keys"],
            Owner["schema"] extends { partial: infer Partly } ? Partly : false
          >,
          Owner
        >
      | Beside<
          Remainder<
            DeclaredNames<Owner["schema"]>,
            PatternsOf<Owner["schema"]>,
            Owner["schema"]["values"]
          >,
          Owner
        >
    : never
  : never;

interface MapKeys<in out Keys, in out Partly> {
  propertyNames: Keys;
  required: (true extends Partly ? never : ListedKeys<Keys>)[];
  /** A lookup may find nothing, as in `Partial<Record<string, Value>>`. */
  "~gaps": true extends Partly ? true : false;
}

/** The strings that a schema lists in place. */
type ListedKeys<Keys> =
  unknown extends Keys ? never
  : Keys extends string ? Keys
  : Keys extends { const: infer Value } ? Extract<Value, string>
  : Keys extends { enum: readonly (infer Values)[] } ? Extract<Values, string>
  : Keys extends (

      | { union: readonly (infer Members)[] }
      | { anyOf: readonly (infer Members)[] }
      | { oneOf: readonly (infer Members)[] }
  ) ?
    ListedKeys<Members>
  : never;
