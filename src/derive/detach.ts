import type { FileLink, FindSubschemas, ResolveUri, RootScope } from "../infer/index.js";
import { isObject, type JSONObject } from "../rewrite/json.js";
import { draftNamedBy, idOf, NO_BASE, placesIn, resolveUri } from "../rewrite/places.js";
import { indexOf, locate } from "../rewrite/references.js";
import { mapSubschemas } from "../rewrite/subschemas.js";
import type { ListKeyword, NamedKeyword, SingleKeyword } from "../schema/families.js";
import type { ByName, Keywords } from "../schema/keywords.js";
import type { Primitive } from "../sets/literals.js";
import type { Flattened, Indexable } from "../sets/unions.js";
import {
  type Only,
  type Solid,
  type Spread,
  type ValueIn,
  type WithoutKeys,
  without,
} from "./entries.js";
import { type DeadReferences, resolverOf } from "./parts.js";

// A derived schema is another document. Its references have to go on meaning the source, which so
// becomes one of its definitions.

/** The keywords that belong to a document, and not to the schema at its root. */
const DOCUMENT_KEYWORDS = ["$schema", "$defs", "definitions"] as const;
export type DocumentKeyword = (typeof DOCUMENT_KEYWORDS)[number];

const DEFINITION = /^\/(\$defs|definitions)\//;
type DefinitionFragment = `/${"$defs" | "definitions"}/${string}`;

/** Has neither an identifier nor a reference that depends on where it stands, at any depth. */
type Portable = Primitive | undefined | readonly Portable[] | PortableNode;

interface PortableNode extends PortableInside {
  $id?: never;
  $anchor?: never;
}

interface PortableInside
  extends
    Indexable,
    Partial<Record<SingleKeyword | ListKeyword, Portable>>,
    Partial<Record<NamedKeyword, ByName<Portable>>> {
  $ref?: `#${DefinitionFragment}`;
  length?: never;
}

/** `address` as a URI that needs no `base`. */
const absolute = (address: string, base: string): string => {
  if (!address) return base;
  if (!base || (address.startsWith("/") && !base.includes("://"))) return address;
  const [uri] = resolveUri(address, resolveUri(base, NO_BASE)[0]);
  return uri.replace(NO_BASE, base.startsWith("/") ? "/" : "");
};

/** The fragment of a reference into the document at `base`. */
const localFragment = (reference: string, base: string): string | undefined => {
  const [address = "", fragment = ""] = reference.split("#");
  return address === base || absolute(address, base) === base ? fragment : undefined;
};

type LocalFragment<Reference, Base> =
  Reference extends `${infer Address}#${infer Fragment}` ?
    ResolveUri<Base, Address> extends Base ?
      Fragment
    : never
  : ResolveUri<Base, Reference> extends Base ? ""
  : never;

/** Where the source stands in the result, and the URI that it had. */
interface Origin<Name = string, Base = string> {
  name: Name;
  base: Base;
}

const retarget = (reference: string, { name, base }: Origin): string => {
  const fragment = localFragment(reference, base);
  if (fragment === undefined)
    return reference.replace(/^[^#]+/, (address) => absolute(address, base));
  const isKept = DEFINITION.test(fragment) || /^[^/]/.test(fragment);
  return isKept ? `#${fragment}` : `#/$defs/${name}${fragment === "/" ? "" : fragment}`;
};

type Retargeted<
  Reference,
  From extends Indexable,
  Fragment = LocalFragment<Reference, From["base"]>,
> =
  string extends Reference ? Reference
  : // A link that `declare` wrote finds its file, whatever the text becomes.
  Reference extends FileLink<infer Document, infer Pointer> ? string & FileLink<Document, Pointer>
  : [Fragment] extends [never] ? Absolute<Reference, From["base"]>
  : Fragment extends "" | "/" ? `#/$defs/${From["name"]}`
  : Fragment extends DefinitionFragment ? `#${Fragment}`
  : Fragment extends `/${string}` ? `#/$defs/${From["name"]}${Fragment}`
  : `#${Fragment & string}`;

type Absolute<Uri, Base> =
  Base extends "" ? Uri
  : Uri extends `${infer Address}#${infer Fragment}` ?
    `${ResolveUri<Base, Address> & string}#${Fragment}`
  : ResolveUri<Base, Uri>;

/** Whether a subschema has a URI of its own, so that `#` inside it means that subschema. */
export const isResource = ({ $id }: JSONObject): boolean =>
  typeof $id === "string" && /^[^#]/.test($id);

type IsResource<Node> =
  Node extends { $id: infer Id } ?
    Id extends "" | `#${string}` ?
      false
    : true
  : false;

/** `node` with `change` applied to each of its direct subschemas. */
const mapInside = (node: JSONObject, change: (subschema: JSONObject) => JSONObject): JSONObject =>
  mapSubschemas(node, (subschema) => (isObject(subschema) ? change(subschema) : subschema));

/** One walk for both changes below, which `Change` names. It stops at what neither would change. */
type Walked<Value, Change> =
  Value extends Portable ? Value
  : Value extends readonly unknown[] ?
    { [Position in keyof Value]: Walked<Value[Position], Change> }
  : keyof Keywords<never> extends keyof Value ? Value
  : Change extends Origin ? Relinked<Value, Change>
  : Unnamed<Value>;

type MappedInside<Node, Change> = {
  [Keyword in keyof Node]: Keyword extends "$ref" ?
    Change extends Origin ?
      Retargeted<Node[Keyword], Change>
    : Node[Keyword]
  : Keyword extends SingleKeyword | ListKeyword ? Walked<Node[Keyword], Change>
  : Keyword extends NamedKeyword ? EachWalked<Node[Keyword], Change>
  : Node[Keyword];
} & unknown;

type EachWalked<Group, Change> = { [Name in keyof Group]: Walked<Group[Name], Change> } & unknown;

/** A subschema whose references lead where they did, once it is in the result. */
const relink = (node: JSONObject, origin: Origin): JSONObject => {
  if (isResource(node)) return { ...node, $id: retarget(node.$id as string, origin) };
  const dynamic = ["$dynamicRef", "$recursiveRef"].find((keyword) => keyword in node);
  if (dynamic) throw new TypeError(`cannot follow ${dynamic} "${node[dynamic]}"`);
  const copy = mapInside(node, (subschema) => relink(subschema, origin));
  return typeof node.$ref === "string" ? { ...copy, $ref: retarget(node.$ref, origin) } : copy;
};

type Relinked<Node, From extends Origin> =
  IsResource<Node> extends true ? Spread<Node, { $id: Retargeted<ValueIn<Node, "$id">, From> }>
  : MappedInside<Node, From>;

/** A second copy of a subschema. A document may have each identifier once. */
const unname = (node: JSONObject): JSONObject =>
  isResource(node) ? { $ref: node.$id } : unnameInside(node);

type Unnamed<Node> =
  IsResource<Node> extends true ? { $ref: ValueIn<Node, "$id"> } : UnnamedInside<Node>;

export const unnameInside = (node: JSONObject): JSONObject =>
  mapInside(without(node, ["$id", "$anchor"]), unname);

export type UnnamedInside<Node> =
  Node extends PortableNode ? Node : MappedInside<WithoutKeys<Node, "$id" | "$anchor">, "unname">;

/** Whether some reference leads to the root, or may lead into what a derivation changes. */
const needsSource = (schema: JSONObject, base: string): boolean => {
  const places = placesIn(schema);
  const index = indexOf(places);
  return places.some(({ node, resource, base: here }) => {
    const reference: unknown = node.$ref;
    if (typeof reference !== "string" || resource !== schema) return false;
    const address = locate(index, reference, here)[0]?.addresses.at(-1);
    const fragment = localFragment(reference, base) ?? address?.split("#")[1];
    return fragment !== undefined && !DEFINITION.test(fragment);
  });
};

type NeedsSource<Schema, Base> =
  LocalFragment<ReferencesIn<Schema>, Base> extends DefinitionFragment ? false : true;

export type ReferencesIn<Schema> = ValueIn<
  Schema | FindSubschemas<RootScope<Schema, unknown>, { $ref: string }>,
  "$ref"
>;

type FreeName<Taken, Name extends string = "source"> =
  string extends Taken ? Name
  : Name extends Taken ? FreeName<Taken, `${Name}_`>
  : Name;

/** Whether some reference in `part` has a target that only `whole` holds. */
const losesTarget = (part: JSONObject, whole: JSONObject): boolean => {
  const inPart = resolverOf(part);
  const inWhole = resolverOf(whole);
  return placesIn(part).some(({ node }) => typeof inPart(node.$ref) !== typeof inWhole(node.$ref));
};

type LosesTarget<Part, Whole> =
  DeadReferences<ReferencesIn<Part>, Part> extends DeadReferences<ReferencesIn<Part>, Whole> ? false
  : true;

/**
 * Runs `change` on the root of a schema that has lost its `$id`, and has no reference that the change
 * would affect. The result has the source among its definitions only if it refers to that.
 */
export const changeDetached = (
  schema: JSONObject,
  change: (root: JSONObject, document: JSONObject) => unknown,
): JSONObject => {
  const [base = ""] = idOf(schema, draftNamedBy(schema.$schema)).split("#");
  let name = "source";
  while (name in Object(schema.$defs)) name += "_";
  const linked = relink(without(schema, ["$id", "id"]), { name, base });
  const source = without(linked, DOCUMENT_KEYWORDS);
  const frame = without(linked, Object.keys(source));
  // The frame's keywords come first, and replace those of a definition that has become the root.
  const framed = (root: unknown) => ({ ...frame, ...(root as JSONObject), ...frame });
  if (!needsSource(schema, base)) return framed(change(source, linked));

  const root = unnameInside(source);
  const kept = { $defs: { ...Object(linked.$defs), [name]: source } };
  const result = framed(change(root, { ...frame, ...root, ...kept }));
  return losesTarget(result, { ...result, ...kept }) ? { ...result, ...kept } : result;
};

/** `Root`, which was changed in the `Document` that was detached from `Schema`, in its frame. */
export type Reattached<Schema, Document, Root> =
  SourceName<Schema> extends keyof DefinitionsOf<Document> ?
    SmallerIfWhole<Framed<WithoutSource<Schema, Document>, Root>, Framed<Document, Root>>
  : Framed<Document, Root>;

type Framed<Document, Root> = Solid<Spread<Root, Only<Document, DocumentKeyword>>>;

type SmallerIfWhole<Part, Whole> = LosesTarget<Part, Whole> extends true ? Whole : Part;

type WithoutSource<Schema, Document> =
  "$defs" extends keyof Schema ?
    Spread<Document, { $defs: WithoutKeys<DefinitionsOf<Document>, SourceName<Schema>> }>
  : WithoutKeys<Document, "$defs">;

type SourceName<Schema> = FreeName<keyof DefinitionsOf<Schema>>;

export type Detached<Schema> =
  Schema extends PortableInside ? Schema
  : [BaseOf<Schema>, NeedsSource<Schema, "">] extends ["", false] ? Schema
  : DetachedFrom<Schema, Origin<SourceName<Schema>, BaseOf<Schema>>>;

type DefinitionsOf<Schema> = Schema extends { $defs: infer Group } ? Group : unknown;

type BaseOf<Schema> = RootScope<Schema, unknown>["base"];

type DetachedFrom<
  Schema,
  From extends Indexable,
  Linked = MappedInside<WithoutKeys<Schema, "$id" | "id">, From>,
> =
  NeedsSource<Schema, From["base"]> extends false ? Linked
  : Flattened<
      Pick<Linked, keyof Linked & ("$schema" | "definitions")> &
        UnnamedInside<WithoutKeys<Linked, DocumentKeyword>> & {
          $defs: Flattened<
            DefinitionsOf<Linked> & Record<From["name"], WithoutKeys<Linked, DocumentKeyword>>
          >;
        }
    >;
