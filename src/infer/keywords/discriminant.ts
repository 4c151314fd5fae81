import type { InertKeyword } from "../../schema/families.js";
import type { AsText, IsLiteral, Primitive, Spellings } from "../../sets/literals.js";
import type { Having, Only, Part } from "../core/part.js";
import type { Box, Fields, IsUnion, NamesOf } from "../../sets/unions.js";
import type { Outcome } from "./conditions.js";
import type { Exactly, Except, ListedValues } from "./enum.js";
import type { RequiredNames } from "./names.js";
import type { ObjectWith } from "./not.js";
import type { DeclaredKinds, Kind } from "./type.js";

// Many conditions that test one property would multiply if taken one by one. Splitting on the
// property's value settles all of them at once.

/** `=name` if the condition only compares the property `name` with literals, and otherwise `""`. */
export type TagOf<Owner extends Fields> = Tag<
  Owner["schema"]["if"],
  NamesOf<Owner["schema"]["if"]["properties"]>,
  Owner
>;

type Tag<Test extends Fields, Name extends string, Owner extends Fields> =
  [Name] extends [never] ? ""
  : IsUnion<Name> extends true ? ""
  : [keyof Test, RequiredNames<Test>, keyof Test["properties"][Name], Test] extends (
    [
      "properties" | "required" | "type" | InertKeyword,
      Name,
      "const" | "enum" | "type" | InertKeyword,
      { type?: "object"; properties: object },
    ]
  ) ?
    Lists<Test["properties"][Name]> extends true ?
      [Tested<Owner, Name>] extends [Primitive] ?
        `=${Name}`
      : ""
    : ""
  : "";

/** An array that is no tuple may hold only some members of its item type. */
type Lists<Schema> =
  keyof Schema & ("const" | "enum") extends never ? false
  : IsLiteral<[Schema[keyof Schema & ("const" | "enum")]]>;

type Compared<Owner extends Fields, Name extends string> = Part<
  Owner["schema"]["if"]["properties"][Name],
  Owner["scope"],
  never
>;

/** The values of the property that meet the conditions. */
type Tested<Owners extends Fields, Name extends string> =
  Owners extends unknown ?
    ListedValues<Compared<Owners, Name>, DeclaredKinds<Compared<Owners, Name>>>
  : never;

/** One option for each tested value, for any other value, for no value, and for no object. */
export interface Switch<in out Name extends string, in out Owners extends Fields> {
  options:
    | Valued<Name, Tested<Owners, Name>, ByValue<Owners, Name>, Having<Owners, "else">>
    | Option<Name, "other", ObjectWith<Name, Except<Tested<Owners, Name>>, Name>, Owners>
    | Option<Name, "absent", ObjectWith<Name, false, never>, Owners>
    | Option<Name, "no object", Only<Exclude<Kind, "object">>, Owners>;
}

/** Spares each value the conditions that neither test it nor have an `else`. */
type ByValue<Owners extends Fields, Name extends string> = {
  [Owner in Owners as AsText<Tested<Owner, Name>>]: Owner;
};

type Valued<Name extends string, Values, Testing extends Fields, WithElse extends Fields> =
  Values extends Primitive ?
    Option<
      Name,
      [Values],
      ObjectWith<Name, Exactly<Values>, Name>,
      Testing[AsText<Values>] | WithElse
    >
  : never;

type Option<Name extends string, Situation, Guard, Owners extends Fields> = Box<
  Part<Guard & Case<Name, Situation>, Owners["scope"], never> | Outcomes<Owners, Name, Situation>
> &
  unknown;

/** Records which option was taken, for `unevaluatedProperties`. */
interface Case<in out Name, in out Situation> {
  "~tag": Name;
  "~situation": Situation;
}

type Outcomes<Owners extends Fields, Name extends string, Situation> =
  Owners extends unknown ? Outcome<Owners, Verdict<Owners, Name, Situation>> : never;

/** Which branch of a condition applies in a situation. */
export type Verdict<Owner extends Fields, Name extends string, Situation> =
  Situation extends unknown[] ?
    Situation[0] extends Spellings<Tested<Owner, Name>> ?
      "then"
    : "else"
  : Situation extends "absent" ?
    Name extends RequiredNames<Owner["schema"]["if"]> ?
      "else"
    : "then"
  : Situation extends "no object" ?
    "type" extends keyof Owner["schema"]["if"] ?
      "else"
    : "then"
  : "else";
