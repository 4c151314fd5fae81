import type { DataReference } from "../../schema/keywords.js";
import type { Literals, Primitive, Spellings } from "../../sets/literals.js";
import type { HasConst, HasEnum } from "./presence.js";

/** The allowed values for a schema's `const`, and for its `enum`. */
export type ValueLists<Schema, Exempt> =
  Schema extends HasConst ? ConstList<Schema["const"], Exempt> | EnumList<Schema, Exempt>
  : EnumList<Schema, Exempt>;

type ConstList<Values, Exempt> =
  Extract<Values, DataReference> extends never ? KnownList<Values, Exempt> : never;

type EnumList<Schema, Exempt> =
  Schema extends HasEnum ? KnownList<Schema["enum"][number], Exempt> : never;

/** An optional member of `enum` adds `undefined`, which no data is. */
type KnownList<Values, Exempt> =
  undefined extends Values ?
    unknown extends Values ?
      never
    : KnownList<Exclude<Values, undefined>, Exempt>
  : "null" extends Exempt ? ValueList<Values | null>
  : ValueList<Values>;

interface ValueList<in out Values> {
  exists: true;
  content: Values;
  primitives: this["content"] extends Primitive ? Values : Exclude<Values, object>;
  objects: this["content"] extends Primitive ? never : Extract<Values, object>;
  /** The intersection of these parameters is the values that all the lists share. */
  accept: (value: Spellings<Values>) => void;
}

/** The values that `not` surely refuses. */
export type ExcludedValues<Schema, Exempt> =
  Schema extends { "~except": unknown } ?
    "null" extends Exempt ?
      Exclude<Literals<Schema["~except"]>, null>
    : Literals<Schema["~except"]>
  : never;
