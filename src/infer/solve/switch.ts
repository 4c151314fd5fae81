import type { InertKeyword } from "../../schema/families.js";
import type { AllLiteral, AsText, Primitive, Spellings } from "../../sets/literals.js";
import type { Box, Indexable, IsUnion, IsWeakObject } from "../../sets/unions.js";
import type { DeclaredNames, RequiredNames } from "../keywords/names.js";
import type { HasRequired } from "../keywords/presence.js";
import type { Exactly, Except, ObjectWith, OnlyKinds } from "../keywords/synthetic.js";
import type { Kind } from "../keywords/type.js";
import type { BranchPart } from "./conditions.js";
import type { Part } from "./part.js";
import type { ListedValues } from "./values.js";

// Many conditions that test one property would multiply if taken one by one. Splitting on the
// property's value settles all of them at once.

/** The `if` of the part `Owner`, read as a comparison of one property with literals. */
export interface TagTest<in out Owner extends Indexable> {
  owner: Owner;
  if: Owner["schema"]["if"];
  name: DeclaredNames<this["if"]>;
  compared: Part<this["if"]["properties"][this["name"]], Owner["scope"], never>;
  /** `=name` if it is such a comparison and no more, and otherwise `""`. */
  group: ComparesOneProperty<this["if"], this["name"]> extends true ?
    ListsLiterals<this["compared"]["schema"]> extends true ?
      `=${this["name"]}`
    : ""
  : "";
  /** The values of the property that meet the condition. */
  values: ListedValues<this["compared"], keyof this["compared"]["kinds"]>;
  spellings: Spellings<this["values"]>;
  texts: AsText<this["values"]>;
  /** The test itself, if it has an effect on the values that it does not list. */
  withElse: "else" extends Owner["keywords"] ? this : never;
}

interface ObjectTest {
  type?: "object";
  properties: object;
  required?: readonly string[];
}

type ComparesOneProperty<Test, Name> =
  true extends IsWeakObject<Test> ? false
  : Test extends ObjectTest ?
    keyof Test extends "properties" | "required" | "type" | InertKeyword ?
      string extends keyof Test["properties"] ? false
      : keyof Test["properties"] extends never ? false
      : IsUnion<Name> extends true ? false
      : Test extends HasRequired ?
        Test["required"][number] extends Name & RequiredNames<Test> ?
          true
        : false
      : true
    : false
  : false;

/** An array that is no tuple may hold only some members of its item type. */
type ListsLiterals<Schema extends Indexable> =
  true extends IsWeakObject<Schema> ? false
  : keyof Schema extends "const" | "enum" | "type" | InertKeyword ?
    AllLiteral<Schema, Exclude<keyof Schema, InertKeyword>> extends false ? false
    : Schema["const"] extends Primitive ? true
    : Schema["enum"] extends readonly Primitive[] ?
      "const" extends keyof Schema ?
        false
      : true
    : false
  : false;

/** One option for each tested value, for any other value, for no value, and for no object. */
export interface SwitchChoice<in out Name extends string, in out Tests extends Indexable> {
  options:
    | ValueOptions<Tests["values"], Name, TestsByValue<Tests>, Tests["withElse"]>
    | SwitchOption<Name, "other", ObjectWith<Name, Except<Tests["values"]>, Name>, Tests>
    | SwitchOption<Name, "absent", ObjectWith<Name, false, never>, Tests>
    | SwitchOption<Name, "no object", OnlyKinds<Exclude<Kind, "object">>, Tests>;
}

/** Spares each value the conditions that neither test it nor have an `else`. */
type TestsByValue<Tests extends Indexable> = { [Test in Tests as Test["texts"]]: Test };

type ValueOptions<
  Values,
  Name extends string,
  Testing extends Indexable,
  WithElse extends Indexable,
> =
  Values extends Primitive ?
    SwitchOption<
      Name,
      Box<Values>,
      ObjectWith<Name, Exactly<Values>, Name>,
      Testing[AsText<Values>] | WithElse
    >
  : never;

type SwitchOption<Name extends string, Situation, Guard, Tests extends Indexable> =
  Name extends unknown ?
    Box<
      | Part<Guard & SwitchCase<Name, Situation>, Tests["owner"]["scope"], never>
      | BranchPartsIn<Tests, Situation>
    >
  : never;

/** Records which option was taken, for `unevaluatedProperties`. */
interface SwitchCase<in out Name, in out Situation> {
  "~tag": Name;
  "~situation": Situation;
}

type BranchPartsIn<Tests extends Indexable, Situation> =
  Tests extends unknown ? BranchPart<Tests["owner"], BranchTaken<Tests, Situation>> : never;

/** Which branch of a condition applies in a situation. */
export type BranchTaken<Test extends Indexable, Situation> =
  Situation extends object ?
    Situation[keyof Situation] extends Test["spellings"] ?
      "then"
    : "else"
  : Situation extends "absent" ?
    RequiredNames<Test["if"]> extends never ?
      "then"
    : "else"
  : Situation extends "no object" ?
    "type" extends keyof Test["if"] ?
      "else"
    : "then"
  : "else";
