import { isObject, type JSONObject, listOf, unique } from "../rewrite/json.js";
import type { IsUnion, PositionsOf, ValuesOf } from "../sets/unions.js";
import { type ItemsOf, type Spread, type ValueIn, type WithoutKeys, without } from "./entries.js";
import type { WithMember } from "./inline.js";
import { isScalar, type Scalar } from "./parts.js";

/** The strings that a member lists for a property which it, or the schema around it, requires. */
const tagValues = (member: JSONObject, name: string, around: unknown[]): unknown[] => {
  const property: JSONObject = Object(Object(member.properties)[name]);
  const values = "const" in property ? [property.const] : listOf(property.enum);
  const isRequired = [...around, ...listOf(member.required)].includes(name);
  return isRequired && values.every((value) => typeof value === "string") ? values : [];
};

type TagValues<Member, Name, Around> =
  Name extends Around | ItemsOf<ValueIn<Member, "required">> ?
    ListedText<ValueIn<ValueIn<Member, "properties">, Name>>
  : never;

type ListedText<Property> =
  Property extends (
    { const: infer Value extends string } | { enum: readonly (infer Value extends string)[] }
  ) ?
    string extends Value ?
      never
    : Value
  : never;

/** Whether some property tells the members apart. `around` lists the names that their holder requires. */
const hasTag = (members: unknown[], around: unknown[]): boolean => {
  const objects = members.filter(isObject).filter((member) => !isScalar(member));
  return Object.keys(objects[0]?.properties ?? {}).some((name) => {
    const lists = objects.map((member) => tagValues(member, name, around));
    return (
      lists.every((list) => list.length) && unique(lists.flat()).length === lists.flat().length
    );
  });
};

type HasTag<Members extends readonly unknown[], Around> =
  true extends (
    IsTag<keyof ValueIn<Exclude<Members[number], Scalar>, "properties">, Members, Around>
  ) ?
    true
  : false;

/** Distributes, to try each name. A value that two members list has both positions. */
type IsTag<Names, Members, Around> =
  Names extends unknown ?
    true extends (

        | LacksTag<Exclude<ItemsOf<Members>, Scalar>, Names, Around>
        | ValuesOf<{
            [
              Position in PositionsOf<Members> as TagValues<Members[Position], Names, Around>
            ]: IsUnion<Position>;
          }>
    ) ?
      false
    : true
  : never;

type LacksTag<Members, Name, Around> =
  Members extends unknown ?
    [TagValues<Members, Name, Around>] extends [never] ?
      true
    : false
  : never;

/** An edited part whose `oneOf` has become `anyOf`, if its members `mayOverlap` and have no tag. */
export const unambiguous = (part: JSONObject, mayOverlap: boolean): JSONObject => {
  if (!mayOverlap || hasTag(listOf(part.oneOf), listOf(part.required))) {
    // A `mapping` names definitions, to which the members no longer refer.
    return Object(part.discriminator).mapping ? without(part, ["discriminator"]) : part;
  }
  const others = without(part, ["oneOf", "discriminator"]);
  const union = { anyOf: part.oneOf };
  return { ...others, ...("anyOf" in part ? { allOf: [...listOf(part.allOf), union] } : union) };
};

export type Unambiguous<Result, MayOverlap> =
  Result extends { oneOf: infer Members extends readonly unknown[] } ?
    [MayOverlap, HasTag<Members, ItemsOf<ValueIn<Result, "required">>>] extends [true, false] ?
      "anyOf" extends keyof Result ?
        WithMember<WithoutKeys<Result, "oneOf" | "discriminator">, { anyOf: Members }>
      : Spread<WithoutKeys<Result, "oneOf" | "discriminator">, { anyOf: Members }>
    : WithoutMapping<Result>
  : WithoutMapping<Result>;

type WithoutMapping<Result> =
  Result extends { discriminator: { mapping: object } } ? WithoutKeys<Result, "discriminator">
  : Result;
