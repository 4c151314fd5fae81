// `{ a: 1 }` and `{ a: 1; b?: 2 }` are assignable to each other, so assignability cannot tell them apart.

export type IsIdentical<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2 ? true
  : false;

/** Whether a union has two members or more, however much alike they are. */
export type HasSeveralMembers<Members, Whole = Members> =
  false extends (Members extends unknown ? IsIdentical<Members, Whole> : never) ? true : false;
