import type { Indexable, IsUnion } from "../../../sets/unions.js";
import type { IsDiscriminated } from "../../keywords/discriminator.js";
import type { Part } from "../../solve/part.js";
import type { IsContested, RivalsPart } from "../../solve/rivals.js";
import type { MemberTagPart, OwnTagParts } from "../../solve/tags.js";
import type { GeneralType } from "../solved.js";
import type { SchemaType } from "./schema.js";
import type { ScalarShape } from "./shapes.js";

/** The type of a schema that is a union and no more. */
export type UnionType<Schema extends Indexable, Scope extends Indexable> =
  IsDiscriminated<Schema, Scope> extends true ?
    TaggedType<Schema[keyof Schema & ("anyOf" | "oneOf")][number], Schema["discriminator"], Scope>
  : "oneOf" | true extends keyof Schema | Scope["settings"]["precise"] ?
    OneOfType<Schema["oneOf"], Exclude<Schema["oneOf"][number], ScalarShape>, Scope>
  : SchemaType<Schema[keyof Schema & ("anyOf" | "oneOf" | "allOf")][number], Scope>;

/** Distributes over the members. A model that has its tag already keeps its name. */
type TaggedType<Members, Discriminator, Scope extends Indexable> =
  Members extends unknown ?
    TypeWithPart<Members, MemberTagPart<Members, Discriminator, Scope>, Scope>
  : never;

type OneOfType<List extends Indexable, Objects, Scope extends Indexable> =
  IsUnion<Objects> extends false ? SchemaType<List[number], Scope>
  : IsContested<Objects, Scope> extends false ? SchemaType<List[number], Scope>
  : ExclusiveType<List[number], List, Scope>;

type ExclusiveType<Members, List extends Indexable, Scope extends Indexable> =
  Members extends unknown ?
    TypeWithPart<Members, RivalsPart<Members, List, Scope> | OwnTagParts<Members, Scope>, Scope>
  : never;

export type TypeWithPart<Schema, Extra extends Indexable, Scope extends Indexable> =
  Extra["exists"] extends never ? SchemaType<Schema, Scope>
  : GeneralType<Part<Schema, Scope, never> | Extra>;
