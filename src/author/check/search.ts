import type { Enter, Escaped, Locate, Needed, Part } from "../../infer/index.js";
import type { Fields, Opaque } from "../../sets/unions.js";
import type { InPlaceKeyword } from "../../schema/families.js";
import type * as Clean from "./clean.js";
import type { HeadOf, Objection, Place } from "./rules.js";
import type { AnyObject, Holding, IsExempt, NoSchemaIn } from "./subschemas.js";

/**
 * Looks for a mistake level by level, in a loop, so that depth is no limit. Says `"faulty"` or `"clean"`.
 * It seeks no kin, so a few schemas are called faulty that the report then clears.
 */
export type Search<Schema, Root extends Fields, Extension> = Opaque<
  Levels<Schema, Root, Extension, []>
>;

/** A level is a union of schemas, in which `null` marks a mistake. */
type Levels<Level, Root extends Fields, Extension, Depth extends unknown[]> =
  null extends Level ? "faulty"
  : [Level] extends [never] ? "clean"
  : // Only an interface that contains itself gets this far.
  Depth["length"] extends 500 ? "clean"
  : Levels<Below<Level, Root, Extension>, Root, Extension, [...Depth, 0]>;

/** A subschema that needs to know its head or its scope. The others go bare, which is cheaper. */
interface Placed<in out Schema, in out Head, in out Scope> {
  "~schema": Schema;
  "~head": Head;
  "~scope": Scope;
}

interface AnyPlaced {
  "~schema": unknown;
  "~head": unknown;
  "~scope": Fields;
}

/** The next level. Common shapes are cleared by a test or two; the rest keyword by keyword. */
type Below<Schema, Root extends Fields, Extension> =
  Schema extends Clean.Leaf ?
    keyof Schema extends Clean.KeywordsOf[Schema["type"]] ?
      never
    : Bare<Schema, Root, Extension>
  : Schema extends Clean.TextEnum | Clean.TypeList | Clean.Tag ?
    keyof Schema extends Clean.KeywordsOf["listed"] ?
      never
    : Bare<Schema, Root, Extension>
  : Schema extends Clean.Struct ?
    keyof Schema extends Clean.KeywordsOf["object"] ?
      Needed<Schema> extends keyof Schema["properties"] ?
        Unless<
          Entries<Schema[keyof Schema & ("properties" | Clean.Section)]>,
          Schema,
          Root,
          Extension
        >
      : Bare<Schema, Root, Extension>
    : Bare<Schema, Root, Extension>
  : Schema extends Clean.List ?
    keyof Schema extends Clean.KeywordsOf["array"] ?
      Unless<Schema["items"], Schema, Root, Extension>
    : Bare<Schema, Root, Extension>
  : Schema extends Clean.Reference ?
    keyof Schema extends Clean.KeywordsOf["reference"] ?
      | Dead<Schema["$ref"], Root>
      | Unless<Entries<Schema[keyof Schema & Clean.Section]>, Schema, Root, Extension>
    : Bare<Schema, Root, Extension>
  : Schema extends AnyPlaced ?
    Inspect<Schema["~schema"], Schema["~head"], Schema["~scope"], Root, Extension>
  : Bare<Schema, Root, Extension>;

type Entries<Records> = Records extends unknown ? Records[keyof Records] : never;

/** Most references name a definition, which is two lookups away. */
type Dead<Reference, Root extends Fields> =
  Reference extends `#/${infer Holder extends Clean.Section}/${infer Name}` ?
    Name extends Escaped ? Unlocated<Reference, Root>
    : Name extends keyof Root["resource"][Holder] ? never
    : Unlocated<Reference, Root>
  : Unlocated<Reference, Root>;

type Unlocated<Reference, Root extends Fields> =
  Locate<Exclude<Reference, "#/">, Root>["exists"] extends never ? null : never;

/** One subschema that is `any` would swallow the rest of its level. */
type Unless<Children, Schema, Root extends Fields, Extension> =
  unknown extends Children ? Bare<Schema, Root, Extension> : Children;

type Bare<Schema, Root extends Fields, Extension> = Inspect<
  Schema,
  Part<Schema, Root, never>,
  Root,
  Root,
  Extension
>;

type Inspect<Schema, Head, Outer extends Fields, Root, Extension> =
  IsExempt<Schema> extends true ? never
  : Schema extends AnyObject ?
    Keywordwise<Schema, keyof Schema, Place<Head, never, Enter<Schema, Outer>, Extension>, Root>
  : null;

type Keywordwise<Schema extends Fields, Keyword extends PropertyKey, At extends Fields, Root> =
  Keyword extends unknown ?
    [Objection<Schema, Keyword, At>] extends [never] ?
      Children<
        Schema[Keyword],
        Holding<Keyword, Schema[Keyword], At["extension"]>,
        Keyword,
        At,
        Root
      >
    : null
  : never;

type Children<Value, Held, Keyword, At extends Fields, Root> =
  Held extends "one" ? Child<Value, Keyword, At, Root>
  : Held extends "list" ? Each<Value, Extract<keyof Value, number | `${number}`>, Keyword, At, Root>
  : Held extends "named" ? Each<Value, keyof Value, Keyword, At, Root>
  : never;

type Each<Value, Key extends keyof Value, Keyword, At extends Fields, Root> =
  Key extends unknown ? Child<Value[Key], Keyword, At, Root> : never;

type Child<Value, Keyword, At extends Fields, Root> =
  unknown extends Value ? never
  : Value extends NoSchemaIn<Keyword> ? never
  : Keyword extends InPlaceKeyword ?
    Value extends Fields ?
      SelfContained<Value> extends true ?
        Apart<Value, At["scope"], Root>
      : Placed<Value, HeadOf<Value, Keyword, At>, At["scope"]>
    : Value
  : Apart<Value, At["scope"], Root>;

/** Whether a subschema can be checked with no regard to the schemas around it. */
type SelfContained<Schema extends Fields> =
  Extract<keyof Schema, "type" | "$ref" | "const"> extends never ? false
  : Extract<keyof Schema, InPlaceKeyword> extends never ?
    Needed<Schema> extends keyof Schema["properties"] ?
      true
    : false
  : false;

type Apart<Schema, Scope, Root> =
  Scope extends Root ? Schema : Placed<Schema, Part<Schema, Scope, never>, Scope>;
