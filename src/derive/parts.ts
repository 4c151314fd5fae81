import type { Locate, RootScope } from "../infer/index.js";
import { isObject, type JSONObject, listOf, unescapeKey, unique } from "../rewrite/json.js";
import { NO_BASE, placesIn } from "../rewrite/places.js";
import { indexOf, locate } from "../rewrite/references.js";
import type { Indexable, NamesOf, OnceKnown, Opaque } from "../sets/unions.js";
import type { ItemsOf, MembersOf, UnlessWide, ValueIn } from "./entries.js";

// The parts of a schema are the subschemas that give its object a shape: itself, the target of its
// `$ref`, the members of its `allOf` and its unions, and their parts.

export const MEMBER_KEYWORDS = ["allOf", "anyOf", "oneOf", "union"] as const;
export type MemberKeyword = (typeof MEMBER_KEYWORDS)[number];

const TEST_KEYWORDS = ["not", "if", "then", "else"] as const;
export type TestKeyword = (typeof TEST_KEYWORDS)[number];

export const DEPENDENCY_KEYWORDS = [
  "dependencies",
  "dependentRequired",
  "dependentSchemas",
] as const;
export type DependentKeyword = (typeof DEPENDENCY_KEYWORDS)[number];

/** A schema that leads to no other for the same value. It is its only part. */
export interface LonePart
  extends
    Indexable,
    Partial<Record<"$ref" | MemberKeyword | TestKeyword | DependentKeyword, never>> {}

/** The commonest schema to derive from, whose names can be read straight off. */
export interface LoneStruct extends LonePart {
  type: "object";
  properties: object;
  required: readonly [string, ...string[]];
  const?: never;
  enum?: never;
}

/** Finds the target of a reference in one document. */
export type Resolve = (reference: unknown) => unknown;

export const resolverOf = (document: JSONObject): Resolve => {
  const index = indexOf(placesIn(document));
  return (reference) => {
    const [place, rest = ""] = locate(index, String(reference), NO_BASE);
    const steps = rest.split("/").slice(1);
    return steps.reduce<unknown>((outer, step) => Object(outer)[unescapeKey(step)], place?.node);
  };
};

export type Target<Reference, Document> =
  Reference extends unknown ? SchemaOfEach<Locate<Reference, RootScope<Document, unknown>>> : never;

type SchemaOfEach<Found> = Found extends { schema: infer Schema } ? Schema : never;

/** Whether a schema refuses every object, as the `null` in a union does. */
export const isScalar = (node: JSONObject): boolean =>
  node.type ? !listOf(node.type).some((type) => type === "object" || type === "map")
  : "const" in node ? !isObject(node.const)
  : Array.isArray(node.enum) && !node.enum.some(isObject);

type ScalarName = "string" | "number" | "integer" | "boolean" | "null" | "array";
type NonObject = string | number | boolean | null | readonly unknown[];

export type Scalar =
  | NonObject
  | undefined
  | { type: ScalarName | readonly ScalarName[] }
  | { type?: never; const: NonObject }
  | { type?: never; enum: readonly NonObject[] };

const dependentsOf = (node: JSONObject): [string, unknown][] =>
  DEPENDENCY_KEYWORDS.flatMap((keyword) => Object.entries(node[keyword] ?? {}));

/** The parts of `starts`. With `withTests`, also the subschemas that test the same object. */
export const partsOf = (starts: unknown[], resolve: Resolve, withTests = false): JSONObject[] => {
  const isPart = (one: unknown): one is JSONObject => isObject(one) && !isScalar(one);
  // A set's iterator also visits what is added on the way.
  const parts = new Set(starts.filter(isPart));
  for (const part of parts) {
    const members = [part.$ref && resolve(part.$ref), ...MEMBER_KEYWORDS.map((key) => part[key])];
    const tests = [...TEST_KEYWORDS.map((key) => part[key]), ...dependentsOf(part).flat()];
    for (const next of [members, withTests ? tests : []].flat(2).filter(isPart)) parts.add(next);
  }
  return [...parts];
};

export type PartsOf<Starts, Document, WithTests = false> =
  [Starts] extends [LonePart] ? Exclude<Starts, Scalar>
  : PartSearch<Starts, Document, WithTests>[OnceKnown<keyof Starts | keyof Document, "found">];

/** The loop, behind stated variance and a key that waits for its arguments. */
interface PartSearch<in out Starts, in out Document, in out WithTests> extends Indexable {
  found: Opaque<AddParts<Exclude<Starts, Scalar>, never, never, Document, WithTests, []>>;
}

/** A type may contain itself with no reference, hence the last level. */
type AddParts<Level, Found, Followed, Document, WithTests, Depth extends unknown[]> =
  [Level] extends [never] ? Found
  : Depth["length"] extends 50 ? Found
  : AddParts<
      Exclude<
        | Target<Exclude<ValueIn<Level, "$ref">, Followed>, Document>
        | MembersOf<ValueIn<Level, MemberKeyword>>
        | (WithTests extends true ? TestsInside<Level> : never),
        Scalar
      >,
      Found | Level,
      Followed | ValueIn<Level, "$ref">,
      Document,
      WithTests,
      [...Depth, 0]
    >;

type TestsInside<Parts> = ValueIn<Parts, TestKeyword> | MembersOf<ValueIn<Parts, DependentKeyword>>;

/** The names that some parts declare or require. */
export const partNames = (parts: JSONObject[]): string[] =>
  unique(
    parts.flatMap(({ properties, required }) => [
      ...Object.keys(properties ?? {}),
      ...(Array.isArray(required) ? required : []),
    ]),
  );

export type PartNames<Parts> =
  DeclaredIn<Parts> | UnlessWide<Extract<ItemsOf<ValueIn<Parts, "required">>, string>>;

export type DeclaredIn<Parts> = NamesOfEach<ValueIn<Parts, "properties">>;

type NamesOfEach<Groups> =
  Groups extends unknown ?
    string extends keyof Groups ?
      string
    : NamesOf<Groups>
  : never;

/** The keywords that may bear on any name. */
const SWEEPING_KEYWORDS = [
  "additionalProperties",
  "unevaluatedProperties",
  "patternProperties",
  "propertyNames",
  "minProperties",
  "maxProperties",
  "const",
  "enum",
] as const;

/** Whether what `subschemas` make of an object may depend on one of `names`. */
export const involves = (subschemas: unknown[], names: string[], resolve: Resolve): boolean => {
  const parts = partsOf(subschemas, resolve, true);
  const isSweeping = (part: JSONObject) =>
    SWEEPING_KEYWORDS.some((keyword) => keyword in part) || (part.$ref && !resolve(part.$ref));
  const mentioned = [...partNames(parts), ...parts.flatMap(dependentsOf).flat(2)];
  return names.some((name) => mentioned.includes(name) || parts.some(isSweeping));
};

export type Involves<Subschemas, Names, Document, Parts = PartsOf<Subschemas, Document, true>> =
  Mentioned<Parts, Document> & Names extends never ? false : true;

type Mentioned<Parts, Document> =
  Parts extends unknown ?
    keyof Parts & (typeof SWEEPING_KEYWORDS)[number] extends never ?
      | PartNames<Parts>
      | NamesOfEach<ValueIn<Parts, DependentKeyword>>
      | Extract<ItemsOf<MembersOf<ValueIn<Parts, DependentKeyword>>>, string>
      | ([DeadReferences<ValueIn<Parts, "$ref">, Document>] extends [never] ? never : string)
    : string
  : never;

export type DeadReferences<References, Document> =
  References extends string ?
    [Target<References, Document>] extends [never] ?
      References
    : never
  : never;
