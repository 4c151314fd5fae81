import type { Box, Fields, IntersectBoxes } from "../../sets/unions.js";
import type { Kind, KindsNamed, TypeNames } from "../keywords/type.js";

/** The entries of the `deserialize` option. */
export type Conversions<Options> =
  Options extends { deserialize: readonly (infer Entries extends Fields)[] } ? Entries : never;

/** The entries whose pattern one of the schemas fits. A pattern's `type` may be met by any of them. */
export type Matching<Entries extends Fields, Schemas> =
  Entries extends unknown ?
    true extends Fits<Entries["pattern"], Schemas> ?
      Entries
    : never
  : never;

type Fits<Patterns, Schemas> =
  Patterns extends { type: infer Name extends string } ?
    Name extends DeclaredTypes<Schemas> ?
      AnyExtends<Schemas, Omit<Patterns, "type"> & object>
    : false
  : AnyExtends<Schemas, Patterns>;

type DeclaredTypes<Schemas> = Schemas extends { type: infer Type } ? TypeNames<Type> : never;

type AnyExtends<Schemas, Pattern> = Schemas extends Pattern ? true : false;

/** The kinds of value that the entries replace. `null` stays, unless a pattern is for it. */
export type Converted<Entries extends Fields> =
  Entries extends unknown ?
    Entries["pattern"] extends { type: infer Name extends string } ?
      KindsNamed<Name>
    : Exclude<Kind, "null">
  : never;

/** For each kind, the intersection of the outputs that apply to it. */
export type Outputs<Entries extends Fields, Kinds> =
  Kinds extends Converted<Entries> ? IntersectBoxes<OutputsFor<Entries, Kinds>> : never;

type OutputsFor<Entries extends Fields, One> =
  Entries extends unknown ?
    One extends Converted<Entries> ?
      Box<Entries["output"]>
    : never
  : never;
