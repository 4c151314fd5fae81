import type { Box, Fields, NamesOf } from "../../sets/unions.js";
import type { Naming, ObjectWith } from "../keywords/synthetic.js";
import type { Beside } from "./part.js";

/** For each property that others depend on, a choice: it is absent, or its demands are met. */
export type DependencyChoices<Parts extends Fields> =
  Parts extends unknown ? DependenciesUnder<Parts["keywords"], Parts> : never;

type DependenciesUnder<Keyword, Owner extends Fields> =
  Keyword extends "dependencies" | "dependentRequired" | "dependentSchemas" ?
    DependenciesOf<NamesOf<Owner["schema"][Keyword]>, Owner["schema"][Keyword], Owner>
  : never;

type DependenciesOf<Names extends string, Demands extends Fields, Owner extends Fields> =
  Names extends unknown ?
    Demands[Names] extends true | readonly [] ?
      never
    : DependencyChoice<Names, Demands[Names], Owner>
  : never;

interface DependencyChoice<in out Name extends string, in out Demand, in out Owner extends Fields> {
  options:
    | Box<Beside<Naming<Name, false>, Owner>>
    | Box<Beside<ObjectWith<Name, true, Name>, Owner> | Beside<DemandSchema<Demand>, Owner>>;
}

type DemandSchema<Demand> = Demand extends readonly unknown[] ? { required: Demand } : Demand;
