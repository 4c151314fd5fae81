import type { Box, Indexable, IsUnion, ToTuple } from "../../sets/unions.js";
import type { Failures } from "../keywords/not.js";
import type { Not } from "../keywords/synthetic.js";
import type { DependencyChoices } from "./dependencies.js";
import type { SameValuePart, WithRole } from "./part.js";
import type { SwitchChoice, TagTest } from "./switch.js";

/**
 * The choices that `if` and the dependency keywords bring, as a queue. Conditions that test one
 * property make a single choice. The others each double the alternatives, so more than five of
 * them are all left out, as they are with `OnlySwitches`.
 */
export type ConditionChoices<Parts extends Indexable, OnlySwitches> =
  "condition" extends Parts["roles"] ?
    QueueConditions<
      TestsByGroup<Parts["scope"]["settings"]["appliesIf"] extends true ? TestsOf<Parts> : never>,
      DependencyChoices<WithRole<Parts, "dependency">>,
      OnlySwitches
    >
  : [];

/** With no `else`, a condition that any value may fail has no effect. */
type TestsOf<Parts extends Indexable> =
  Parts extends unknown ?
    "if" | "else" extends Parts["keywords"] ? TagTest<Parts>
    : "if" | "then" extends Parts["keywords"] ?
      TagTest<Parts>["group"] extends "" ?
        true extends Failures<Parts["schema"]["if"]> ?
          never
        : TagTest<Parts>
      : TagTest<Parts>
    : never
  : never;

type TestsByGroup<Tests extends Indexable> = { [Test in Tests as Test["group"]]: Test };

type QueueConditions<Groups extends Indexable, Others, OnlySwitches> = [
  ...ToTuple<SwitchChoices<keyof Groups, Groups>, 5>,
  ...(OnlySwitches extends true ? []
  : UnlessMany<ToTuple<SingleChoices<keyof Groups, Groups> | Others, 6>>),
];

type UnlessMany<Choices extends unknown[]> = Choices["length"] extends 6 ? [] : Choices;

type SwitchChoices<Group, Groups extends Indexable> =
  Group extends `=${infer Name}` ?
    IsUnion<Groups[Group]["owner"]["schema"]> extends true ?
      SwitchChoice<Name, Groups[Group]>
    : never
  : never;

type SingleChoices<Group, Groups extends Indexable> =
  Group extends string ?
    SwitchChoices<Group, Groups> extends never ?
      IfChoices<Groups[Group]["owner"]>
    : never
  : never;

type IfChoices<Owners extends Indexable> = Owners extends unknown ? IfChoice<Owners> : never;

interface IfChoice<in out Owner extends Indexable> {
  options:
    | Box<SameValuePart<Owner["schema"]["if"], Owner> | BranchPart<Owner, "then">>
    | Box<SameValuePart<Not<Owner["schema"]["if"]>, Owner> | BranchPart<Owner, "else">>;
}

/** The part for a condition's `then` or `else`, if it has one. */
export type BranchPart<Owner extends Indexable, Keyword extends "then" | "else"> =
  Keyword extends Owner["keywords"] ? SameValuePart<Owner["schema"][Keyword], Owner> : never;
