import type { Indexable } from "../../sets/unions.js";
import type { Inherited } from "../keywords/names.js";
import type { PatternBound } from "../keywords/pattern-bounds.js";
import type { HasNoKeys, RefusesOtherKeys } from "../keywords/presence.js";
import type { Exactly, OnlyKinds } from "../keywords/synthetic.js";
import type { Alternatives } from "./alternatives.js";
import type { ChildPart, Part } from "./part.js";
import type { StringsOf } from "./strings.js";
import type { ListedValues } from "./values.js";

/** The keys that the parts allow an object to have. */
export type AllowedKeys<Parts extends Indexable> =
  KeyParts<Parts>["exists"] extends never ? string
  : AllowedStrings<
      Alternatives<KeyParts<Parts> | Part<OnlyKinds<"string">, Parts["scope"], never>, false>
    >;

type KeyParts<Parts extends Indexable> =
  Parts extends unknown ?
    Parts["schema"] extends HasNoKeys ?
      Part<false, Parts["scope"], never>
    : ChildPart<Parts["schema"]["propertyNames"], Parts["scope"]> | PatternKeysPart<Parts>
  : never;

/** With `precise`, a closed object has only its names, and the keys that its patterns may match. */
type PatternKeysPart<Owner extends Indexable> =
  Owner["scope"]["settings"]["precise"] extends false ? never
  : Owner["patterns"] extends never ? never
  : Owner["schema"] extends RefusesOtherKeys ?
    string extends PatternBound<Owner["patterns"]> ?
      never
    : Part<Exactly<Owner["declared"] | PatternBound<Owner["patterns"]>>, Owner["scope"], never>
  : never;

type AllowedStrings<Each extends Indexable> =
  Each extends unknown ?
    Each["parts"]["valueLists"]["exists"] extends never ?
      StringsOf<Each["parts"]>
    : `${ListedValues<Each["parts"], "string"> & string}` & StringsOf<Each["parts"]>
  : never;

/** The members of `Keys` that are one name each. */
export type LiteralKeys<Keys> =
  Keys extends string ?
    Record<never, never> extends Record<Keys, 0> ?
      Extract<Keys, keyof Inherited>
    : Keys
  : never;
