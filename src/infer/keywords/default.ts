import type { Fields } from "../../sets/unions.js";
import type { Declaring, Inherited } from "./names.js";

/** Schema objects with no `default`, none of them under an inherited name. */
export interface Undefaulted extends Inherited {
  readonly [name: string]: NoDefault;
}

interface NoDefault extends Fields {
  readonly default?: never;
}

/** The names of a schema's properties that have a `default`. */
export type Defaults<Schema> =
  Schema extends Declaring ?
    Schema["properties"] extends Undefaulted ?
      never
    : Defaulted<Schema["properties"], keyof Schema["properties"]>
  : never;

type Defaulted<Properties, Names extends keyof Properties> =
  string extends Names ? never
  : Names extends string | number ?
    unknown extends Properties[Names] ? never
    : Properties[Names] extends { default: unknown } ? `${Names}`
    : never
  : never;
