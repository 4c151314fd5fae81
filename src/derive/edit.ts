import type { JSONObject } from "../rewrite/json.js";
import type { NamesOf } from "../sets/unions.js";
import type { KeysFor } from "./entries.js";
import type { Resolve } from "./parts.js";

/** What a derivation does to the properties of an object. */
export interface Edit {
  removed: string[];
  /** No longer required or filled in. These include the removed ones. */
  loosened: string[];
  /** Required wherever they are declared. */
  needed: string[];
  added: JSONObject;
  resolve: Resolve;
}

export interface EditOf<
  in out Removed,
  in out Optional,
  in out Needed,
  in out Added,
  in out Document,
> {
  removed: KeysFor<Removed>;
  loosened: KeysFor<Optional>;
  needed: Needed;
  added: Added;
  document: Document;
  touched: Optional | NamesOf<Added>;
  /** The keywords that go from every part. */
  outdated:
    | OwnKeyword
    | ([this["touched"]] extends [never] ? never : "minProperties" | "maxProperties")
    | (keyof Added extends never ? never : "propertyNames");
}

/** One thing that `omit` may do: of the names that are `Listed`, it removes these. */
export interface Omission<out Removed = unknown, out Listed = Removed> {
  removed: Removed;
  listed: Listed;
}

/** The names of which the schema's other rules may no longer hold. */
export const touchedBy = ({ loosened, added }: Edit): string[] => [
  ...loosened,
  ...Object.keys(added),
];

/** What is true of the source alone, since the result is another schema. */
export const OWN_KEYWORDS = ["$id", "id", "$anchor", "default", "example", "examples"] as const;
export type OwnKeyword = (typeof OWN_KEYWORDS)[number];
