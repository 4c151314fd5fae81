import type { Opaque } from "../../sets/unions.js";
import type { ComparedPair } from "./findings.js";
import type { ClosedKeysSpelt } from "./forbidden-keys.js";
import type { IsIdentical } from "./identity.js";
import type { ValueFindings } from "./values.js";

/**
 * Whether a schema's type, `Given`, differs anywhere from `Wanted`. This gathers every pair of types
 * that stand at the same place, until no new pair turns up. The pairs have no paths, so recursion
 * comes back to ones that are already there.
 *
 * `ShowsOpen` says that each open object in `Given` has an index signature.
 */
export type TypesDiffer<Wanted, Given, ShowsOpen> = Opaque<
  AnyPairDiffers<ComparedPair<Wanted, Given, never>, never, ShowsOpen>
>;

/** For types that differ, goes down with paths as far as the first level that does, and says how. */
export type DifferenceSentences<Wanted, Given, ShowsOpen> = Opaque<
  FirstSentences<ComparedPair<Wanted, Given, "$">, ShowsOpen>
>;

type AnyPairDiffers<Found, Before, ShowsOpen> =
  [SentencesAmong<Found>] extends [never] ?
    IsIdentical<Found, Before> extends true ?
      false
    : AnyPairDiffers<Found | FindingsInPairs<Found, ShowsOpen>, Found, ShowsOpen>
  : true;

type FirstSentences<Level, ShowsOpen> =
  [SentencesAmong<Level>] extends [never] ?
    [Level] extends [never] ?
      never
    : FirstSentences<FindingsInPairs<Level, ShowsOpen>, ShowsOpen>
  : SentencesAmong<Level>;

type SentencesAmong<Found> =
  Found extends unknown ?
    "sentence" extends keyof Found ?
      Found["sentence" & keyof Found]
    : never
  : never;

/** The faults of each pair at its own level, and the pairs below it. */
type FindingsInPairs<Pairs, ShowsOpen> =
  Pairs extends unknown ?
    Opaque<
      ValueFindings<
        (Pairs & AnyComparedPair)["wanted"],
        ShowsOpen extends true ?
          ClosedKeysSpelt<(Pairs & AnyComparedPair)["given"], (Pairs & AnyComparedPair)["wanted"]>
        : (Pairs & AnyComparedPair)["given"],
        (Pairs & AnyComparedPair)["path"]
      >
    >
  : never;

interface AnyComparedPair {
  wanted: unknown;
  given: unknown;
  path: string;
}
