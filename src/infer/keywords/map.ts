import type { Indexable } from "../../sets/unions.js";
import type { DeclaredNames, PatternsOf } from "./names.js";
import type { OtherProperties } from "./synthetic.js";
import type { DeclaredTypes } from "./type.js";

/** `type: "map"` as two schemas in standard keywords. `toJSONSchema` does the same at run time. */
export type MapSchemas<Schema extends Indexable> =
  "map" extends DeclaredTypes<Schema> & string ?
    | MapKeys<Schema["keys"], Schema extends { partial: infer Partly } ? Partly : false>
    | OtherProperties<DeclaredNames<Schema>, PatternsOf<Schema>, Schema["values"]>
  : never;

interface MapKeys<in out Keys, in out Partly> {
  propertyNames: Keys;
  required: (true extends Partly ? never : ListedStrings<Keys>)[];
  /** A lookup may find nothing, as in `Partial<Record<string, Value>>`. */
  "~gaps": true extends Partly ? true : false;
}

/** The strings that a schema lists in place. */
type ListedStrings<Keys> =
  unknown extends Keys ? never
  : Keys extends string ? Keys
  : Keys extends { const: infer Value } ? Extract<Value, string>
  : Keys extends { enum: readonly (infer Values)[] } ? Extract<Values, string>
  : Keys extends (

      | { union: readonly (infer Members)[] }
      | { anyOf: readonly (infer Members)[] }
      | { oneOf: readonly (infer Members)[] }
  ) ?
    ListedStrings<Members>
  : never;
