import type { Fields, Optional, Present } from "../../sets/unions.js";
import type { Impossible } from "../core/viability.js";
import type { ObjectExclusions } from "../keywords/exclusion.js";
import type { Inherited } from "../keywords/names.js";
import type { ObjectRules, PropertyParts } from "../keywords/properties.js";
import type { Hidden } from "./direction.js";
import type { Gaps, IndexKeys, IndexParts, IsClosed, JoinsNamed } from "./extras.js";
import type { Infer, InferOne } from "./value.js";

/** The type of the objects that satisfy all the parts. */
export type ObjectType<Parts extends Fields> =
  Parts["exists"] extends never ? { [x: string]: unknown }
  : "~except" extends Parts["keywords"] ? Narrowed<Parts, ObjectRules<Parts>>
  : Arrange<ObjectRules<Parts>>;

type Narrowed<Parts extends Fields, Rules extends Fields> =
  IsClosed<Rules> extends true ? Without<Parts, ObjectExclusions<Parts, Rules, NamedKeys<Rules>>>
  : Arrange<Rules>;

type Without<Parts extends Fields, Extra> =
  "nothing left" extends Extra ? never : Arrange<ObjectRules<Parts | Extract<Extra, Fields>>>;

type NamedKeys<Rules extends Fields> = Rules["declared"] | Rules["required"] | ListedKeys<Rules>;

type ListedKeys<Rules extends Fields> = string extends Rules["keys"] ? never : Rules["keys"];

type Arrange<Rules extends Fields> =
  Rules["parts"]["scope"]["options"] extends { direction: infer Direction } ?
    Lay<Rules, Hidden<Rules, NamedKeys<Rules>, Direction>>
  : Lay<Rules, never>;

/**
 * An intersection says which keys exist and which are optional, and one mapped type over it makes
 * the flat result. That keeps the order of `properties`, and their declarations for the editor.
 */
type Lay<Rules extends Fields, Omitted> = Members<
  Optional<Rules["schemas"]> & {
    [Name in ListedKeys<Rules>]?: unknown;
  } & Present<Rules["required"] | Filled<Rules>> &
    IndexKeys<Rules, Exclude<NamedKeys<Rules>, Omitted>>,
  Rules,
  NamedKeys<Rules>,
  Omitted
>;

/** The properties that a validator fills in. */
type Filled<Rules extends Fields> =
  Rules["parts"]["scope"]["options"] extends { keepDefaultedPropertiesOptional: true } ? never
  : Possible<Rules, Rules["parts"]["defaulted"]>;

type Possible<Rules extends Fields, Names extends string> =
  Names extends unknown ?
    Impossible<PropertyParts<Rules, Names>> extends true ?
      never
    : Names
  : never;

type Members<Layout, Rules extends Fields, Names extends string, Omitted> =
  [Omitted] extends [never] ?
    Direct<Layout, Rules["direct"], Rules["schemas"], Rules["parts"]["scope"], Rules, Names>
  : {
      -readonly [
        Key in keyof Layout as `${Extract<Key, string | number>}` extends Omitted ? never : Key
      ]: Member<`${Extract<Key, string | number>}`, Rules, Exclude<Names, Omitted>>;
    };

type Direct<
  Layout,
  Easy,
  Schemas extends Fields,
  Scope extends Fields,
  Rules extends Fields,
  Names extends string,
> = {
  -readonly [Key in keyof Layout]: Key extends Easy ? InferOne<Schemas[Key], Scope>
  : Member<`${Extract<Key, string | number>}`, Rules, Names>;
} & unknown;

type Member<Key extends string, Rules extends Fields, Names extends string> =
  Key extends Names ?
    Key extends keyof Inherited ?
      Infer<PropertyParts<Rules, Key>> | InheritedMember<Key, Rules>
    : Infer<PropertyParts<Rules, Key>>
  : | Infer<IndexParts<Rules, Key>>
    | Gaps<Rules["parts"]>
    | (JoinsNamed<Rules, Key> extends true ? EachProperty<Rules, Names> : never);

type EachProperty<Rules extends Fields, Names extends string> =
  Names extends unknown ? Infer<PropertyParts<Rules, Names>> : never;

/** An object that lacks an optional `constructor` or `toString` still inherits one, and the compiler checks it. */
type InheritedMember<Key extends keyof Inherited, Rules extends Fields> =
  Key extends Rules["required"] | Filled<Rules> ? never : Inherited[Key];
