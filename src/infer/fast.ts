import type { Part } from "./core/part.js";
import type { Fields } from "./core/sets.js";
import type { Primitive } from "./keywords/enum.js";
import type { Target } from "./references/target.js";
import type { Defaulted, Inherited, Optional, Present, Undefaulted } from "./render/object.js";
import type { General } from "./render/value.js";

/**
 * The common shapes, straight from schema to type; the rest goes to the general path, which gives
 * the identical type for these too. Testing a schema against an interface without type parameters
 * costs one instantiation, so the interfaces below do nearly all the work.
 *
 * Distributes: a union of schemas gives the union of their types.
 */
export type Fast<Schema, Scope extends Fields> =
  Schema extends PlainString ? string
  : Schema extends PlainNumber ? number
  : Schema extends PlainBoolean ? boolean
  : unknown extends Schema ? unknown
  : Schema extends PlainEnum ? Schema["enum"][number]
  : Schema extends PlainList ? Fast<Schema["items"], Scope>[]
  : Schema extends PlainTypes ? Primitives[Schema["type"][number]]
  : Schema extends PlainObject ?
    FastObject<
      Schema,
      Schema["properties"],
      Schema extends Requiring ? Schema["required"][number] : never,
      Scope
    >
  : Schema extends PlainReference ? Cached<FastTarget<Target<Schema["$ref"], Scope>>, Scope>
  : Schema extends PlainConst ? Schema["const"]
  : Schema extends PlainAnyOf ? Fast<Schema["anyOf"][number], Scope>
  : Schema extends PlainOneOf ? Fast<Schema["oneOf"][number], Scope>
  : General<Part<Schema, Scope, never>, []>;

type Cached<Result, Scope> = Scope extends unknown ? Result : never;

/** A target that leads on to other schemas might close a cycle, which only the general path sees. */
type FastTarget<Found extends Fields> =
  Found["schema"] extends Uncombined ? Fast<Found["schema"], Found["scope"]> : General<Found, []>;

type FastObject<
  Schema,
  Properties extends Fields,
  Needed extends PropertyKey,
  Scope extends Fields,
> =
  keyof Properties extends never ? General<Part<Schema, Scope, never>, []>
  : string extends keyof Properties ? General<Part<Schema, Scope, never>, []>
  : Schema extends Closed ?
    [Needed] extends [keyof Properties] ?
      Members<Optional<Properties> & Present<Needed>, Properties, Scope>
    : General<Part<Schema, Scope, never>, []>
  : Members<Optional<Properties> & Present<Needed> & AnyKey, Properties & AnyKey, Scope>;

type Members<Layout, Schemas extends Fields, Scope extends Fields> =
  Scope extends unknown ? { -readonly [Key in keyof Layout]: Fast<Schemas[Key], Scope> } : never;

interface AnyKey {
  [key: string]: unknown;
}

interface Primitives {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  null: null;
}

interface Unconditional {
  $dynamicRef?: never;
  $recursiveRef?: never;
  allOf?: never;
  union?: never;
  not?: never;
  if?: never;
  nullable?: false;
}

interface Uncombined extends Unconditional {
  $ref?: never;
  anyOf?: never;
  oneOf?: never;
}

interface Unlisted extends Uncombined {
  enum?: never;
  const?: never;
}

interface PlainString extends Unlisted {
  type: "string";
}

interface PlainNumber extends Unlisted {
  type: "number" | "integer";
}

interface PlainBoolean extends Unlisted {
  type: "boolean";
}

interface PlainTypes extends Unlisted {
  type: readonly (keyof Primitives)[];
}

export type PlainLeaf = PlainString | PlainNumber | PlainBoolean | PlainEnum;

interface PlainEnum extends Uncombined {
  type?: "string";
  enum: readonly string[];
  const?: never;
}

interface PlainConst extends Uncombined {
  type?: "string";
  const: string;
  enum?: never;
}

interface PlainList extends Unlisted {
  type: "array";
  items: Fields & { length?: never };
  $id?: never;
  id?: never;
  prefixItems?: never;
  unevaluatedItems?: never;
  contains?: never;
  maxItems?: never;
}

interface PlainObject extends Unlisted {
  type: "object";
  properties: Undefaulted & Inherited;
  additionalProperties?: boolean;
  $id?: never;
  id?: never;
  patternProperties?: never;
  propertyNames?: never;
  maxProperties?: never;
  unevaluatedProperties?: never;
  dependencies?: never;
  dependentRequired?: never;
  dependentSchemas?: never;
}

interface Requiring {
  required: readonly string[];
}

interface Closed {
  additionalProperties: false;
}

interface Bare extends Unconditional {
  $id?: never;
  id?: never;
  type?: never;
  enum?: never;
  const?: never;
  properties?: never;
  required?: never;
  additionalProperties?: never;
  patternProperties?: never;
  propertyNames?: never;
  maxProperties?: never;
  unevaluatedProperties?: never;
  dependencies?: never;
  dependentRequired?: never;
  dependentSchemas?: never;
  items?: never;
  prefixItems?: never;
  unevaluatedItems?: never;
  contains?: never;
  minItems?: never;
  maxItems?: never;
}

interface PlainReference extends Bare {
  $ref: string;
  anyOf?: never;
  oneOf?: never;
}
interface PlainAnyOf extends Bare {
  anyOf: readonly object[];
  $ref?: never;
  oneOf?: never;
}
interface PlainOneOf extends Bare {
  oneOf: readonly object[];
  $ref?: never;
  anyOf?: never;
}
