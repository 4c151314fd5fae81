import { isObject, listOf } from "../rewrite/json.js";
import type { Flattened, Indexable, Opaque } from "../sets/unions.js";
import { type IsStale, type KeptDependencies, keptTests, type StaleTests } from "./conditions.js";
import { type Edit, OWN_KEYWORDS, type OwnKeyword, touchedBy } from "./edit.js";
import {
  type Entry,
  type FromEntries,
  type ItemsOf,
  type Solid,
  type ValueIn,
  type WithoutKeys,
  without,
} from "./entries.js";
import { checkMovable, inline, type Inlined } from "./inline.js";
import { type Unambiguous, unambiguous } from "./one-of.js";
import {
  type DependentKeyword,
  involves,
  isScalar,
  type LonePart,
  MEMBER_KEYWORDS,
  type MemberKeyword,
  type Scalar,
  type Target,
} from "./parts.js";
import {
  type EditedProperties,
  type EditedRequired,
  editProperties,
  editRequired,
} from "./properties.js";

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
    return editPart(inline(node, edit.resolve), edit, isPlaced, [...followed, node.$ref]);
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
  return unambiguous(result, involves(listOf(node.oneOf), touchedBy(edit), edit.resolve));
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
          Inlined<WithoutKeys<Node, OwnKeyword>, Target<Reference, Change["document"]>>,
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
    Node extends { properties: infer Own } ? Own : UnsureProperties<Node>,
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
  | (true extends Takes | (Node extends Propertyless ? false : true) ?
      Entry<"properties", Properties>
    : never)
  | ([ItemsOf<Names>] extends [never] ? never : Entry<"required", Names>)
>;

interface Propertyless extends Indexable {
  properties?: undefined;
}

/** Where `properties` may be absent, so may each of them. */
type UnsureProperties<Node> =
  Node extends Propertyless ? unknown : Flattened<Partial<ValueIn<Node, "properties">>>;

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
  : Keywords extends DependentKeyword ?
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
