// Arithmetic on the small counts that may shape a tuple.

type Successors = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16];

export type SmallCount = 0 | Successors[number];

/** One more, or `never` past the small counts. */
export type NextCount<Count> = Count extends Exclude<SmallCount, 16> ? Successors[Count] : never;

export type PreviousCount<Count> = [never, 0, ...Successors][Count & SmallCount];

/** The counts from 0 up to `Limit`, which is left out. */
export type CountsBelow<Limit, Counter extends unknown[] = [], Found = never> =
  Counter["length"] extends Limit ? Found
  : CountsBelow<Limit, [...Counter, 0], Found | Counter["length"]>;

/** The lowest and the highest of several small counts. */
export type LowestCount<Counts> = Extract<Counts, 0 | NextCount<CountsBelow<Counts>>>;

export type HighestCount<Counts> = Exclude<
  Counts,
  Counts extends unknown ? CountsBelow<Counts> : never
>;
