import type { MayOverlap, ListedMatches, PatternBound } from "./pattern-bounds.js";
import type { ExactTemplate } from "./patterns.js";

/** Whether a pattern matches a name: `boolean` where no type can tell. */
export type PatternMatches<Pattern, Name, Precise> =
  ExactTemplate<Pattern> extends never ?
    Precise extends false ? boolean
    : Name extends ListedMatches<Pattern> ? true
    : Name extends PatternBound<Pattern> ? boolean
    : false
  : Name extends ExactTemplate<Pattern> ? true
  : false;

/** The patterns that may match some key of the type `Key`. */
export type PatternsOverlapping<Patterns, Key> =
  Patterns extends string ?
    MayOverlap<PatternBound<Patterns>, Key> extends true ?
      Patterns
    : never
  : never;
