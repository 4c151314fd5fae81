import type { Primitive } from "../sets/literals.js";
import type { Indexable, NotNullish } from "../sets/unions.js";
import type { AnnotationKeywords, ByName, DataReference } from "./keywords.js";
import type { MembersByName, MembersInOrder, WellFormed } from "./well-formed.js";

/**
 * A well-formed schema with no type parameter in it, 19 levels down. For a schema that has one, the
 * compiler leaves open whether it is assignable to this. Two of its habits shape the levels:
 *
 * - It fails on a comparison that is 100 types deep. A level takes up to three, so they must end.
 * - It takes the rest on trust once it has met three like types, each newer than the last. So the
 *   tables and lists are type arguments, which it makes from the inside out.
 */
export type Settled = Strict<Strict<Strict<Strict<Strict<boolean | LowerLevels>>>>>;

/** Only a schema that is this deep pays for these. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias would be made at once
interface LowerLevels extends Level<Strict<Strict<Strict<Strict<Strict<Strict<LowestLevels>>>>>>> {}

type LowestLevels = Strict<Strict<Strict<Strict<Strict<Strict<Strict<boolean | object>>>>>>>;

type Strict<Subschema> = boolean | Level<Subschema>;

type Level<Subschema> = EagerConcrete<
  Subschema,
  MembersByName<Subschema>,
  MembersInOrder<Subschema>,
  MembersInOrder<Subschema | string | number | null>
>;

/** The compiler would put off a reference whose arguments name an alias, and them with it. */
type EagerConcrete<Subschema, Table, List, Union> = Concrete<Subschema, Table, List, Union> &
  unknown;

type JsonValue = Primitive | object | undefined;

/** A list is checked member by member, and Ajv's `$data` may stand in its place. */
type JsonList = readonly JsonValue[] | DataReference | undefined;

/** The other keywords that hold no subschema. To work them out would cost every program. */
type ValueKeyword =
  | keyof AnnotationKeywords
  | `$${"schema" | "id" | "anchor" | "vocabulary" | `${"dynamic" | "recursive"}${"Anchor" | "Ref"}`}`
  | `${"min" | "max"}${"imum" | "Length" | "Items" | "Contains" | "Properties"}`
  | `exclusive${"Minimum" | "Maximum"}`
  | `content${"Encoding" | "MediaType"}`
  | "id"
  | "const"
  | "nullable"
  | "format"
  | "pattern"
  | "multipleOf"
  | "uniqueItems"
  | "partial";

type KeywordValues = { readonly [Keyword in ValueKeyword]?: JsonValue };

interface Concrete<out Subschema, out Table, out List, out Union>
  extends WellFormed<Subschema, Table, List>, KeywordValues {
  readonly enum?: JsonList;
  readonly required?: JsonList;
  readonly prefixItems?: List;
  readonly additionalItems?: Subschema;
  readonly unevaluatedItems?: Subschema;
  readonly contains?: Subschema;
  readonly patternProperties?: Table;
  readonly unevaluatedProperties?: Subschema;
  readonly propertyNames?: Subschema;
  readonly dependentSchemas?: Table;
  readonly dependentRequired?: MembersByName<JsonList>;
  readonly dependencies?: MembersByName<Subschema | readonly JsonValue[]>;
  readonly union?: Union;
  readonly contentSchema?: Subschema;
  readonly keys?: Subschema;
  readonly values?: Subschema;
  readonly not?: Subschema;
  readonly if?: Subschema;
  readonly then?: Subschema;
  readonly else?: Subschema;
  readonly $defs?: Table;
  readonly definitions?: Table;
}

/**
 * Waits for a type parameter inside the schema. `Settled` misses one in an intersection, which is
 * what a spread leaves. That one shows among the keys, which the compiler gathers by inference.
 * Inference stops short once it has met a type twice, as it would a schema outside a union.
 */
export type OnceSettled<Schema> =
  Schema | false extends KeysProbe<infer _Keys> ?
    Schema & NotNullish extends Settled ?
      ""
    : ""
  : "";

type KeysProbe<Keys extends PropertyKey> = Keys | 0 extends unknown ? unknown : KeysInSchema<Keys>;

type KeysInSchema<Keys extends PropertyKey> = KeysInKeywords<Keys> | { [Key in Keys]: unknown };

type KeysInTable<Keys extends PropertyKey> = { [Key in Keys]: KeysInSchema<Keys> };

interface KeysInKeywords<Keys extends PropertyKey> extends Concrete<
  KeysInSchema<Keys>,
  KeysInTable<Keys>,
  readonly KeysInSchema<Keys>[],
  readonly KeysInSchema<Keys>[]
> {
  readonly dependentRequired?: Record<Keys, JsonList>;
  readonly dependencies?: KeysInTable<Keys>;
  readonly components?: { readonly schemas?: KeysInTable<Keys> };
}

/**
 * `Settled` for a document: its first levels, as far as the models under `definitions` or
 * `components.schemas`, and twelve more of their subschemas. Its other sections are no schemas, so
 * this asks less of each level.
 */
export type SettledDocument = JsonLevel<JsonLevel<ModelOrSection<ModelLevels<12, JsonValue>>>>;

type JsonLevel<Member> = Primitive | ByName<Member> | readonly Member[];

type ModelOrSection<Member> = Primitive | (AnyModel<Member> & ByName<Member>) | readonly Member[];

type ModelLevels<Count, Below, Made extends 0[] = []> =
  Made["length"] extends Count ? Below
  : ModelLevels<Count, Primitive | AnyModel<Below>, [...Made, 0]>;

type AnyModel<Member> = EagerModel<Member, MembersByName<Member>, MembersInOrder<Member>>;

type EagerModel<Member, Table, List> = ModelMembers<Member, Table, List> & unknown;

interface ModelMembers<out Member, out Table, out List> extends Indexable {
  readonly properties?: Table;
  readonly patternProperties?: Table;
  readonly additionalProperties?: Member;
  readonly items?: (Member & { readonly flatMap?: never }) | List;
  readonly prefixItems?: List;
  readonly allOf?: List;
  readonly anyOf?: List;
  readonly oneOf?: List;
  readonly not?: Member;
  readonly if?: Member;
  readonly then?: Member;
  readonly else?: Member;
  readonly const?: JsonValue;
  readonly enum?: JsonValue;
}
