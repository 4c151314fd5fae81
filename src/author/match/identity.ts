import type { Box, MemberOf } from "../../sets/unions.js";

/**
 * Whether two types are built alike, all the way down. `{ a: 1 }` and `{ a: 1; b?: 2 }` are assignable
 * to each other, so assignability cannot tell them apart. The compiler gives up at a depth of 100.
 */
export type IsIdentical<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2 ? true
  : false;

/**
 * Whether two types are one to the compiler, which takes no look inside them. A union of objects has
 * an index signature only if all have it for the very same type of key.
 */
export type IsSameType<Left, Right> =
  MemberOf<SignatureFor<Left> | SignatureFor<Right>, KeyFor<Left>> extends true ? true : false;

type SignatureFor<Type> = Record<KeyFor<Type>, true>;

/** The test keeps the lookup from being made before the type is known. */
type KeyFor<Type> = Type | 0 extends unknown ? string & Box<Type> : never;

/** Whether a union has this very member, or all of several. */
export type HasMember<Members, Member> = IsSameType<Members | Member, Members>;

/** `HasMember`, where a member that is identical will do, unless the types are too deep to tell. */
export type HasMemberLike<Members, Member, IsDeep> =
  IsDeep extends true ? HasMember<Members, Member> : IsIdentical<Members | Member, Members>;

/** Whether a union has two members or more, however much alike they are. */
export type HasSeveralMembers<Members, Whole = Members> =
  false extends (Members extends unknown ? IsSameType<Members, Whole> : never) ? true : false;
