import { isObject, type JSONObject } from "../rewrite/json.js";
import type { DescriptionKey } from "../schema/described.js";
import type { OnceSettled } from "../schema/settled.js";
import type { AnyList, FixedMembers, IsFixed } from "../sets/lists.js";
import type { Indexable, NotNullish, OnceKnown } from "../sets/unions.js";
import type { Retied } from "./described.js";
import { changeDetached, type Detached, type DocumentKeyword, type Reattached } from "./detach.js";
import { type EditedPart, editPart } from "./edit-part.js";
import type { Edit, EditOf, Omission } from "./edit.js";
import type { ItemsOf, ValueIn, WithoutKeys } from "./entries.js";
import { type IsLoneReference, isLoneReference, type OrNull, orNull } from "./nullable.js";
import {
  type LoneStruct,
  type PartNames,
  partNames,
  type PartsOf,
  partsOf,
  resolverOf,
} from "./parts.js";
import { refusalOf } from "./refusal.js";

/** Runs `change` on the root of a schema, and puts the name of the `caller` before any error. */
const deriveRoot = (
  caller: string,
  schema: unknown,
  change: (root: JSONObject, document: JSONObject) => unknown,
): never => {
  try {
    if (!isObject(schema)) throw new TypeError("needs a schema that is an object");
    // This names the cause if the schema contains itself.
    JSON.stringify(schema);
    return changeDetached(schema, change) as never;
  } catch (error) {
    throw error instanceof TypeError ? new TypeError(`${caller}: ${error.message}`) : error;
  }
};

export const deriveNullable = (schema: unknown): never =>
  typeof schema === "boolean" ? ({ anyOf: [schema, { type: "null" }] } as never)
  : isLoneReference(schema) ? (orNull(schema, () => undefined) as never)
  : deriveRoot("nullable", schema, (root, document) => orNull(root, resolverOf(document)));

/**
 * Derives the schema of an object. `editFor` is given the names of its properties, and a function
 * that passes on a list of them and refuses any other.
 */
export const deriveObject = (
  caller: string,
  schema: unknown,
  editFor: (names: string[], check: (given: unknown, more?: string[]) => string[]) => Partial<Edit>,
): never =>
  deriveRoot(caller, schema, (root, document) => {
    const resolve = resolverOf(document);
    const parts = partsOf([root], resolve);
    const refusal = refusalOf(parts, resolve);
    if (refusal) throw new TypeError(refusal);

    const names = partNames(parts);
    const check = (given: unknown, more: string[] = []): string[] => {
      if (!Array.isArray(given)) throw new TypeError("takes the names of properties in an array");
      const strangers = given.filter((name) => !names.includes(name) && !more.includes(name));
      if (strangers.length === 0) return given;
      throw new TypeError(
        `the schema has no property ${strangers.map((name) => JSON.stringify(name)).join(", ")}`,
      );
    };
    const edit = editFor(names, check);
    return editPart(root, { removed: [], loosened: [], needed: [], added: {}, resolve, ...edit });
  });

type EditFor<Change, Document> =
  Change extends Omission ? EditOf<Change["removed"], Change["listed"], [], unknown, Document>
  : Change extends { partial: infer List } ?
    EditOf<never, ItemsOf<OrAll<List, Document>>, [], unknown, Document>
  : Change extends { pick: infer List } ?
    EditOf<
      Exclude<NamesOfSchema<Document>, ItemsOf<List>>,
      Exclude<NamesOfSchema<Document>, ItemsOf<FixedMembers<List>>>,
      [],
      unknown,
      Document
    >
  : Change extends { required: infer List } ?
    EditOf<never, never, OrAll<List, Document>, unknown, Document>
  : Change extends { extend: { properties: infer Added; required: infer List } } ?
    EditOf<never, never, List, Added, Document>
  : never;

type OrAll<List, Document> = List extends undefined ? NamesOfSchema<Document>[] : List;

export type NamesOfSchema<Schema> =
  Schema extends LoneStruct ?
    `${keyof Schema["properties"] & (string | number)}` | Schema["required"][number]
  : PartNames<PartsOf<Schema, Schema>>;

type DerivedDocument<Schema, Document, Change> =
  Document extends Unframed ? DerivedRoot<Document, Document, Change>
  : Reattached<
      Schema,
      Document,
      DerivedRoot<WithoutKeys<Document, DocumentKeyword | DescriptionKey>, Document, Change>
    >;

interface Unframed extends Indexable, Partial<Record<DocumentKeyword | DescriptionKey, never>> {}

type DerivedRoot<Root, Document, Change> =
  "nullable" extends keyof Change ? OrNull<Root, Document>
  : EditedPart<Root, EditFor<Change, Document>>;

/** The derivation, behind stated variance. The compiler would otherwise explore all of it. */
interface DeriveEntry<in out Schema, in out Change> {
  derived: DerivedFromEach<Schema, Change>;
  [unknownYet: string]: unknown;
}

/** Distributes, over the schemas that a value may be. */
type DerivedFromEach<Schema, Change> =
  Schema extends object ?
    Knowledge<Schema> extends "literal" ?
      DerivedByEach<Schema, EachChange<Change, keyof Change>>
    : { readonly $schema?: string }
  : Change extends Nullifying ? { anyOf: [Schema, { type: "null" }] }
  : never;

type DerivedByEach<Schema, Change> =
  Change extends Nullifying ?
    IsLoneReference<Schema> extends true ?
      { anyOf: [Schema, { type: "null" }] }
    : DerivedByOne<Schema, Change>
  : DerivedByOne<Schema, Change>;

interface Nullifying {
  nullable: true;
}

type DerivedByOne<Schema, Change> = Retied<
  Schema,
  DerivedDocument<Schema, Detached<Schema>, Change>,
  Change
>;

/** A list of names that is one of several, or may be missing, gives a change for each. */
type EachChange<Change, Kind extends keyof Change, Argument = Change[Kind]> =
  Kind extends "omit" ? EachOmission<EachList<Argument>>
  : Kind extends "pick" | "required" ? EachOf<Kind, EachList<Argument>>
  : Kind extends "extend" ? EachOf<Kind, EachAddition<Argument>>
  : EachOf<Kind, Argument>;

/** In a whole schema, `required` is read as in any other, where a plain array has all its names. */
type EachAddition<More> =
  More extends { type: "object" } ? EachPairing<AddedGroups<More>, ValueOr<More, "required", []>>
  : EachPairing<AddedGroups<More>, EachList<ValueOr<More, "required", []>>>;

type AddedGroups<More> = ValueOr<More, "properties", NotNullish>;

type EachPairing<Groups, Lists> =
  Groups extends unknown ?
    Lists extends unknown ?
      { properties: Groups; required: Lists }
    : never
  : never;

type ValueOr<Node, Keyword extends string, IfAbsent> =
  ValueIn<Node, Keyword> | (Node extends Record<Keyword, object> ? never : IfAbsent);

/** Where a list may lack some of its names, they are optional, or in an open object unchecked. */
type EachOmission<Lists> =
  Lists extends AnyList ?
    | Omission<Lists[number]>
    | (IsFixed<Lists> extends true ? never : Omission<ItemsOf<FixedMembers<Lists>>, Lists[number]>)
  : never;

type EachOf<Kind extends PropertyKey, Arguments> =
  Arguments extends unknown ? Record<Kind, Arguments> : never;

/** Distributes, so that `["a" | "b"]` has the one or the other. A plain array or a rest may be empty. */
type EachList<List, Passed extends unknown[] = []> =
  List extends readonly [infer First, ...infer Others] ?
    First extends unknown ?
      EachList<Others, [...Passed, First]>
    : never
  : List extends AnyList ? Passed | [...Passed, ...List]
  : List;

/** A type with no keyword in it says too little of its schema, and so does one with them all. */
export type Knowledge<Schema> =
  keyof Schema extends "$schema" | DescriptionKey ? string
  : "$vocabulary" | "$recursiveRef" extends keyof Schema ? string
  : "literal";

/**
 * What the functions of this entry return: `Schema` after one `Change`, such as `{ omit: ["id"] }`.
 * It keeps this name only in generic code, until `Schema` is known.
 */
export type Derived<Schema, Change> =
  OnceSettled<Schema> | OnceGiven<Change[keyof Change]> extends infer Known ?
    unknown extends Known ?
      Indexable
    : DeriveEntry<Schema, Change>[OnceKnown<Known, "derived">]
  : never;

/** Waits for a type parameter in a list of names, or in what `extend` adds. */
type OnceGiven<Argument> = Argument extends AnyList ? Argument[number] : OnceSettled<Argument>;
