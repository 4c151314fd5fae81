import type { Box, Indexable, Intersect } from "../../sets/unions.js";
import type { PatternBound } from "../keywords/pattern-bounds.js";

/** The type of the strings that the parts allow, lists of values aside. */
export type StringsOf<Parts extends Indexable> =
  "pattern" | true extends Parts["keywords"] | Parts["scope"]["settings"]["precise"] ?
    Intersect<BoxedBounds<Parts["schema"]>> extends { content: infer Strings } ?
      Strings
    : never
  : string;

type BoxedBounds<Schemas> =
  Schemas extends { pattern: unknown } ? Box<PatternBound<Schemas["pattern"]>> : never;
