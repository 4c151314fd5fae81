// An intersection of these says which keys an object has and which are optional, and one mapped
// type over it makes the flat result. That keeps the order of `properties`, and their declarations
// for the editor.

export type OptionalKeys<Properties> = { [Name in keyof Properties]?: unknown };

export type RequiredKeys<Names extends PropertyKey> = { [Name in Names]: unknown };

export interface AnyKey {
  [key: string]: unknown;
}
