import type { Indexable, IsUnion, IsWeakObject } from "../../../sets/unions.js";
import type { ExactTemplate, SignatureTemplates } from "../../keywords/patterns.js";
import type { HasNoKeys, RefusesOtherKeys } from "../../keywords/presence.js";
import type { SolvedType } from "../solved.js";
import type { SchemaType } from "./schema.js";
import type { CountedKeys, PatternKeys, UnlistedKeys } from "./shapes.js";

/** The type of an object with rules for its keys. Most are dictionaries, whose rules no type shows. */
export type KeyedObjectType<Schema extends Indexable, Scope extends Indexable> =
  Schema extends HasNoKeys ? SolvedType<Schema, Scope, "object">
  : Schema extends CountedKeys ? Dictionary<Schema["additionalProperties"], Scope>
  : Scope["settings"]["precise"] extends true ? SolvedType<Schema, Scope, "object">
  : Schema extends UnlistedKeys ? Dictionary<Schema["additionalProperties"], Scope>
  : Schema extends PatternKeys ? PatternDictionary<Schema, Schema["patternProperties"], Scope>
  : SolvedType<Schema, Scope, "object">;

type Dictionary<Values extends Indexable, Scope extends Indexable> = {
  [x: string]: SchemaType<Values, Scope>;
} & unknown;

/** The general path has the patterns that need a signature of their own, or that overlap. */
type PatternDictionary<Schema, Table extends Indexable, Scope extends Indexable> =
  true extends IsWeakObject<Table> | Table[keyof Table] ? SolvedType<Schema, Scope, "object">
  : string extends keyof Table ? SolvedType<Schema, Scope, "object">
  : string extends ExactTemplate<keyof Table> ?
    IsUnion<keyof Table> extends true ?
      SolvedType<Schema, Scope, "object">
    : Dictionary<Table[keyof Table], Scope>
  : Schema extends RefusesOtherKeys ? Dictionary<Table[keyof Table], Scope>
  : SignatureTemplates<keyof Table> extends never ? { [x: string]: unknown }
  : SolvedType<Schema, Scope, "object">;
