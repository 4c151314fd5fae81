// Comparing two types at one level finds faults, and pairs of types to compare at the next.

interface ComparedPair<in out Wanted, in out Given, in out Path> {
  wanted: Wanted;
  given: Given;
  /** `never` until a fault is known to exist. */
  path: Path;
}

interface MatchFault<out Sentence> {
  sentence: Sentence;
}

// `& unknown` keeps the compiler from deferring these, which would make each one a type of its own.

export type PairAt<Wanted, Given, Path> = ComparedPair<Wanted, Given, Path> & unknown;

export type FaultAt<Path extends string, Sentence extends string> = MatchFault<
  [Path] extends [never] ? "" : `at ${Path}: ${Sentence}`
> &
  unknown;
