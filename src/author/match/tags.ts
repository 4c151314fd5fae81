import type { AsText, Literals, Primitive } from "../../sets/literals.js";
import type { ToTuple } from "../../sets/unions.js";

/** The required properties that hold only literals. */
export type TagKeys<Value> = keyof {
  [
    Key in keyof Value as unknown extends Value[Key] ? never
    : [Value[Key]] extends [Extract<Literals<Extract<Value[Key], Primitive>>, Primitive>] ? Key
    : never
  ]: 0;
};

/**
 * The members of `Others` that no tag tells apart from `Value`. They are looked up one tag at a
 * time, in tables that all values share. Testing each pair would cost the square of a union's size.
 */
export type AgreeingInTags<Value, Others> = NarrowedByTags<
  Value,
  Others,
  ToTuple<TagKeys<Value>, 32>
>;

type NarrowedByTags<Value, Others, Keys> =
  Keys extends [infer Key, ...infer Later] ?
    NarrowedByTags<
      Value,
      MembersUnder<MembersByTag<Others, Key>, TagLabels<Value, Key> | "untagged">,
      Later
    >
  : Others;

type MembersByTag<Members, Key> = { [Member in Members as TagLabels<Member, Key>]: Member };

type TagLabels<Value, Key> =
  Key extends TagKeys<Value> ? `=${AsText<Value[Key & keyof Value]>}` : "untagged";

type MembersUnder<Table, Labels> = Labels extends keyof Table ? Table[Labels] : never;
