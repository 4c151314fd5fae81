import type { Indexable, Opaque, OrElse } from "../../sets/unions.js";

// OpenAPI's `discriminator`, which only the OpenAPI entry applies.

/** Whether a schema is a union whose members a discriminator tells apart. */
export type IsDiscriminated<Schema, Scope extends Indexable> =
  "discriminator" extends keyof Schema ?
    Scope["settings"]["openApi"]["prefix"] extends never ? false
    : keyof Schema & ("anyOf" | "oneOf") extends never ? false
    : true
  : false;

/** The name of the model that a reference leads to, if it leads to one. */
export type ModelNamed<Reference, OpenApi extends Indexable> =
  Reference extends `${OpenApi["prefix"]}${infer Name}` ?
    Name extends keyof OpenApi["schemas"] ?
      Name
    : never
  : never;

/** The property that holds the tag. Swagger 2.0 gives only that. */
export type TagProperty<Discriminator> =
  Discriminator extends string ? Discriminator
  : Discriminator extends { propertyName: infer Name extends string } ? Name
  : never;

/** The keys of the discriminators' mappings that lead to a model. */
type MappedTags<Discriminators, Model extends string, OpenApi extends Indexable> =
  Discriminators extends { mapping: infer Mapping } ?
    `${keyof {
      [
        Tag in keyof Mapping as Mapping[Tag] extends Model | `${OpenApi["prefix"]}${Model}` ? Tag
        : never
      ]: 0;
    } &
      (string | number)}`
  : never;

/** The tags of a model: those that the discriminator maps to it, those that its ancestors do, or its name. */
export type TagsOfModel<Model extends string, Discriminator, OpenApi extends Indexable> = OrElse<
  MappedTags<Discriminator, Model, OpenApi>,
  OrElse<
    MappedTags<
      WithTagProperty<InheritedDiscriminators<Model, OpenApi>, TagProperty<Discriminator>>,
      Model,
      OpenApi
    >,
    Model
  >
>;

type WithTagProperty<Discriminators, Name> =
  Discriminators extends unknown ?
    TagProperty<Discriminators> extends Name ?
      Discriminators
    : never
  : never;

/** The discriminators of the models that one extends with `allOf`, and that are no unions. */
export type InheritedDiscriminators<Model, OpenApi extends Indexable> = OwnDiscriminators<
  OpenApi["schemas"][Opaque<AncestorModels<ParentModels<Model, OpenApi>, never, OpenApi>>]
>;

type OwnDiscriminators<Schemas> =
  Schemas extends { discriminator: infer Discriminator; anyOf?: never; oneOf?: never } ?
    Discriminator
  : never;

type AncestorModels<Generation, Found, OpenApi extends Indexable> =
  unknown extends Generation ? never
  : [Generation] extends [Found] ? Found
  : AncestorModels<ParentModels<Generation, OpenApi>, Found | Generation, OpenApi>;

type ParentModels<Models, OpenApi extends Indexable> =
  Models extends string ?
    OpenApi["schemas"][Models] extends { allOf: readonly (infer Members)[] } ?
      ReferencedModel<Members, OpenApi>
    : never
  : never;

export type ReferencedModel<Schemas, OpenApi extends Indexable> =
  Schemas extends { $ref: infer Reference } ? ModelNamed<Reference, OpenApi> : never;
