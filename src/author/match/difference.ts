import type { Box, Indexable, Opaque } from "../../sets/unions.js";
import type { PairAt } from "./findings.js";
import type { ClosedKeysSpelt } from "./forbidden-keys.js";
import type { HasMember, IsIdentical, IsSameType } from "./identity.js";
import type { ValueFindings } from "./values.js";

/** How two types are to be compared. */
export interface Manner<in out ShowsOpen, in out IsDeep> {
  /** Each open object in the schema's type has an index signature. */
  showsOpen: ShowsOpen;
  /** The types may go deeper than the compiler can compare them. */
  isDeep: IsDeep;
}

/** Whether a schema's type, `Given`, differs anywhere from `Wanted`. Without paths, more is cached. */
export type TypesDiffer<Wanted, Given, How extends Indexable> =
  [DifferenceSentences<Wanted, Given, How, never>] extends [never] ? false : true;

/**
 * Goes through the pairs of types that stand at the same place, level by level, and says how the
 * first level that differs does so. Recursion comes back to pairs that have been met, and ends there.
 */
export type DifferenceSentences<Wanted, Given, How extends Indexable, Path = "$"> = Opaque<
  FirstSentences<PairAt<Wanted, Given, Path>, never, never, How>
>;

/** `Met` has the pairs of the earlier levels, without their paths, and `MetGiven` their schemas' sides. */
type FirstSentences<
  Level extends Indexable,
  Met extends Indexable,
  MetGiven,
  How extends Indexable,
> =
  SentencesAmong<Level> | 0 extends 0 ?
    PropertyKey extends keyof Level ?
      never
    : FirstSentences<
        FindingsInNewPairs<Level, Met, MetGiven, How>,
        Met | WithoutPaths<Level>,
        MetGiven | GivenSides<Level>,
        How
      >
  : SentencesAmong<Level>;

type SentencesAmong<Found> =
  Found extends unknown ?
    "sentence" extends keyof Found ?
      Found["sentence" & keyof Found]
    : never
  : never;

type WithoutPaths<Pairs extends Indexable> =
  Pairs extends unknown ? PairAt<Pairs["wanted"], Pairs["given"], never> : never;

type GivenSides<Pairs extends Indexable> = Pairs extends unknown ? Box<Pairs["given"]> : never;

type FindingsInNewPairs<
  Pairs extends Indexable,
  Met extends Indexable,
  MetGiven,
  How extends Indexable,
> =
  Pairs extends unknown ?
    (
      HasMember<MetGiven, GivenSides<Pairs>> extends true ?
        IsRepeat<Pairs["wanted"], Pairs["given"], Met>
      : false
    ) extends true ?
      never
    : Opaque<FindingsInPair<Pairs["wanted"], Pairs["given"], Pairs["path"], How>>
  : never;

/**
 * Whether a pair is nothing new, given that its schema's side is not. A generic type may make a new
 * type at each level, and then only its structure can tell. A schema makes only so many.
 */
type IsRepeat<Wanted, Given, Met extends Indexable> =
  HasMember<Met, PairAt<Wanted, Given, never>> extends true ? true
  : [Extract<Given, object>] extends [never] ? false
  : true extends IsLikeEarlier<Wanted, Given, Met> ? true
  : IsIdentical<Wanted, Given>;

type IsLikeEarlier<Wanted, Given, Met extends Indexable> =
  Met extends unknown ?
    IsSameType<Met["given"], Given> extends true ?
      IsIdentical<Met["wanted"], Wanted>
    : false
  : never;

type FindingsInPair<
  Wanted,
  Given,
  Path extends string,
  How extends Indexable,
> = FindingsUnlessIdentical<
  Wanted,
  How["showsOpen"] extends true ? ClosedKeysSpelt<Given, Wanted, How["isDeep"]> : Given,
  Path,
  How["isDeep"]
>;

/** The compiler's own comparison costs a twentieth of ours, so it goes first where it can. */
type FindingsUnlessIdentical<Wanted, Given, Path extends string, IsDeep> =
  (IsDeep extends true ? false : IsIdentical<Wanted, Given>) extends true ? never
  : ValueFindings<Wanted, Given, Path>;
