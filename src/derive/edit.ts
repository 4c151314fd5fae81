import { isObject, type JSONObject, listOf, mapValues, unique } from "../rewrite/json.js";
import type { Indexable, NamesOf, Opaque } from "../sets/unions.js";
import type { Retied } from "./described.js";
import { isResource, type UnnamedInside, unnameInside } from "./detach.js";
import {
  type Entry,
  type FromEntries,
  type ItemsOf,
  type KeysFor,
  type ListWithout,
  type Only,
  type Solid,
  type Spread,
  type ValueIn,
  type Without,
  without,
} from "./entries.js";
import { type HasTag, hasTag } from "./one-of.js";
import {
  DEPENDENCY_KEYWORDS,
  type DependencyKeyword,
  type Involves,
  involves,
  isScalar,
  type LonePart,
  MEMBER_KEYWORDS,
  type MemberKeyword,
  type PartsOf,
  partsOf,
  type Resolve,
  type Scalar,
  type Target,
} from "./parts.js";

/** What a derivation does to the properties of an object. */
export interface Edit {
  removed: string[];
  /** No longer required or filled in. These include the removed ones. */
  loosened: string[];
  /** Required wherever they are declared. */
  needed: string[];
  added: JSONObject;
  resolve: Resolve;
}

export interface EditOf<
  in out Removed,
  in out Loosened,
  in out Needed,
  in out Added,
  in out Document,
> {
  removed: KeysFor<Removed>;
  loosened: KeysFor<Loosened>;
  needed: Needed;
  added: Added;
  document: Document;
  touched: Loosened | NamesOf<Added>;
  /** The keywords that go from every part. */
  outdated:
    | (typeof OWN_KEYWORDS)[number]
    | ([this["touched"]] extends [never] ? never : "minProperties" | "maxProperties")
    | (keyof Added extends never ? never : "propertyNames");
}

/** The names of which the schema's other rules may no longer hold. */
const touchedBy = ({ loosened, added }: Edit): string[] => [...loosened, ...Object.keys(added)];

/** What is true of the source alone, since the result is another schema. */
export const OWN_KEYWORDS = ["$id", "id", "$anchor", "default", "example", "examples"] as const;

const editProperties = (own: JSONObject, edit: Edit, takesAdded: boolean): JSONObject => {
  const kept = mapValues(without(own, edit.removed), (property, name) =>
    Object.hasOwn(edit.added, name) ? edit.added[name]
    : edit.loosened.includes(name) && isObject(property) ? without(property, ["default"])
    : property,
  );
  return takesAdded ? { ...kept, ...edit.added } : kept;
};

type EditedProperties<Own, Change extends Indexable, TakesAdded> =
  keyof Change["added"] extends never ?
    EachLoosened<Without<Own, Change["removed"]>, Change["loosened"]>
  : Spread<Own, TakesAdded extends true ? Change["added"] : Only<Change["added"], keyof Own>>;

type EachLoosened<Properties, Names> = {
  [Name in keyof Properties]: Name extends Names ? WithoutDefault<Properties[Name]>
  : Properties[Name];
} & unknown;

interface Defaultless extends Indexable {
  default?: never;
}

type WithoutDefault<Property> =
  Property extends Defaultless | boolean | undefined ? Property
  : Retied<Property, Without<Property, "default">, "same">;

const editRequired = (own: unknown, declared: JSONObject, edit: Edit): unknown[] =>
  unique([
    ...listOf(own).filter((name) => !edit.loosened.includes(name as string)),
    ...edit.needed.filter((name) => Object.hasOwn(declared, name)),
  ]);

type EditedRequired<
  Own,
  Declared,
  Change extends Indexable,
  Kept = ListWithout<Own, Change["loosened"]>,
> =
  Change["needed"] extends [] ? Kept
  : Joined<
      Kept,
      ListWithout<
        Change["needed"],
        ItemsOf<Kept> | Exclude<Change["needed"][number], NamesOf<Declared>>
      >
    >;

/** A plain array is read as holding each of its names, and the rest of a tuple as maybe none. */
type Joined<First, Second> =
  First extends unknown[] ?
    Second extends unknown[] ?
      Second extends [] ? First
      : Second extends [unknown, ...unknown[]] ?
        First extends [] | [unknown, ...unknown[]] ?
          number extends First["length"] ?
            [...Second, ...First]
          : [...First, ...Second]
        : (First[number] | Second[number])[]
      : (Second[number] | (number extends First["length"] ? never : First[number]))[]
    : never
  : never;

/** The keywords that a part keeps of those that test its object. When in doubt, they go. */
const keptTests = (node: JSONObject, edit: Edit): JSONObject => {
  const names = touchedBy(edit);
  const isStale = (...subschemas: unknown[]) => involves(subschemas, names, edit.resolve);
  // A condition that goes no longer evaluates its properties.
  const mayLoseEvaluated = () =>
    names.length > 0 &&
    partsOf([node], edit.resolve).some(
      (part) => part.if ?? part.dependentSchemas ?? part.dependencies,
    );
  const kept = without(node, [
    ...(isStale(node.not) ? ["not"] : []),
    ...(isStale(node.if, node.then, node.else) ? ["if", "then", "else"] : []),
    ...(mayLoseEvaluated() ? ["unevaluatedProperties"] : []),
  ]);
  for (const keyword of DEPENDENCY_KEYWORDS.filter((each) => each in node)) {
    const entries = Object.entries(node[keyword] ?? {});
    kept[keyword] = Object.fromEntries(
      entries.filter(([name, demand]) => !isStale({ dependencies: { [name]: demand } })),
    );
  }
  return kept;
};

type StaleTests<Node, Change extends Indexable> =
  | (IsStale<ValueIn<Node, "not">, Change> extends true ? "not" : never)
  | (IsStale<ValueIn<Node, "if" | "then" | "else">, Change> extends true ? "if" | "then" | "else"
    : never)
  | ([Change["touched"]] extends [never] ? never
    : [
      ValueIn<PartsOf<Node, Change["document"]>, "if" | "dependentSchemas" | "dependencies">,
    ] extends [never] ?
      never
    : "unevaluatedProperties");

type IsStale<Subschemas, Change extends Indexable> = Involves<
  Subschemas,
  Change["touched"],
  Change["document"]
>;

type KeptDependencies<Group, Change extends Indexable> = {
  [
    Name in keyof Group as IsStale<{ dependencies: Pick<Group, Name> }, Change> extends true ? never
    : Name
  ]: Group[Name];
} & unknown;

/** Beside these alone, a reference can give way to its target. */
const REMARKS = ["$ref", "title", "description", "$comment"] as const;

/** A part with the target of its reference in that one's place, or in a last member of `allOf`. */
const inline = (node: JSONObject, edit: Edit): JSONObject => {
  const found = edit.resolve(node.$ref);
  const target = isObject(found) ? unnameInside(checkMovable(found)) : found;
  const rest = without(node, ["$ref"]);
  return isObject(target) && Object.keys(without(node, REMARKS)).length === 0 ?
      { ...target, ...rest }
    : { ...rest, allOf: [...listOf(node.allOf), target] };
};

type Inlined<Node, Found> =
  Found extends object ?
    keyof Node extends (typeof REMARKS)[number] ?
      Spread<UnnamedInside<Found>, Without<Node, "$ref">>
    : WithMember<Without<Node, "$ref">, UnnamedInside<Found>>
  : WithMember<Without<Node, "$ref">, Found>;

type WithMember<Node, Member> = Spread<
  Node,
  {
    allOf: Node extends { allOf: infer List extends readonly unknown[] } ? [...List, Member]
    : [Member];
  }
>;

/** A part loses its `$id`, so it must have no reference that depends on that. */
const checkMovable = (part: JSONObject): JSONObject => {
  const dependent = String(part.$id).includes("/") ? /"\$ref":"(?!\w+:)/ : /"\$ref":"#/;
  if (isResource(part) && dependent.test(JSON.stringify(part))) {
    throw new TypeError(`cannot take apart "${part.$id}", which has references of its own`);
  }
  return part;
};

/**
 * Applies `edit` to a part and to the parts inside it.
 *
 * 1. A reference gives way to its target, so that the definition stays as it is.
 * 2. Added properties go into the first part with a shape of its own, and into each closed one.
 *    `isPlaced` says that an outer part has them, and `followed` holds the references on the way.
 * 3. The keywords that the edit outdates go, and a `oneOf` that may now be ambiguous becomes `anyOf`.
 */
export const editPart = (
  given: unknown,
  edit: Edit,
  isPlaced = false,
  followed: unknown[] = [],
): unknown => {
  if (!isObject(given) || isScalar(given)) return given;
  const node = without(checkMovable(given), OWN_KEYWORDS);
  if ("$ref" in node) {
    if (followed.includes(node.$ref))
      throw new TypeError(`cannot follow $ref "${node.$ref}" into itself`);
    return editPart(inline(node, edit), edit, isPlaced, [...followed, node.$ref]);
  }

  const hasShape =
    "type" in node || "properties" in node || !MEMBER_KEYWORDS.some((key) => key in node);
  const isClosed = "additionalProperties" in node || "unevaluatedProperties" in node;
  const isAdding = Object.keys(edit.added).length > 0;
  const takesAdded = isAdding && ((hasShape && !isPlaced) || isClosed);
  const result = without(keptTests(node, edit), [
    ...(touchedBy(edit).length > 0 ? ["minProperties", "maxProperties"] : []),
    ...(isAdding ? ["propertyNames"] : []),
  ]);
  if (node.properties || takesAdded) {
    result.properties = editProperties(Object(node.properties), edit, takesAdded);
  }
  result.required = editRequired(node.required, Object(result.properties), edit);
  if (listOf(result.required).length === 0) delete result.required;

  for (const keyword of MEMBER_KEYWORDS.filter((each) => each in node)) {
    result[keyword] = listOf(node[keyword]).map((member, index) => {
      const isInAnother = keyword === "allOf" ? index > 0 : "allOf" in node;
      return editPart(member, edit, isPlaced || hasShape || isInAnother, followed);
    });
  }
  const isAmbiguous =
    involves(listOf(node.oneOf), touchedBy(edit), edit.resolve) &&
    !hasTag(listOf(result.oneOf), listOf(result.required));
  // A `mapping` names the definitions, which the members no longer refer to.
  if (isAmbiguous || Object(node.discriminator).mapping) delete result.discriminator;
  if (!isAmbiguous) return result;
  const union = { anyOf: result.oneOf };
  const others = without(result, ["oneOf"]);
  return "anyOf" in node ?
      { ...others, allOf: [...listOf(result.allOf), union] }
    : { ...others, ...union };
};

export type EditedPart<Node, Change extends Indexable, IsPlaced = false, Followed = never> =
  Node extends Scalar ? Node
  : Node extends LonePart ?
    EditedKeywords<Node, Change, TakesAdded<Node, Change, IsPlaced>, Change["outdated"]>
  : Node extends { $ref: infer Reference } ?
    Reference extends Followed ?
      true
    : Opaque<
        EditedPart<
          Inlined<
            Without<Node, (typeof OWN_KEYWORDS)[number]>,
            Target<Reference, Change["document"]>
          >,
          Change,
          IsPlaced,
          Followed | Reference
        >
      >
  : Unambiguous<
      EditedKeywords<
        Node,
        Change,
        TakesAdded<Node, Change, IsPlaced>,
        Change["outdated"] | StaleTests<Node, Change>,
        true extends IsPlaced | HasShape<Node> ? true : false,
        Followed
      >,
      IsStale<ItemsOf<ValueIn<Node, "oneOf">>, Change>
    >;

type HasShape<Node> =
  keyof Node & ("type" | "properties") extends never ?
    keyof Node & MemberKeyword extends never ?
      true
    : false
  : true;

type TakesAdded<Node, Change extends Indexable, IsPlaced> =
  keyof Change["added"] extends never ? false
  : keyof Node & ("additionalProperties" | "unevaluatedProperties") extends never ?
    IsPlaced extends true ?
      false
    : HasShape<Node>
  : true;

type EditedKeywords<
  Node,
  Change extends Indexable,
  Takes,
  Dropped,
  IsPlaced = true,
  Followed = never,
  Properties = EditedProperties<
    Node extends { properties: infer Own } ? Own : unknown,
    Change,
    Takes
  >,
  Names = EditedRequired<"required" extends keyof Node ? Node["required"] : [], Properties, Change>,
> = FromEntries<
  | OtherEntries<
      Node,
      Exclude<keyof Node, Dropped | "properties" | "required">,
      Change,
      IsPlaced,
      Followed
    >
  | (true extends Takes | (Node extends { properties: object } ? true : false) ?
      Entry<"properties", Properties>
    : never)
  | ([Names] extends [[]] ? never : Entry<"required", Names>)
>;

type OtherEntries<Node, Keywords extends keyof Node, Change extends Indexable, IsPlaced, Followed> =
  Keywords extends MemberKeyword ?
    Entry<
      Keywords,
      EditedMembers<
        Node[Keywords],
        Keywords,
        Change,
        "allOf" extends Exclude<keyof Node, Keywords> ? true : IsPlaced,
        Followed
      >
    >
  : Keywords extends DependencyKeyword ?
    Entry<Keywords, Solid<KeptDependencies<Node[Keywords], Change>>>
  : Entry<Keywords, Node[Keywords]>;

type EditedMembers<Members, Keyword, Change extends Indexable, IsPlaced, Followed> = {
  [Position in keyof Members]: EditedPart<
    Members[Position],
    Change,
    [Keyword, Position] extends ["allOf", Exclude<Position, "0">] ? true : IsPlaced,
    Followed
  >;
} & unknown;

type Unambiguous<Result, MayOverlap> =
  Result extends { oneOf: infer Members extends readonly unknown[] } ?
    [MayOverlap, HasTag<Members, ItemsOf<ValueIn<Result, "required">>>] extends [true, false] ?
      "anyOf" extends keyof Result ?
        WithMember<Without<Result, "oneOf" | "discriminator">, { anyOf: Members }>
      : Spread<Without<Result, "oneOf" | "discriminator">, { anyOf: Members }>
    : WithoutMapping<Result>
  : WithoutMapping<Result>;

type WithoutMapping<Result> =
  Result extends { discriminator: { mapping: object } } ? Without<Result, "discriminator"> : Result;
