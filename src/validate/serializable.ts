import type { IsUnion } from "../sets/unions.js";

/**
 * The values that Fastify's serializer writes as `Data`.
 *
 * To choose among the members of a union, the serializer tests the value as it stands, and a
 * `bigint` or an object with `toJSON` fails that test. `Tested` is true from a union inwards.
 * `Nesting` counts the tuples directly around the value.
 */
export type Serializable<Data, Tested = false, Nesting extends unknown[] = []> =
  unknown extends Data ? unknown
  : SerializableMember<
      Data,
      true extends Tested | IsUnion<Exclude<Data, undefined>> ? true : false,
      Nesting
    >;

// Distributes on purpose. Literals stay as they are, and so do the classes that `deserialize` has
// put in. An optional property may be `undefined`, which the serializer skips.
type SerializableMember<Data, Tested, Nesting extends unknown[]> =
  Data extends undefined ? undefined
  : Data extends string ? Data | (string extends Data ? Date : never)
  : Data extends number ? Data | ([number, Tested] extends [Data, false] ? bigint : never)
  : Data extends readonly unknown[] ? SerializableArray<Data, Tested, Nesting>
  : IsPlainObject<Data> extends true ?
    | SerializableObject<Data, Tested>
    | (Tested extends true ? never : { toJSON(): SerializableObject<Data, Tested> })
  : Data;

/** An interface fits no index signature, so it is told from a class by having no methods. */
type IsPlainObject<Data> =
  Data extends Record<string, unknown> ? true
  : Data extends object ?
    true extends { [Key in keyof Data]: IsMethod<Data[Key]> }[keyof Data] ?
      false
    : true
  : false;

type IsMethod<Member> =
  unknown extends Member ? false
  : [Member] extends [(...parameters: never) => unknown] ? true
  : false;

type SerializableObject<Data, Tested> = {
  [Key in keyof Data]: Serializable<Data[Key], Tested>;
} & unknown;

/** The compiler maps a tuple's items at once, so one that holds itself has to end: at the fourth. */
type SerializableArray<Data extends readonly unknown[], Tested, Nesting extends unknown[]> =
  Data extends readonly [] ? readonly []
  : "0" extends keyof Data ?
    Nesting["length"] extends 3 ?
      Readonly<Data>
    : { readonly [Key in keyof Data]: Serializable<Data[Key], Tested, [...Nesting, 0]> }
  : readonly Serializable<Data[number], Tested>[];
