import type { Beside } from "../core/part.js";
import type { Box, Fields, NamesOf } from "../../sets/unions.js";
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
    : Dependency<Owner, Names, Demands[Names]>
  : never;

interface Dependency<in out Owner extends Fields, in out Name extends string, in out Value> {
  options:
    | Box<Beside<Absent<Name>, Owner>>
    | Box<Beside<ObjectWith<Name, true, Name>, Owner> | Beside<Demand<Value>, Owner>>;
}

interface Absent<in out Name extends string> {
  properties: Record<Name, false>;
}

type Demand<Value> = Value extends readonly unknown[] ? { required: Value } : Value;
