import type { Choice } from "../core/alternatives.js";
import type { Beside } from "../core/part.js";
import type { Box, Fields, NamesOf } from "../core/sets.js";
import type { ObjectWith } from "./not.js";

export type DependencyKeyword = "dependencies" | "dependentRequired" | "dependentSchemas";

/** For each property that others depend on, a choice: it is absent, or its demands are met. */
export type Dependencies<Parts extends Fields> =
  Parts extends unknown ? Entries<Parts, Extract<Parts["keywords"], DependencyKeyword>> : never;

type Entries<Owner extends Fields, Keywords extends string> =
  Keywords extends unknown ?
    Entry<Owner, Owner["schema"][Keywords], NamesOf<Owner["schema"][Keywords]>>
  : never;

type Entry<Owner extends Fields, Demands extends Fields, Names extends string> =
  Names extends unknown ?
    Demands[Names] extends true | readonly [] ?
      never
    : Choice<
        | Box<Beside<Absent<Names>, Owner>>
        | Box<Beside<ObjectWith<Names, true, Names>, Owner> | Beside<Demand<Demands[Names]>, Owner>>
      >
  : never;

interface Absent<in out Name extends string> {
  properties: Record<Name, false>;
}

type Demand<Value> = Value extends readonly unknown[] ? { required: Value } : Value;
