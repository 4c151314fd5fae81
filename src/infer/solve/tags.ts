import type { Indexable, Opaque } from "../../sets/unions.js";
import type {
  DefaultingTo,
  FamilyModels,
  InheritedDiscriminators,
  ParsedTags,
  ReferencedModel,
  TagProperty,
  TagsOfModel,
} from "../keywords/discriminator.js";
import type { Exactly, ReferenceSchema } from "../keywords/synthetic.js";
import type { Conjunction } from "./combinators.js";
import type { Part } from "./part.js";
import type { ObjectRules, PropertyParts } from "./properties.js";
import type { IsImpossible } from "./viability.js";

/** The part that gives a member of a discriminated union its tag, if the member is a model. */
export type TagPart<Member, Discriminator, Scope extends Indexable> = ModelTagPart<
  ReferencedModel<Member, Scope["settings"]["openApi"]>,
  Discriminator,
  Scope,
  false
>;

/** `TagPart`, unless the model inherits the very same. */
export type MemberTagPart<Member, Discriminator, Scope extends Indexable> = Exclude<
  TagPart<Member, Discriminator, Scope>,
  OwnTagParts<Member, Scope>
>;

/** The tags that a member of any union inherits, if it is a model. Only its name can tell them. */
export type OwnTagParts<Member, Scope extends Indexable> =
  Scope["hasModels"] extends false ? never
  : InheritedTagParts<ReferencedModel<Member, Scope["settings"]["openApi"]>, Scope>;

/**
 * The parts for the tags that a model has from the discriminators of its ancestors. In a request or
 * a response, a model stands for its heirs too.
 */
export type InheritedTagParts<Model, Scope extends Indexable> =
  Model extends string ?
    Scope["settings"]["openApi"]["schemas"][Model] extends HasParents ?
      ModelTagPart<Model, InheritedDiscriminators<Model, Scope["settings"]["openApi"]>, Scope, true>
    : never
  : never;

interface HasParents {
  allOf: unknown;
}

/** A model that is itself a union leaves the tag to its members. */
type ModelTagPart<Model, Discriminators, Scope extends Indexable, IsInherited> =
  Discriminators extends DefaultingTo<Model & string, Scope["settings"]["openApi"]> ? never
  : Model extends string ?
    Scope["settings"]["openApi"]["schemas"][Model] extends { oneOf: unknown } | { anyOf: unknown } ?
      never
    : AllowedTagPart<
        TagProperty<Discriminators>,
        TagsOfModel<
          [IsInherited, Scope["settings"]["hidden"]] extends [false, unknown] | [true, never] ?
            Model
          : Opaque<FamilyModels<Model, Scope["settings"]["openApi"]>>,
          Discriminators,
          Scope["settings"]["openApi"]
        >,
        Part<ReferenceSchema<`${Scope["settings"]["openApi"]["prefix"]}${Model}`>, Scope, never>,
        Scope
      >
  : never;

/** A model whose own schema refuses the tags, as text and as values, has its own, and that wins. */
type AllowedTagPart<Name extends string, Tags, Model extends Indexable, Scope extends Indexable> =
  [Tags] extends [never] ? never
  : IsRefused<Part<TagSchema<Name, Tags>, Scope, never>, Model> extends true ?
    AllowedTagPart<Name, ParsedTags<Tags>, Model, Scope>
  : Part<TagSchema<Name, Tags>, Scope, never>;

interface TagSchema<in out Name extends string, in out Tags> {
  properties: Record<Name, Exactly<Tags>>;
  required: Name[];
}

type IsRefused<Tag extends Indexable, Model extends Indexable> = IsImpossible<
  PropertyParts<
    ObjectRules<Tag | Conjunction<Model["opened"]>["parts"]["ofObject"]>,
    Tag["required"]
  >
>;
