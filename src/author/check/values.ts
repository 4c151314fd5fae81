import type { Alternatives, Exactly, ListedValues, Part, TypeWithPart } from "../../infer/index.js";
import type { InertKeyword } from "../../schema/families.js";
import type { StringKeywords } from "../../schema/keywords.js";
import type { Literals, Primitive, Spellings } from "../../sets/literals.js";
import type { Indexable } from "../../sets/unions.js";
import type { FullestParts } from "./fullest.js";
import type { WithInnerDefaults } from "./inner-defaults.js";
import type { Mistake, QuotedValue, Unchecked, WithChoices } from "./mistake.js";

// Whether the values that a schema names fit that schema.

/** A validator that fills in a default goes on to fill in the defaults inside it. */
export type DefaultObjection<Value, Schema extends Indexable, Scope extends Indexable> =
  ValueFitsSchema<Value, Schema, Scope> extends true ? never
  : ValueFitsSchema<
    WithInnerDefaults<Value, FullestParts<Part<Schema, Scope, never>>>,
    Schema,
    Scope
  > extends true ?
    never
  : DefaultMistake<Value, StraysFlagged<Value, TypeWithPart<Schema, never, Scope>>>;

type DefaultMistake<Value, Flagged> = [Value] extends [Flagged] ? MisfitDefault : Flagged;

type MisfitDefault = Mistake<"the default does not fit this schema"> & unknown;

/** Puts the mistake on each string that `Data` has no room for, beside those that the editor is to offer. */
type StraysFlagged<Value, Data> =
  Value extends Data ? Unchecked
  : Value extends string ? WithChoices<MisfitDefault, Literals<Extract<Data, string>>>
  : Value extends readonly unknown[] ?
    {
      [Position in keyof Value]: StraysFlagged<
        Value[Position],
        MemberOfData<Extract<Data, unknown[]>, Position>
      >;
    }
  : Value extends object ?
    {
      [Name in keyof Value]: StraysFlagged<
        Value[Name],
        MemberOfData<Exclude<Data, Primitive | unknown[]>, Name>
      >;
    }
  : Unchecked;

type MemberOfData<Data, Key> =
  Data extends unknown ?
    Key extends keyof Data ? Data[Key]
    : Data extends unknown[] ? Data[number]
    : unknown
  : never;

export type ConstObjection<Value, Schema, Scope> =
  ValueFitsSchema<Value, Schema, Scope> extends true ? never
  : Mistake<"the const does not fit this schema">;

export type EnumObjection<Schema extends Indexable, Scope> = MisfitsFlagged<
  Schema["enum"],
  MisfitEnumMembers<Schema["enum"][number], Schema, Scope>
>;

/** A schema that allows nothing at all says on purpose that there are no keys. */
export type KeysObjection<Keys, Scope> =
  // The first two tests spare most schemas the solver.
  keyof Keys extends keyof StringKeywords<never> | "format" | InertKeyword ? never
  : Keys extends { type: "string" } | { enum: readonly string[]; type?: never } ? never
  : ValueFitsSchema<string, Keys, Scope> extends true ? never
  : ValueFitsSchema<unknown, Keys, Scope> extends false ? never
  : Mistake<"keys are strings, and this allows none: use a pattern, or quote the values">;

/** The engine is sound, so a value that it finds no room for is surely invalid. */
type ValueFitsSchema<Value, Schema, Scope> =
  AlternativesAlongside<Exactly<Value>, Schema, Scope>["state"] extends never ? false : true;

type AlternativesAlongside<Extra, Schema, Scope> = Alternatives<
  Part<Schema, Scope, never> | Part<Extra, Scope, never>,
  false
>;

/** One expansion settles all the primitives. Objects and arrays take one each. */
type MisfitEnumMembers<Members, Schema, Scope> =
  undefined extends Members ? never
  : | Exclude<
        Extract<Members, Primitive>,
        Spellings<SurvivingValues<AlternativesAlongside<true, Schema, Scope>>>
      >
    | MisfitEnumObjects<Extract<Members, object>, Schema, Scope>;

type SurvivingValues<Each extends Indexable> =
  Each extends unknown ? ListedValues<Each["parts"], keyof Each["parts"]["kinds"]> : never;

type MisfitEnumObjects<Members, Schema, Scope> =
  Members extends unknown ?
    ValueFitsSchema<Members, Schema, Scope> extends true ?
      never
    : Members
  : never;

type MisfitsFlagged<List, Wrong> =
  [Wrong] extends [never] ? never
  : string extends Wrong ? never
  : {
      [Position in keyof List]: [Extract<List[Position], Wrong>] extends [never] ? Unchecked
      : Mistake<`${QuotedValue<Extract<List[Position], Wrong>>} does not fit this schema`>;
    };
