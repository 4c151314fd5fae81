import type { Indexable, NotNullish } from "../../../sets/unions.js";
import type { ModelNamed } from "../../keywords/discriminator.js";
import type { LocatedIfSchema } from "../../references/pointer.js";
import type { Reachable } from "../../references/reach.js";
import type { IntricatePointer, Locate } from "../../references/target.js";
import type { SolvedType } from "../solved.js";
import type { ConvertingType, FastType, SchemaType } from "./schema.js";
import type { TerminalShape } from "./shapes.js";

/** The type of what a reference within the same resource leads to. Most name a plain definition. */
export type ReferenceType<Reference, Scope extends Indexable> =
  Reference extends IntricatePointer ? TargetType<Locate<Reference, Scope>, Reference>
  : Reference extends `#/definitions/${infer Name}` ?
    DefinitionType<Scope["resource"]["definitions"][Name], Scope, Reference>
  : Reference extends `#/$defs/${infer Name}` ?
    DefinitionType<Scope["resource"]["$defs"][Name], Scope, Reference>
  : Reference extends `#/components/schemas/${infer Name}` ?
    DefinitionType<Scope["resource"]["components"]["schemas"][Name], Scope, Reference>
  : TargetType<Locate<Reference, Scope>, Reference>;

type DefinitionType<Schema extends Indexable, Scope extends Indexable, Reference> =
  unknown extends Schema ? TargetType<Locate<Reference, Scope>, Reference>
  : Schema & NotNullish extends TerminalShape ?
    Scope["hasModels"] extends true ? NamedOrSchemaType<Schema, Scope, Reference>
    : Scope["converts"] extends true ? ConvertingType<Schema, Scope>
    : FastType<Schema, Scope>
  : TargetType<LocatedIfSchema<Schema, Scope>, Reference>;

/** A target that leads on to other schemas might close a cycle, which only the general path ends. */
export type TargetType<Found extends Indexable, Reference> =
  Found["exists"] extends never ? unknown
  : Found["schema"] extends TerminalShape ?
    NamedOrSchemaType<Found["schema"], Found["scope"], Reference>
  : null extends Reachable<Found["schema"], Found["scope"]> ?
    SolvedType<Found["schema"], Found["scope"]>
  : NamedOrSchemaType<Found["schema"], Found["scope"], Reference>;

/** The OpenAPI entry has a type for each model, which prints by its name. */
type NamedOrSchemaType<Schema extends Indexable, Scope extends Indexable, Reference> =
  Scope["hasModels"] extends true ?
    NamedModelType<ModelNamed<Reference, Scope["settings"]["openApi"]>, Schema, Scope>
  : SchemaType<Schema, Scope>;

type NamedModelType<Name extends string, Schema extends Indexable, Scope extends Indexable> =
  Name | 0 extends 0 ? SchemaType<Schema, Scope> : Scope["settings"]["openApi"]["models"][Name];
