import type { Box, Indexable, NamesOf } from "../../sets/unions.js";
import type { ObjectWith, PropertiesWith } from "../keywords/synthetic.js";
import type { SameValuePart } from "./part.js";

/** For each property that others depend on, a choice: it is absent, or its demands are met. */
export type DependencyChoices<Parts extends Indexable> =
  Parts extends unknown ? DependenciesUnder<Parts["keywords"], Parts> : never;

type DependenciesUnder<Keyword, Owner extends Indexable> =
  Keyword extends "dependencies" | "dependentRequired" | "dependentSchemas" ?
    DependenciesOf<NamesOf<Owner["schema"][Keyword]>, Owner["schema"][Keyword], Owner>
  : never;

type DependenciesOf<Names extends string, Demands extends Indexable, Owner extends Indexable> =
  Names extends unknown ?
    Demands[Names] extends true | readonly [] ?
      never
    : DependencyChoice<Names, Demands[Names], Owner>
  : never;

interface DependencyChoice<
  in out Name extends string,
  in out Demand,
  in out Owner extends Indexable,
> {
  options:
    | Box<SameValuePart<PropertiesWith<Name, false>, Owner>>
    | Box<
        | SameValuePart<ObjectWith<Name, true, Name>, Owner>
        | SameValuePart<DemandSchema<Demand>, Owner>
      >;
}

type DemandSchema<Demand> = Demand extends readonly unknown[] ? { required: Demand } : Demand;
