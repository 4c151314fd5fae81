import { expectTypeOf } from "expect-type";
import type { Model } from "../../src/openapi/model.js";
import type { Num, Text } from "../support.js";

type Ref<Name extends string> = { $ref: `#/components/schemas/${Name}` };
type Has<Properties, Required = []> = { properties: Properties; required: Required };

type Zoo = {
  openapi: "3.0.3";
  components: {
    schemas: {
      Keeper: Has<{ name: Text; shift: Num & { default: 1 }; boss: Ref<"Keeper"> }, ["name"]>;
      Note: { type: "string"; "x-nullable": true };
      Vacancy: Has<{ pay: Num }> & { nullable: true };
      Ignored: Ref<"Note"> & { type: "number" };
      Loop: { anyOf: [Ref<"Loop">, Text] };
      Tree: { type: "object"; additionalProperties: Ref<"Tree"> };

      Bird: Has<{ kind: Text; wings: Num }, ["wings"]>;
      Fish: Has<{ kind: Text; fins: Num }, ["fins"]>;
      Worm: Has<{ kind: { enum: ["long"] } }, ["kind"]>;
      Animal: {
        oneOf: [Ref<"Bird">, Ref<"Fish">, Ref<"Worm">];
        discriminator: { propertyName: "kind"; mapping: { hen: "Bird"; owl: Ref<"Bird">["$ref"] } };
      };
      TypedAnimal: {
        type: "object";
        anyOf: [Ref<"Fish">];
        discriminator: { propertyName: "kind" };
      };

      Pen: Has<{ form: Text }, ["form"]> & {
        discriminator: { propertyName: "form"; mapping: { pond: Ref<"Pond">["$ref"] } };
      };
      Pond: { allOf: [Ref<"Pen">, Has<{ depth: Num }>] };
      Lake: { allOf: [Ref<"Pond">] };
      Coop: { allOf: [Ref<"Pen">, Has<{ hens: Num }, ["hens"]>] };
      Home: { oneOf: [Ref<"Pond">, Ref<"Coop">] };
      TypedHome: { type: "object"; anyOf: [Ref<"Pond">, Ref<"Coop">] };
      OneTypedHome: { type: "object"; oneOf: [Ref<"Pond">, Ref<"Coop">] };
      Site: Has<{ pond: Ref<"Pond"> }, ["pond"]>;
    };
  };
};

expectTypeOf<Omit<Model<Zoo, "Keeper">, "boss">>().toEqualTypeOf<{
  name: string;
  shift?: number;
}>();
expectTypeOf<NonNullable<Model<Zoo, "Keeper">["boss"]>["name"]>().toEqualTypeOf<string>();
expectTypeOf<
  Model<Zoo, "Keeper", { keepDefaultedPropertiesOptional: false }>["shift"]
>().toEqualTypeOf<number>();
expectTypeOf<Model<Zoo, "Note">>().toEqualTypeOf<string | null>();
expectTypeOf<Model<Zoo, "Vacancy">>().toEqualTypeOf<{ pay?: number } | null>();
expectTypeOf<Model<Zoo, "Ignored">>().toEqualTypeOf<string | null>();
expectTypeOf<Model<Zoo, "Loop">>().toEqualTypeOf<unknown>();
expectTypeOf<keyof Model<Zoo, "Tree">["a"]["b"]>().toEqualTypeOf<string | number>();
// @ts-expect-error there is no such model
export type Misspelt = Model<Zoo, "Keper">;

// A discriminator narrows by its mapping or by the model's name, and a member's own tag wins.
expectTypeOf<Model<Zoo, "Animal">>().toEqualTypeOf<
  { kind: "hen" | "owl"; wings: number } | { kind: "Fish"; fins: number } | { kind: "long" }
>();
expectTypeOf<Model<Zoo, "TypedAnimal">>().toEqualTypeOf<{ kind: "Fish"; fins: number }>();
expectTypeOf<Model<Zoo, "Fish">>().toEqualTypeOf<{ kind?: string; fins: number }>();

// It narrows from a parent too, which itself stays as written.
expectTypeOf<Model<Zoo, "Pen">>().toEqualTypeOf<{ form: string }>();
expectTypeOf<Model<Zoo, "Pond">>().toEqualTypeOf<{ form: "pond"; depth?: number }>();
expectTypeOf<Model<Zoo, "Lake">>().toEqualTypeOf<{ form: "Lake"; depth?: number }>();
expectTypeOf<Model<Zoo, "Site">["pond"]["form"]>().toEqualTypeOf<"pond">();
expectTypeOf<Model<Zoo, "Home">["form"]>().toEqualTypeOf<"pond" | "Coop">();
expectTypeOf<Model<Zoo, "TypedHome">["form"]>().toEqualTypeOf<"pond" | "Coop">();
expectTypeOf<Model<Zoo, "OneTypedHome">["form"]>().toEqualTypeOf<"pond" | "Coop">();

// In a request or a response, a model stands for its heirs too.
expectTypeOf<Model<Zoo, "Pond", { direction: "request" }>["form"]>().toEqualTypeOf<
  "pond" | "Lake"
>();
expectTypeOf<Model<Zoo, "Lake", { direction: "request" }>["form"]>().toEqualTypeOf<"Lake">();

type Swagger = {
  swagger: "2.0";
  definitions: {
    Pet: Has<{ kind: Text }, ["kind"]> & { discriminator: "kind" };
    Cat: { allOf: [{ $ref: "#/definitions/Pet" }] };
  };
};
expectTypeOf<Model<Swagger, "Cat">>().toEqualTypeOf<{ kind: "Cat" }>();

// From 3.1 on, the keywords beside a reference apply.
type Newer = {
  openapi: "3.1.0";
  components: { schemas: { Any: {}; Count: Ref<"Any"> & { type: "integer" } } };
};
expectTypeOf<Model<Newer, "Count">>().toEqualTypeOf<number>();

// The members of a union may extend it.
type Family = {
  openapi: "3.0.3";
  components: {
    schemas: {
      Pet: { oneOf: [Ref<"Cat">, Ref<"Dog">]; discriminator: { propertyName: "kind" } };
      Cat: { allOf: [Ref<"Pet">, Has<{ lives: Num }, ["lives"]>] };
      Dog: { allOf: [Ref<"Pet">, Has<{ tricks: Num }, ["tricks"]>] };
    };
  };
};
expectTypeOf<Extract<Model<Family, "Pet">, { kind: "Cat" }>["lives"]>().toEqualTypeOf<number>();
expectTypeOf<Model<Family, "Pet">["kind"]>().toEqualTypeOf<"Cat" | "Dog">();
