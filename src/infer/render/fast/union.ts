import type { IsWeakList } from "../../../sets/lists.js";
import type { Indexable, IsUnion } from "../../../sets/unions.js";
import type { IsDiscriminated } from "../../keywords/discriminator.js";
import type { Part } from "../../solve/part.js";
import type { IsContested, RivalsPart } from "../../solve/rivals.js";
import type { MemberTagPart, OwnTagParts } from "../../solve/tags.js";
import type { GeneralType, SolvedType } from "../solved.js";
import type { SchemaType } from "./schema.js";
import type { ScalarShape } from "./shapes.js";

/** The type of a schema that is a union and no more. */
export type UnionType<
  Schema extends Indexable,
  Scope extends Indexable,
  List extends Indexable = Schema[Extract<keyof Schema, "anyOf" | "oneOf" | "allOf">],
> =
  List["length"] extends 0 ? SolvedType<Schema, Scope>
  : true extends IsWeakList<List> ? SolvedType<Schema, Scope>
  : IsDiscriminated<Schema, Scope> extends true ?
    TaggedType<List[number], Schema["discriminator"], Scope>
  : Scope["settings"]["precise"] extends false ? SchemaType<List[number], Scope>
  : "oneOf" extends keyof Schema ? OneOfType<List, Exclude<List[number], ScalarShape>, Scope>
  : SchemaType<List[number], Scope>;

/** Distributes over the members. A model that has its tag already keeps its name. */
type TaggedType<Members extends Indexable, Discriminator, Scope extends Indexable> =
  Members extends unknown ?
    TypeWithPart<Members, MemberTagPart<Members, Discriminator, Scope>, Scope>
  : never;

type OneOfType<List extends Indexable, Objects, Scope extends Indexable> =
  IsUnion<Objects> extends false ? SchemaType<List[number], Scope>
  : IsContested<Objects, Scope> extends false ? SchemaType<List[number], Scope>
  : ExclusiveType<List[number], List, Scope>;

type ExclusiveType<Members extends Indexable, List extends Indexable, Scope extends Indexable> =
  Members extends unknown ?
    TypeWithPart<Members, RivalsPart<Members, List, Scope> | OwnTagParts<Members, Scope>, Scope>
  : never;

export type TypeWithPart<
  Schema extends Indexable,
  Extra extends Indexable,
  Scope extends Indexable,
> =
  Extra["exists"] extends never ? SchemaType<Schema, Scope>
  : GeneralType<Part<Schema, Scope, never> | Extra>;
