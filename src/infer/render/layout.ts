// An intersection of these says which keys an object has and which are optional, and one mapped
// type over it makes the flat result. That keeps the order of `properties`, and their declarations
// for the editor. `& unknown` drops the alias, whose arguments would be instantiated once more.

export type OptionalKeys<Properties> = { [Name in keyof Properties]?: unknown } & unknown;

export type RequiredKeys<Names extends PropertyKey> = { [Name in Names]: unknown } & unknown;

export interface AnyKey {
  [key: string]: unknown;
}
