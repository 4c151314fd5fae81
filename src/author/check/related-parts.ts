import type { ChildPart, Evaluators } from "../../infer/index.js";
import type { Indexable } from "../../sets/unions.js";

/** The parts, and their subschemas for the same value. */
export type SameValueParts<Parts extends Indexable> =
  Parts["opened"] | Evaluators<Parts["opened"], never>;

/** The subschemas that the parts hold under a keyword, and under a key of it unless that is `never`. */
export type SubschemaPartsAt<Parts extends Indexable, Keyword, Key> =
  Parts extends unknown ?
    Keyword extends Parts["keywords"] ?
      [Key] extends [never] ? ChildPart<Parts["schema"][Keyword], Parts["scope"]>
      : Key extends keyof Parts["schema"][Keyword] ?
        ChildPart<Parts["schema"][Keyword][Key], Parts["scope"]>
      : never
    : never
  : never;
