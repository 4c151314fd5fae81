import type { AnyList, SureMembers, SureNames } from "../../sets/lists.js";
import type { Indexable, IsUnion } from "../../sets/unions.js";
import type { DeclaredNames, PatternsOf } from "./names.js";
import type { OtherProperties } from "./synthetic.js";
import type { DeclaredTypes } from "./type.js";

/** `type: "map"` as two schemas in standard keywords. `toJSONSchema` does the same at run time. */
export type MapSchemas<Schema extends Indexable> =
  "map" extends DeclaredTypes<Schema> & string ?
    | MapKeys<Schema["keys"], Schema[keyof Schema & "partial"]>
    | OtherProperties<DeclaredNames<Schema>, PatternsOf<Schema>, Schema["values"]>
  : never;

interface MapKeys<in out Keys, in out Partly> {
  propertyNames: Keys;
  required: (true extends Partly ? never : ListedStrings<Keys>)[];
  /** A lookup may find nothing, as in `Partial<Record<string, Value>>`. */
  "~gaps": true extends Partly ? true : false;
}

/** The strings that a schema surely lists in place. */
type ListedStrings<Keys> =
  unknown extends Keys ? never
  : Keys extends string ? Keys
  : Keys extends { const: infer Value } ? SureNames<[Value]>
  : Keys extends { enum: infer Values extends AnyList } ? SureNames<Values>
  : Keys extends (

      | { union: infer Members extends AnyList }
      | { anyOf: infer Members extends AnyList }
      | { oneOf: infer Members extends AnyList }
  ) ?
    IsUnion<Members> extends true ?
      never
    : ListedStrings<SureMembers<Members>>
  : never;
