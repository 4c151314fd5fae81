import type { Fields } from "../../sets/unions.js";
import type { OnlyKinds } from "../keywords/synthetic.js";
import type { Alternatives } from "./alternatives.js";
import type { ChildPart, Part } from "./part.js";
import type { ListedValues } from "./values.js";

/** The keys that the parts allow an object to have. */
export type AllowedKeys<Parts extends Fields> =
  KeyParts<Parts>["exists"] extends never ? string
  : AllowedStrings<
      Alternatives<KeyParts<Parts> | Part<OnlyKinds<"string">, Parts["scope"], never>, false>
    >;

type KeyParts<Parts extends Fields> =
  Parts extends unknown ?
    Parts["schema"] extends { maxProperties: 0 } ?
      Part<false, Parts["scope"], never>
    : ChildPart<Parts["schema"]["propertyNames"], Parts["scope"]>
  : never;

type AllowedStrings<Each extends Fields> =
  Each extends unknown ?
    Each["parts"]["valueLists"]["exists"] extends never ?
      string
    : `${ListedValues<Each["parts"], "string"> & string}`
  : never;
