import type { InertKeyword } from "../../schema/families.js";
import type { IsExemptFromCheck, NonArrayObject, SubschemaHolding } from "../check/index.js";

/**
 * The schema with each `oneOf` of `required` lists spelt out: a branch also says that the others
 * fail. `FromSchema` reads `oneOf` as `anyOf`, and would not give `{ a: string; b?: never }`.
 */
export type WithExclusiveBranches<Schema> =
  unknown extends Schema ? Schema
  : IsExemptFromCheck<Schema> extends true ? Schema
  : Schema extends NonArrayObject ?
    { [Keyword in keyof Schema]: ExclusiveInKeyword<Keyword, Schema[Keyword]> }
  : Schema;

type ExclusiveInKeyword<Keyword, Value, Held = SubschemaHolding<Keyword, Value, unknown>> =
  Held extends "none" ? Value
  : Held extends "one" ? WithExclusiveBranches<Value>
  : [Keyword, OnlyRequires<Value[keyof Value & number]>] extends ["oneOf", true] ?
    {
      [Position in keyof Value]: Value[Position] & { allOf: OtherBranchesNegated<Value, Position> };
    }
  : { [Key in keyof Value]: WithExclusiveBranches<Value[Key]> };

/** For each branch, whether all that it says is which properties are present. */
export type OnlyRequires<Branches> =
  Branches extends { required: readonly string[] } ?
    keyof Branches extends "required" | "type" | InertKeyword ?
      true
    : false
  : false;

type OtherBranchesNegated<Branches, Own> = {
  [Position in keyof Branches]: Position extends Own ? true : { not: Branches[Position] };
};
