// The schemas that the engine writes for itself. Its own keywords start with `~`.

/** Allows any value. */
export interface Unconstrained {
  "~anything": true;
}

/** Allows only values of these kinds. */
export interface OnlyKinds<in out Kinds> {
  "~kinds": Kinds;
}

/** Allows one value, or any of a union. */
export interface Exactly<in out Value> {
  const: Value;
}

/** Allows any value but these. */
export interface Except<in out Values> {
  "~except": Values;
}

/** Allows what any member of the union `Schemas` allows. */
export interface Either<in out Schemas> {
  anyOf: Schemas[];
}

/** Stands for a weak schema, which is one of `Schemas`. */
export interface OneVariant<in out Schemas> extends Either<Schemas> {
  "~variants": true;
}

/** Allows what the target of `Reference` allows. */
export interface ReferenceSchema<in out Reference> {
  $ref: Reference;
}

/** Stands for a schema that is tied to `Type`, of which only its `type` keyword is still read. */
export interface GivenSchema<in out Type, in out TypeKeyword> {
  "~given": Type;
  "~unresolved": true;
  type: TypeKeyword;
}

/** Allows what `Schema` refuses. Unlike `not`, no option turns it off. */
export interface Not<in out Schema> {
  "~not": Schema;
}

/** An object whose property `Name` matches `Schema`, and which has the keys in `Present`. */
export interface ObjectWith<in out Name extends string, in out Schema, in out Present> {
  "~kinds": "object";
  properties: Record<Name, Schema>;
  required: Present[];
}

/** Gives each of these properties the same schema. */
export interface PropertiesWith<in out Names extends string, in out Schema> {
  properties: Record<Names, Schema>;
}

/** Applies `Schema` to the keys that are not among `Names` and match none of `Patterns`. */
export interface OtherProperties<
  in out Names extends string,
  in out Patterns extends string,
  in out Schema,
> {
  properties: Record<Names, true>;
  patternProperties: Record<Patterns, true>;
  additionalProperties: Schema;
}

/** Applies `Schema` to the items that are not at one of `Positions`. */
export interface OtherItems<in out Positions, in out Schema> {
  "~after": Positions;
  items: Schema;
}
