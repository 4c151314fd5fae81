import type { Beside, Having } from "../core/part.js";
import type { Box, Fields, IsUnion, Listed } from "../../sets/unions.js";
import type { Dependencies, DependencyKeyword } from "./dependencies.js";
import type { Switch, TagOf } from "./discriminant.js";
import type { Failures, Not } from "./not.js";

/**
 * The choices that `if` and the dependency keywords bring, as a queue. Conditions that test one
 * property make a single choice. The others each double the alternatives, so more than five of
 * them are all left out.
 */
export type Conditions<Parts extends Fields> =
  Extract<Parts["keywords"], "if" | DependencyKeyword> extends never ? []
  : Arrange<
      Grouped<Conditional<Having<Parts, "if">>>,
      Dependencies<Having<Parts, DependencyKeyword>>
    >;

type Conditional<Parts extends Fields> =
  Parts["scope"]["options"] extends { parseIfThenElseKeywords: false } ? never
  : Parts extends unknown ?
    Parts["schema"] extends { if: unknown; else: unknown } ? Parts
    : Parts["schema"] extends { if: unknown; then: unknown } ?
      true extends Failures<Parts["schema"]["if"]> ?
        never
      : Parts
    : never
  : never;

type Grouped<Parts extends Fields> = { [Each in Parts as TagOf<Each>]: Each };

type Arrange<Groups extends Fields, Others> = [
  ...Listed<Switches<Groups, keyof Groups>, 5>,
  ...Few<Listed<Singles<Groups, keyof Groups> | Others, 6>>,
];

type Few<Choices extends unknown[]> = Choices["length"] extends 6 ? [] : Choices;

type IsSwitch<Tag, Parts> = Tag extends `=${string}` ? IsUnion<Parts> : false;

type Switches<Groups extends Fields, Tags extends PropertyKey> =
  Tags extends `=${infer Name}` ?
    IsSwitch<Tags, Groups[Tags]> extends true ?
      Switch<Name, Groups[Tags]>
    : never
  : never;

type Singles<Groups extends Fields, Tags extends PropertyKey> =
  Tags extends unknown ?
    IsSwitch<Tags, Groups[Tags]> extends true ?
      never
    : EachAlone<Groups[Tags]>
  : never;

type EachAlone<Owners extends Fields> = Owners extends unknown ? IfThenElse<Owners> : never;

interface IfThenElse<in out Owner extends Fields> {
  options:
    | Box<Beside<Owner["schema"]["if"], Owner> | Outcome<Owner, "then">>
    | Box<Beside<Not<Owner["schema"]["if"]>, Owner> | Outcome<Owner, "else">>;
}

/** The part for a condition's `then` or `else`, if it has one. */
export type Outcome<Owner extends Fields, Keyword extends "then" | "else"> =
  Keyword extends Owner["keywords"] ? Beside<Owner["schema"][Keyword], Owner> : never;
