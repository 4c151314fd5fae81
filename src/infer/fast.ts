import type { SharedNames } from "./core/direct.js";
import type { Part } from "./core/part.js";
import type { Fields, Intersect, IsUnion, Opaque, Optional, Present } from "../sets/unions.js";
import type { Defaults } from "./keywords/default.js";
import type { Needed } from "./keywords/names.js";
import type * as Plain from "./plain.js";
import type { Target } from "./references/target.js";
import type { General } from "./render/value.js";

/**
 * The common shapes, straight from schema to type, the most frequent first. The rest goes to the
 * general path, which gives the identical type for these too.
 *
 * Distributes: a union of schemas gives the union of their types.
 */
export type Fast<Schema, Scope extends Fields> =
  Schema extends Plain.Primitive ? Plain.Primitives[Schema["type"]]
  : unknown extends Schema ? unknown
  : Schema extends Plain.TextEnum ? Listed<Schema["enum"][number], Schema, Scope>
  : Schema extends Plain.List ?
    Schema["items"] extends Plain.Primitive ?
      Shared<Plain.Primitives[Schema["items"]["type"]]>
    : Fast<Schema["items"], Scope>[]
  : Schema extends Plain.TypeList ? Plain.Primitives[Schema["type"][number]]
  : Schema extends Plain.Struct ? Struct<Schema, Schema["properties"], Needed<Schema>, Scope>
  : Schema extends Plain.Reference ? Cached<Local<Schema["$ref"], Scope>, Scope>
  : Schema extends Plain.Constant ? Listed<Schema["const"], Schema, Scope>
  : Schema extends Plain.AnyOf ? Fast<Schema["anyOf"][number], Scope>
  : Schema extends Plain.OneOf ? Fast<Schema["oneOf"][number], Scope>
  : Schema extends Plain.AllOf ? Merged<Schema, Schema["allOf"], Schema["allOf"][number], Scope>
  : Schema extends Plain.NullablePrimitive ? Plain.Primitives[Schema["type"]] | null
  : Schema extends Plain.OtherEnum ? Listed<Schema["enum"][number], Schema, Scope>
  : Schema extends Plain.Dictionary ? { [x: string]: Fast<Schema["additionalProperties"], Scope> }
  : Schema extends Plain.StructWithDefaults ?
    Struct<Schema, Schema["properties"], Needed<Schema> | Filled<Schema, Scope>, Scope>
  : Schema extends Plain.Anything ? unknown
  : Slow<Schema, Scope>;

type Slow<Schema, Scope> = General<Part<Schema, Scope, never>, []>;

/** The one `string[]` that the program has. A deferred array is a new type, with its own methods. */
type Shared<Item> = Item[] & unknown;

/** `any` passes every test for a shape, and must not come out as the result. */
type Listed<Values, Schema, Scope> = unknown extends Values ? Slow<Schema, Scope> : Values;

/** The compiler does not look up a call that ends a conditional in its cache, but it does an argument. */
type Cached<Result, Scope> = Scope extends unknown ? Result : never;

/** Most references name a definition, which is two lookups away. */
type Local<Reference, Scope extends Fields> =
  Reference extends `#/${infer Section extends "definitions" | "$defs"}/${infer Name}` ?
    Name extends Plain.Escaped ? Referenced<Target<Reference, Scope>>
    : Scope["resource"][Section][Name] extends Plain.Terminal ?
      Fast<Scope["resource"][Section][Name], Scope>
    : Referenced<Target<Reference, Scope>>
  : Referenced<Target<Reference, Scope>>;

/** A target that leads on to other schemas might close a cycle, which only the general path sees. */
type Referenced<Found extends Fields> =
  Found["schema"] extends Plain.Terminal ? Fast<Found["schema"], Found["scope"]>
  : General<Found, []>;

type Filled<Schema, Scope extends Fields> =
  Scope["options"] extends { keepDefaultedPropertiesOptional: true } ? never : Defaults<Schema>;

type Struct<Schema, Properties extends Fields, Names extends PropertyKey, Scope extends Fields> =
  string extends keyof Properties ? Slow<Schema, Scope>
  : Schema extends Plain.Closed ?
    keyof Properties extends never ? Slow<Schema, Scope>
    : Names | keyof Properties extends keyof Properties ?
      Members<Optional<Properties> & Present<Names>, Properties, Scope>
    : Slow<Schema, Scope>
  : Members<Optional<Properties> & Present<Names> & AnyKey, Properties, Scope>;

/** Open objects under one `allOf` are one object, provided that no two declare the same name. */
type Merged<Schema, List extends Fields, Each extends Fields, Scope extends Fields> =
  [SharedNames<Each["properties"]>, MergesAlternatives<List>] extends [never, false] ?
    Struct<Schema, Opaque<Intersect<Each["properties"]>>, Needed<Each>, Scope>
  : Slow<Schema, Scope>;

/** A member that is a union of schemas offers alternatives, which must not be merged. */
type MergesAlternatives<List extends Fields> = {
  [Position in keyof List]: IsUnion<List[Position]>;
}[number];

interface AnyKey {
  [key: string]: unknown;
}

/** A key that `Schemas` lacks gives `unknown`. `& unknown` keeps the alias's name off the result. */
type Members<Layout, Schemas extends Fields, Scope extends Fields> = {
  -readonly [Key in keyof Layout]: Fast<Schemas[Key], Scope>;
} & unknown;
