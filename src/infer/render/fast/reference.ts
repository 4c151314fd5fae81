import type { Indexable } from "../../../sets/unions.js";
import type { ModelNamed } from "../../keywords/discriminator.js";
import type { Reachable } from "../../references/reach.js";
import type { Locate } from "../../references/target.js";
import type { SolvedType } from "../solved.js";
import type { SchemaType } from "./schema.js";
import type { TerminalShape } from "./shapes.js";

/** The type of what a reference within the same resource leads to. */
export type ReferenceType<Reference, Scope extends Indexable> =
  Scope extends unknown ? TargetType<Locate<Reference, Scope>, Reference> : never;

/** A target that leads on to other schemas might close a cycle, which only the general path ends. */
export type TargetType<Found extends Indexable, Reference> =
  Found["exists"] extends never ? unknown
  : Found["schema"] extends TerminalShape ?
    NamedOrSchemaType<Found["schema"], Found["scope"], Reference>
  : null extends Reachable<Found["schema"], Found["scope"]> ?
    SolvedType<Found["schema"], Found["scope"]>
  : NamedOrSchemaType<Found["schema"], Found["scope"], Reference>;

/** The OpenAPI entry has a type for each model, which prints by its name. */
type NamedOrSchemaType<Schema, Scope extends Indexable, Reference> =
  Scope["settings"]["openApi"]["prefix"] extends never ? SchemaType<Schema, Scope>
  : NamedModelType<ModelNamed<Reference, Scope["settings"]["openApi"]>, Schema, Scope>;

type NamedModelType<Name extends string, Schema, Scope extends Indexable> =
  Name | 0 extends 0 ? SchemaType<Schema, Scope> : Scope["settings"]["openApi"]["models"][Name];
