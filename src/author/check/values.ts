import type { Alternatives, Exactly, ListedValues, Part } from "../../infer/index.js";
import type { Primitive, Spellings } from "../../sets/literals.js";
import type { Indexable } from "../../sets/unions.js";
import type { FullestParts } from "./fullest.js";
import type { WithInnerDefaults } from "./inner-defaults.js";
import type { Mistake, QuotedValue } from "./mistake.js";

// Whether the values that a schema names fit that schema.

/** A validator that fills in a default goes on to fill in the defaults inside it. */
export type DefaultObjection<Value, Schema, Scope> =
  ValueFitsSchema<Value, Schema, Scope> extends true ? never
  : ValueFitsSchema<
    WithInnerDefaults<Value, FullestParts<Part<Schema, Scope, never>>>,
    Schema,
    Scope
  > extends true ?
    never
  : Mistake<"the default does not fit this schema">;

export type ConstObjection<Value, Schema, Scope> =
  ValueFitsSchema<Value, Schema, Scope> extends true ? never
  : Mistake<"the const does not fit this schema">;

export type EnumObjection<Schema extends Indexable, Scope> = MisfitsFlagged<
  Schema["enum"],
  MisfitEnumMembers<Schema["enum"][number], Schema, Scope>
>;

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
      [Position in keyof List]: [Extract<List[Position], Wrong>] extends [never] ? unknown
      : Mistake<`${QuotedValue<Extract<List[Position], Wrong>>} does not fit this schema`>;
    };
