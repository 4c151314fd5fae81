import type { Fields } from "../../sets/unions.js";
import type {
  InheritedDiscriminators,
  ReferencedModel,
  TagProperty,
  TagsOfModel,
} from "../keywords/discriminator.js";
import type { Exactly, Referring } from "../keywords/synthetic.js";
import type { Conjunction } from "./combinators.js";
import type { Part } from "./part.js";
import type { ObjectRules, PropertyParts } from "./properties.js";
import type { IsImpossible } from "./viability.js";

/** The part that gives a member of a discriminated union its tag, if the member is a model. */
export type TagPart<Member, Discriminator, Scope extends Fields> = ModelTagPart<
  ReferencedModel<Member, Scope["settings"]["openApi"]>,
  Discriminator,
  Scope
>;

/** `TagPart`, unless the model inherits the very same. */
export type MemberTagPart<Member, Discriminator, Scope extends Fields> = Exclude<
  TagPart<Member, Discriminator, Scope>,
  InheritedTagParts<ReferencedModel<Member, Scope["settings"]["openApi"]>, Scope>
>;

/** The parts for the tags that a model has from the discriminators of its ancestors. */
export type InheritedTagParts<Model, Scope extends Fields> =
  Model extends string ?
    ModelTagPart<Model, InheritedDiscriminators<Model, Scope["settings"]["openApi"]>, Scope>
  : never;

type ModelTagPart<Model, Discriminators, Scope extends Fields> =
  Model extends string ?
    Discriminators extends unknown ?
      IfModelAllows<
        Part<
          Tagged<
            TagProperty<Discriminators>,
            TagsOfModel<Model, Discriminators, Scope["settings"]["openApi"]>
          >,
          Scope,
          never
        >,
        Part<Referring<`${Scope["settings"]["openApi"]["prefix"]}${Model}`>, Scope, never>
      >
    : never
  : never;

interface Tagged<in out Name extends string, in out Tags> {
  properties: Record<Name, Exactly<Tags>>;
  required: Name[];
}

/** A model whose own schema refuses the tag has one of its own, and that wins. */
type IfModelAllows<Tag extends Fields, Model extends Fields> =
  IsImpossible<
    PropertyParts<
      ObjectRules<Tag | Conjunction<Model["opened"]>["parts"]["ofObject"]>,
      Tag["required"]
    >
  > extends true ?
    never
  : Tag;
