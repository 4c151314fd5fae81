// The engine holds every set as a union. These are the set operations that the language lacks.

/**
 * A constraint that lets a type parameter be indexed by any key; a missing key gives `unknown`.
 * Exact constraints would have to be proved at each call, with conditionals that cost the user
 * instantiations.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export type Fields = { readonly [key: PropertyKey]: any };

/**
 * `Result` itself, once it is known. Until then the compiler sees `any`. Every loop is called
 * through this, or else checking these declarations would unroll the loop without end.
 */
export type Opaque<Result> = Veil<Result>[keyof Result extends unknown ? "result" : string];

interface Veil<in out Result> extends Fields {
  result: Result;
}

/** Keeps a union whole as one member of another union. */
export interface Box<in out Content> {
  content: Content;
}

/** Whether `Members` has two members or more. */
export type IsUnion<Members, Whole = Members> =
  // Distributes, to compare each member with the whole.
  true extends (
    Members extends unknown ?
      [Whole] extends [Members] ?
        false
      : true
    : never
  ) ?
    true
  : false;

/** The intersection of a union's members. */
export type Intersect<Members> =
  (Members extends unknown ? (member: Members) => void : never) extends (
    (member: infer All) => void
  ) ?
    All
  : never;

/** The intersection of the boxes' contents. */
export type IntersectBoxes<Boxes extends Fields> =
  (Boxes extends unknown ? (content: Boxes["content"]) => void : never) extends (
    (content: infer All) => void
  ) ?
    All
  : never;

/** One member of a union. Which one is up to the compiler, so no result may depend on it for soundness. */
type AnyMember<Members> =
  (Members extends unknown ? (member: () => Members) => void : never) extends (
    (overloads: infer Overloads) => void
  ) ?
    Overloads extends () => infer Member ?
      Member
    : never
  : never;

/** The members of a union as a tuple, cut off at `Limit` of them. */
export type Listed<Members, Limit> = Opaque<Peel<Members, Limit, []>>;

type Peel<Members, Limit, List extends unknown[]> =
  [Members] extends [never] ? List
  : List["length"] extends Limit ? List
  : IsUnion<Members> extends false ? [Members, ...List]
  : PeelOff<Members, AnyMember<Members>, Limit, List>;

type PeelOff<Members, Member, Limit, List extends unknown[]> = Peel<
  Exclude<Members, Member>,
  Limit,
  [Member, ...List]
>;

/** Whether two types are assignable to each other. */
export type Alike<Left, Right> = [Left, Right] extends [Right, Left] ? true : false;

/** The keys of an object as text, so that `1` and `"1"` are one name. A wide record has none. */
export type NamesOf<Entries> =
  string extends keyof Entries ? never : `${keyof Entries & (string | number)}`;

/** The positions of a tuple as text. A plain array has none. */
export type PositionsOf<List> = keyof List & `${number}`;

export type Optional<Properties> = { [Name in keyof Properties]?: unknown };

export type Present<Names extends PropertyKey> = { [Name in Names]: unknown };
