import type {
  Alternatives,
  DeclaredKinds,
  Exactly,
  ListedValues,
  Locate,
  Part,
  TypeNames,
} from "../../infer/index.js";
import type { IsLiteral, Primitive, Spellings } from "../../sets/literals.js";
import type { Fields } from "../../sets/unions.js";
import type {
  ArrayKeywords,
  Keywords,
  MapKeywords,
  NumberKeywords,
  ObjectKeywords,
  StringKeywords,
} from "../../schema/keywords.js";
import type { Mistake, Quoted } from "../mistake.js";
import type { Pointers } from "./pointers.js";
import type { RequirableNames } from "./required.js";

/** Where a schema stands. */
export interface Place<in out Head, in out Kin, in out Scope, in out Extension> {
  /** Parts for the schemas around it that describe the same value, the outermost among them. */
  head: Head;
  kin: Kin;
  scope: Scope;
  extension: Extension;
}

/** The head for a subschema that describes the same value. It gains one with a `type`, and one under `not`, which no family includes. */
export type HeadOf<Subschema, Keyword, At extends Fields> =
  Extract<Keyword | keyof Subschema, "not" | "type"> extends never ? At["head"]
  : At["head"] | Part<Subschema, At["scope"], never>;

/**
 * What the value of one keyword has to be instead, or `never` if nothing is wrong with it.
 * Subschemas are not looked into.
 */
export type Objection<Schema extends Fields, Keyword, At extends Fields> =
  Keyword extends keyof At["extension"] ? Unless<Schema[Keyword], At["extension"][Keyword]>
  : Keyword extends keyof Keywords<unknown> ?
    undefined extends Schema[Keyword] ? never
    : Schema[Keyword] extends Keywords<unknown>[Keyword] ?
      Misused<Schema, Keyword, Schema[Keyword], At>
    : Exclude<Keywords<unknown>[Keyword], undefined>
  : Keyword extends `x-${string}` | symbol ? never
  : Mistake<`unknown keyword '${Extract<Keyword, string | number>}'`>;

type Unless<Value, Expected> = [Value] extends [Expected] ? never : Expected;

type Misused<Schema extends Fields, Keyword extends string, Value, At extends Fields> =
  Keyword extends "$ref" ? DeadReference<Value, At["scope"]>
  : Keyword extends "default" | "const" ?
    Fits<Value, Schema, At["scope"]> extends true ?
      never
    : Mistake<`the ${Keyword} does not fit this schema`>
  : Keyword extends "enum" ? Flag<Value, Misfits<Schema["enum"][number], Schema, At["scope"]>>
  : Keyword extends keyof MapKeywords<never> ?
    "map" extends Extract<TypeNames<Schema["type"]>, string> ?
      never
    : Mistake<`'${Keyword}' needs type 'map'`>
  : Applies<
    Keyword,
    "type" extends keyof Schema ? TypeNames<Schema["type"]>
    : Inherits<TypesOf<At["head"]["schema"]>>
  > extends false ?
    Mistake<`'${Keyword}' applies only to ${Family<Keyword>}s`>
  : Keyword extends "required" ? Undeclared<Schema["required"], Schema, At>
  : never;

/** A subschema with no `type` goes by those of the schemas around it, if they have any. */
type Inherits<Types> = [Types] extends [never] ? unknown : Types;

type TypesOf<Schemas> = Schemas extends { type: infer Type } ? TypeNames<Type> : never;

type Family<Keyword> =
  Keyword extends keyof StringKeywords<never> ? "string"
  : Keyword extends keyof NumberKeywords ? "number"
  : Keyword extends keyof ArrayKeywords<never> ? "array"
  : Keyword extends keyof ObjectKeywords<never> ? "object"
  : never;

type Applies<Keyword, Types> =
  Family<Keyword> extends (
    Types | ("integer" extends Types ? "number" : never) | ("map" extends Types ? "object" : never)
  ) ?
    true
  : false;

/** The pointers stand beside the sentence so that the editor offers them. */
type DeadReference<Reference, Scope extends Fields> =
  [Reference, IsLiteral<Reference>] extends ["" | `#${string}`, true] ?
    Reference extends "" ? Pointers<Scope> | Mistake<"the reference is empty">
    : // This passes, as it does in Ajv, but it is most likely still being typed.
    Reference extends "#/" ? Pointers<Scope> | Reference
    : [Locate<Reference, Scope>] extends [never] ?
      Pointers<Scope> | Mistake<`${Quoted<Reference>} leads nowhere`>
    : never
  : never;

/** The engine is sound, so a value that it finds no room for is surely invalid. */
type Fits<Value, Schema, Scope> =
  Candidates<Exactly<Value>, Schema, Scope>["state"] extends never ? false : true;

type Candidates<Extra, Schema, Scope> = Alternatives<
  Part<Schema, Scope, never> | Part<Extra, Scope, never>,
  false
>;

/** One expansion settles all the primitives. Objects and arrays take one each. */
type Misfits<Members, Schema, Scope> =
  unknown extends Members ? never
  : | Exclude<Extract<Members, Primitive>, Spellings<Survivors<Candidates<true, Schema, Scope>>>>
    | MisfitObjects<Extract<Members, object>, Schema, Scope>;

type Survivors<Each extends Fields> =
  Each extends unknown ? ListedValues<Each["parts"], DeclaredKinds<Each["parts"]>> : never;

type MisfitObjects<Members, Schema, Scope> =
  Members extends unknown ?
    Fits<Members, Schema, Scope> extends true ?
      never
    : Members
  : never;

type Flag<List, Wrong> =
  [Wrong] extends [never] ? never
  : string extends Wrong ? never
  : {
      [Position in keyof List]: [Extract<List[Position], Wrong>] extends [never] ? unknown
      : Mistake<`${Quoted<Extract<List[Position], Wrong>>} does not fit this schema`>;
    };

type Undeclared<List extends Fields, Schema extends Fields, At extends Fields> =
  string extends List[number] ? never
  : List[number] extends keyof Schema["properties"] ? never
  : List[number] extends RequirableNames<At> ? never
  : {
      [Position in keyof List]: List[Position] extends RequirableNames<At> ? unknown
      : RequirableNames<At> | Mistake<`${Quoted<List[Position]>} is not among the properties`>;
    };
