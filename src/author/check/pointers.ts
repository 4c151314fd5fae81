import type { Fields, NamesOf } from "../../sets/unions.js";

/** The local references that the editor offers: the root, definitions, and the root's properties. */
export type Pointers<Scope extends Fields> =
  Scope extends unknown ?
    "#" | Entries<Scope["resource"], "#", "$defs" | "definitions" | "properties">
  : never;

type Entries<Schema, Path extends string, Sections extends string> =
  Sections extends keyof Schema ?
    Each<Schema[Sections] & Fields, `${Path}/${Sections}`, NamesOf<Schema[Sections]>>
  : never;

type Each<Section extends Fields, Path extends string, Names extends string> =
  Names extends unknown ?
    `${Path}/${Token<Names>}` | Nested<Section[Names], `${Path}/${Token<Names>}`>
  : never;

/** Definitions may hold definitions of their own. */
type Nested<Schema, Path extends string> =
  Schema extends { $defs: object } | { definitions: object } ?
    Entries<Schema, Path, "$defs" | "definitions">
  : never;

type Token<Name extends string> = Replace<
  Replace<Replace<Replace<Name, "~", "~0">, "/", "~1">, "%", "%25">,
  " ",
  "%20"
>;

type Replace<Text extends string, From extends string, To extends string> =
  Text extends `${infer Head}${From}${infer Rest}` ? `${Head}${To}${Replace<Rest, From, To>}`
  : Text;
