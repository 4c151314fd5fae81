// The engine holds every set as a union. These are the set operations that the language lacks.

/**
 * A constraint that lets a type parameter be indexed by any key; a missing key gives `unknown`.
 * Exact constraints would have to be proved at each call, with conditionals that cost the user
 * instantiations.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export type Indexable = { readonly [key: PropertyKey]: any };

/**
 * `Result` itself, once it is known. Until then the compiler sees `any`. Every loop is called
 * through this, or else checking these declarations would unroll the loop without end.
 */
export type Opaque<Result> = Veil<Result>[keyof Result extends unknown ? "result" : string];

interface Veil<in out Result> extends Indexable {
  result: Result;
}

/** A key that is `string` for as long as `Known` is not. */
export type OnceKnown<Known, Key> = Known | 0 extends unknown ? Key : string;

/** Keeps a union whole as one member of another union. */
export interface Box<in out Content> {
  content: Content;
}

/** Whether `Members` has two members or more. */
export type IsUnion<Members> = LacksOtherMembers<Members, Members> extends never ? false : true;

/** Distributes, to compare each member with the whole. The intersection keeps `Whole` in one piece. */
type LacksOtherMembers<Members, Whole> =
  Members extends unknown ?
    Whole & NotNullish extends Members ?
      never
    : true
  : never;

export type NotNullish = NonNullable<unknown>;

/** The intersection of a union's members. */
export type Intersect<Members> = CommonParameter<Members extends unknown ? Taker<Members> : never>;

/** The intersection of what each function of a union takes. */
export type CommonParameter<Functions> =
  Functions & NotNullish extends (parameter: infer Common) => void ? Common : never;

/**
 * The compiler infers from the last signature. The first spares it the check that each function of
 * a union takes the whole intersection, whose time grows with the cube of their number.
 */
export interface Taker<in out Value> {
  (): void;
  (value: Value): void;
}

/** One member of a union. Which one is up to the compiler, so no result may depend on it for soundness. */
type SomeMember<Members> =
  Intersect<Members extends unknown ? () => Members : never> extends () => infer Member ? Member
  : never;

/** The members of a union as a tuple, cut off at `Limit` of them. */
export type ToTuple<Members, Limit> = Opaque<MoveMembers<Members, Limit, []>>;

type MoveMembers<Members, Limit, List extends unknown[]> =
  Members & NotNullish extends never ? List
  : List["length"] extends Limit ? List
  : IsUnion<Members> extends false ? [Members, ...List]
  : MoveMember<Members, SomeMember<Members>, Limit, List>;

type MoveMember<Members, Member, Limit, List extends unknown[]> = MoveMembers<
  Exclude<Members, Member>,
  Limit,
  [Member, ...List]
>;

/** Whether two types are assignable to each other. */
export type Alike<Left, Right> = [Left, Right] extends [Right, Left] ? true : false;

/** One object type with the members of an intersection. */
export type Flattened<Members> = { [Key in keyof Members]: Members[Key] } & unknown;

/** Whether an object type is an intersection. Only the test for identity tells it from its flat form. */
export type IsIntersection<Members> =
  (<Probe>() => Probe extends Members ? 1 : 2) extends (
    <Probe>() => Probe extends Flattened<Members> ? 1 : 2
  ) ?
    false
  : true;

/** `First`, or `Second` if that is empty. */
export type OrElse<First, Second> = [First] extends [never] ? Second : First;

/** The keys of an object as text, so that `1` and `"1"` are one name. A wide record has none. */
export type NamesOf<Entries> =
  string extends keyof Entries ? never : `${keyof Entries & (string | number)}`;

/** The positions of a tuple as text. A plain array has none. */
export type PositionsOf<List> = keyof List & `${number}`;

/**
 * The compiler does not look up a call that ends a conditional in its cache, but it does an argument.
 * `Parameter` is any type parameter that is never empty, and keeps this from being simplified away.
 */
export type Cached<Result, Parameter> = Parameter extends unknown ? Result : never;

/** A lookup by a key that the compiler cannot show the table to have. */
export type MemberOf<Table extends Indexable, Key extends PropertyKey> = Table[Key];

export type ValuesOf<Table> = Table[keyof Table];

/**
 * `true` if an object may be one of several, or has a member that may be absent or is `never`.
 * Otherwise it is `never`. One test finds all three, since `any` is assignable to all but `never`.
 */
export type IsWeakObject<Members, Whole = Members> =
  Members extends unknown ?
    Whole | (Members[keyof Members] & undefined) | AnyValued<keyof Members> extends Members ?
      never
    : true
  : never;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
type AnyValued<Keys extends PropertyKey> = { [Key in Keys]: any } & unknown;
