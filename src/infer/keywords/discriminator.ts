import type { Indexable, Opaque, OrElse } from "../../sets/unions.js";

// OpenAPI's `discriminator`, which only the OpenAPI entry applies.

/** Whether a schema is a union whose members a discriminator tells apart. */
export type IsDiscriminated<Schema, Scope extends Indexable> =
  "discriminator" extends keyof Schema ?
    Scope["hasModels"] extends false ? false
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

/** The keys of the discriminators' mappings that lead to one of `Targets`. */
type MappedTags<Discriminators, Targets> =
  Discriminators extends { mapping: infer Mapping } ?
    `${keyof { [Tag in keyof Mapping as Mapping[Tag] extends Targets ? Tag : never]: 0 } & (string | number)}`
  : never;

type TargetsFor<Model extends string, OpenApi extends Indexable> =
  Model | `${OpenApi["prefix"]}${Model}`;

/** A bundler leaves such a target as it is, so it may mean any model. */
type FileTarget = `${string}.${"json" | "yaml" | "yml"}${"" | `#${string}`}`;

/**
 * Distributes. The tags of a model: those that the discriminator maps to it, those that its
 * ancestors do, that of a vendor keyword, or its name.
 */
export type TagsOfModel<Model, Discriminator, OpenApi extends Indexable> =
  Model extends string ?
    OrElse<
      MappedTags<Discriminator, TargetsFor<Model, OpenApi>>,
      OrElse<
        MappedTags<
          WithTagProperty<InheritedDiscriminators<Model, OpenApi>, TagProperty<Discriminator>>,
          TargetsFor<Model, OpenApi>
        >,
        OrElse<VendorTags<OpenApi["schemas"][Model]>, Model | MappedTags<Discriminator, FileTarget>>
      >
    >
  : never;

type VendorTags<Schema> = `${Schema[keyof Schema & `x-${"" | "ms-"}discriminator-value`] &
  (string | number | boolean)}`;

/** Distributes. The boolean or the number that a tag is the text of. */
export type ParsedTags<Tags> =
  Tags extends `${infer Value extends boolean | number}` ? Value : never;

/** The discriminator that leaves to a model the values whose tag is absent, or is no other's. */
export interface DefaultingTo<in out Model extends string, in out OpenApi extends Indexable> {
  defaultMapping: TargetsFor<Model, OpenApi>;
}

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

/** The models, and all that extend them with `allOf`. One that has no child costs no search. */
export type FamilyModels<Models, OpenApi extends Indexable, Found = never> =
  unknown extends Models ? never
  : [Exclude<Models, Found> & ParentModels<keyof OpenApi["schemas"], OpenApi>] extends [never] ?
    Found | Models
  : FamilyModels<ChildModels<keyof OpenApi["schemas"], Models, OpenApi>, OpenApi, Found | Models>;

type ChildModels<Models, Parents, OpenApi extends Indexable> =
  Models extends unknown ?
    [ParentModels<Models, OpenApi> & Parents] extends [never] ?
      never
    : Models
  : never;

type ParentModels<Models, OpenApi extends Indexable> =
  Models extends string ?
    OpenApi["schemas"][Models] extends { allOf: readonly (infer Members)[] } ?
      ReferencedModel<Members, OpenApi>
    : never
  : never;

export type ReferencedModel<Schemas, OpenApi extends Indexable> =
  Schemas extends { $ref: infer Reference } ? ModelNamed<Reference, OpenApi> : never;
