import type { Indexable, NamesOf, NotNullish } from "../../sets/unions.js";
import type { Inherited } from "./names.js";
import type { HasProperties } from "./presence.js";

/** Schemas with no `default`, none of them `false` or under an inherited name. */
export interface Undefaulted extends Inherited {
  readonly [name: string]: true | NoDefault;
}

interface NoDefault extends Indexable {
  readonly default?: never;
}

/** The names of a schema's properties that surely have a `default`. */
export type DefaultedNames<Schema> =
  Schema extends HasProperties ?
    Schema["properties"] extends Undefaulted ?
      never
    : NamesWithDefault<Schema["properties"], NamesOf<Schema["properties"]>>
  : never;

type NamesWithDefault<Properties extends Indexable, Names extends string> =
  Names extends unknown ? Names & FillsIn<Properties[Names]["default"], keyof Properties[Names]>
  : never;

/** `unknown` or `never`. Only a schema that is `any` or `never` has every key. */
type FillsIn<Default, Keywords> =
  PropertyKey extends Keywords ? never
  : [Default] extends [NotNullish | null] ? unknown
  : never;
