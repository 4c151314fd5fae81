import type { Indexable } from "../../sets/unions.js";
import type { Inherited } from "./names.js";
import type { HasDefault, HasProperties } from "./presence.js";

/** Schemas with no `default`, none of them `false` or under an inherited name. */
export interface Undefaulted extends Inherited {
  readonly [name: string]: true | NoDefault;
}

interface NoDefault extends Indexable {
  readonly default?: never;
}

/** The names of a schema's properties that have a `default`. */
export type DefaultedNames<Schema> =
  Schema extends HasProperties ?
    Schema["properties"] extends Undefaulted ?
      never
    : NamesWithDefault<Schema["properties"], keyof Schema["properties"]>
  : never;

type NamesWithDefault<Properties, Names extends keyof Properties> =
  Names extends unknown ?
    Properties[Names] extends HasDefault ?
      unknown extends Properties[Names] ? never
      : string extends Names ? never
      : `${Names & (string | number)}`
    : never
  : never;
