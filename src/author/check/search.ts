import type { Locate, Part, RequiredEntries, ScopeInside } from "../../infer/index.js";
import type { Indexable, Opaque } from "../../sets/unions.js";
import type { InPlaceKeyword } from "../../schema/families.js";
import type {
  CleanArray,
  CleanLeaf,
  CleanObject,
  CleanReference,
  DefaultFitsLeaf,
  DefinitionSection,
  KeywordsOfCleanShape,
} from "./clean-shapes.js";
import type { CheckedPlace, HeadForSubschema, KeywordObjection } from "./rules.js";
import type {
  IsExemptFromCheck,
  NonArrayObject,
  NonSchemaMemberOf,
  SubschemaHolding,
} from "./subschemas.js";

/**
 * Looks for a mistake level by level, in a loop, so that depth is no limit. Says `"faulty"` or `"clean"`.
 * It seeks no kin, so a few schemas are called faulty that the report then clears.
 */
export type MistakeSearch<Schema, Root extends Indexable, Extension> = Opaque<
  VerdictOnLevels<Schema, Root, Extension, []>
>;

/** A level is a union of schemas, in which `null` marks a mistake. */
type VerdictOnLevels<Level, Root extends Indexable, Extension, Depth extends unknown[]> =
  null extends Level ? "faulty"
  : [Level] extends [never] ? "clean"
  : // Only an interface that contains itself gets this far.
  Depth["length"] extends 500 ? "clean"
  : VerdictOnLevels<NextSearchLevel<Level, Root, Extension>, Root, Extension, [...Depth, 0]>;

/** A subschema that needs to know its head or its scope. The others go bare, which is cheaper. */
interface PlacedSchema<in out Schema, in out Head, in out Scope> {
  "~schema": Schema;
  "~head": Head;
  "~scope": Scope;
}

interface AnyPlacedSchema {
  "~schema": unknown;
  "~head": unknown;
  "~scope": Indexable;
}

/** The next level. Common shapes are cleared by a test or two; the rest keyword by keyword. */
type NextSearchLevel<Schema, Root extends Indexable, Extension> =
  Schema extends CleanLeaf ?
    keyof Schema extends KeywordsOfCleanShape["leaf"] ?
      never
    : FindingsInLeaf<Schema, Root, Extension>
  : Schema extends CleanObject ?
    keyof Schema extends KeywordsOfCleanShape["object"] ?
      RequiredEntries<Schema> extends keyof Schema["properties"] ?
        ChildrenUnlessAny<
          SchemasInSections<Schema[keyof Schema & ("properties" | DefinitionSection)]>,
          Schema,
          Root,
          Extension
        >
      : FindingsWithoutPlace<Schema, Root, Extension>
    : FindingsWithoutPlace<Schema, Root, Extension>
  : Schema extends CleanArray ?
    keyof Schema extends KeywordsOfCleanShape["array"] ?
      ChildrenUnlessAny<Schema["items"], Schema, Root, Extension>
    : FindingsWithoutPlace<Schema, Root, Extension>
  : Schema extends CleanReference ?
    keyof Schema extends KeywordsOfCleanShape["reference"] ?
      | MarkIfUnlocated<Schema["$ref"], Root>
      | ChildrenUnlessAny<
          SchemasInSections<Schema[keyof Schema & DefinitionSection]>,
          Schema,
          Root,
          Extension
        >
    : FindingsWithoutPlace<Schema, Root, Extension>
  : Schema extends AnyPlacedSchema ?
    FindingsInSchema<Schema["~schema"], Schema["~head"], Schema["~scope"], Root, Extension>
  : FindingsWithoutPlace<Schema, Root, Extension>;

/** For a leaf that has other keywords. Most often that is a `default` which fits. */
type FindingsInLeaf<Schema extends Indexable, Root extends Indexable, Extension> =
  keyof Schema | DefaultFitsLeaf<Schema> extends KeywordsOfCleanShape["leaf"] | "default" | true ?
    never
  : FindingsWithoutPlace<Schema, Root, Extension>;

type SchemasInSections<Records> = Records extends unknown ? Records[keyof Records] : never;

type MarkIfUnlocated<Reference, Root extends Indexable> =
  Locate<Exclude<Reference, "#/">, Root>["exists"] extends never ? null : never;

/** One subschema that is `any` would swallow the rest of its level. */
type ChildrenUnlessAny<Children, Schema, Root extends Indexable, Extension> =
  unknown extends Children ? FindingsWithoutPlace<Schema, Root, Extension> : Children;

type FindingsWithoutPlace<Schema, Root extends Indexable, Extension> = FindingsInSchema<
  Schema,
  Part<Schema, Root, never>,
  Root,
  Root,
  Extension
>;

type FindingsInSchema<Schema, Head, Outer extends Indexable, Root, Extension> =
  IsExemptFromCheck<Schema> extends true ? never
  : Schema extends NonArrayObject ?
    FindingsByKeyword<
      Schema,
      keyof Schema,
      CheckedPlace<Head, never, ScopeInside<Schema, Outer>, Extension>,
      Root
    >
  : null;

type FindingsByKeyword<
  Schema extends Indexable,
  Keyword extends PropertyKey,
  At extends Indexable,
  Root,
> =
  Keyword extends unknown ?
    [KeywordObjection<Schema, Keyword, At>] extends [never] ?
      SubschemasToSearch<
        Schema[Keyword],
        SubschemaHolding<Keyword, Schema[Keyword], At["extension"]>,
        Keyword,
        At,
        Root
      >
    : null
  : never;

type SubschemasToSearch<Value, Held, Keyword, At extends Indexable, Root> =
  Held extends "one" ? SubschemaToSearch<Value, Keyword, At, Root>
  : Held extends "list" ?
    MembersToSearch<Value, Extract<keyof Value, number | `${number}`>, Keyword, At, Root>
  : Held extends "named" ? MembersToSearch<Value, keyof Value, Keyword, At, Root>
  : never;

type MembersToSearch<Value, Key extends keyof Value, Keyword, At extends Indexable, Root> =
  Key extends unknown ? SubschemaToSearch<Value[Key], Keyword, At, Root> : never;

type SubschemaToSearch<Value, Keyword, At extends Indexable, Root> =
  unknown extends Value ? never
  : Value extends NonSchemaMemberOf<Keyword> ? never
  : Keyword extends InPlaceKeyword ?
    Value extends Indexable ?
      IsSelfContained<Value> extends true ?
        SchemaInOwnPlace<Value, At["scope"], Root>
      : PlacedSchema<Value, HeadForSubschema<Value, Keyword, At>, At["scope"]>
    : Value
  : SchemaInOwnPlace<Value, At["scope"], Root>;

/** Whether a subschema can be checked with no regard to the schemas around it. */
type IsSelfContained<Schema extends Indexable> =
  Extract<keyof Schema, "type" | "$ref" | "const"> extends never ? false
  : Extract<keyof Schema, InPlaceKeyword> extends never ?
    RequiredEntries<Schema> extends keyof Schema["properties"] ?
      true
    : false
  : false;

type SchemaInOwnPlace<Schema, Scope, Root> =
  Scope extends Root ? Schema : PlacedSchema<Schema, Part<Schema, Scope, never>, Scope>;
