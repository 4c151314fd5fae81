import type { InPlaceKeyword } from "../../schema/families.js";
import type {
  AnnotationKeywords,
  ArrayKeywords,
  ByName,
  GeneralKeywords,
  IdentityKeywords,
  KnownFormat,
  MapKeywords,
  NumberKeywords,
  ObjectKeywords,
  StringKeywords,
} from "../../schema/keywords.js";
import type { Spellings } from "../../sets/literals.js";
import type { NamesOf } from "../../sets/unions.js";
import type { Unchecked } from "../check/index.js";
import type { ObjectsWithin } from "../match/index.js";

/**
 * What may be written in a schema that is to describe `Type`, which is `never` if nothing is known.
 * There is a member for each kind, since the editor drops those whose `type` is another.
 */
export type SchemaHints<Type, Extension> =
  | AnyKindHints<Type, Extension>
  | StringHints<Type, Extension>
  | NumberHints<Type, Extension>
  | ArrayHints<Type, Extension>
  | ObjectHints<Type, Extension>
  | MapHints<Type, Extension>;

/** Some compilers drop a member that has no `type` at all. */
export type AnyTypeKeyword = Pick<GeneralKeywords<never>, "type">;

type AnyKindHints<Type, Extension> =
  | GeneralHints<Type, Extension>
  | (keyof Extension extends never ? never : Partial<Extension> & AnyTypeKeyword);

interface GeneralHints<in out Type, in out Extension>
  extends
    IdentityKeywords<unknown>,
    Omit<AnnotationKeywords, "discriminator">,
    Omit<GeneralKeywords<AnyKindHints<Type, Extension>>, "format"> {
  // It is not known which part of the type a definition is for, so it may be any.
  readonly $defs?: ByName<SchemaHints<ObjectsWithin<Type>, Extension>>;
  readonly definitions?: ByName<SchemaHints<ObjectsWithin<Type>, Extension>>;
  readonly const?: WantedLiterals<Type>;
  readonly enum?: readonly WantedLiterals<Type>[];
}

/** A subschema for the same value is of the same kind, whether it says so or not. */
interface OfKind<in out Name, in out Self> extends Pick<
  GeneralKeywords<Self>,
  InPlaceKeyword & keyof GeneralKeywords<never>
> {
  readonly type?: Name;
}

/** The template keeps the editor from taking `format` for a tag, and dropping this at the first letter. */
interface FormatHint extends Pick<GeneralKeywords<never>, "format"> {
  readonly format?: KnownFormat | `x-${string}`;
}

interface StringHints<in out Type, in out Extension>
  extends
    OfKind<"string", StringHints<Type, Extension>>,
    StringKeywords<SchemaHints<never, Extension>>,
    FormatHint {}

interface NumberHints<in out Type, in out Extension>
  extends OfKind<"number" | "integer", NumberHints<Type, Extension>>, NumberKeywords, FormatHint {}

interface ArrayHints<in out Type, in out Extension>
  extends
    OfKind<"array", ArrayHints<Type, Extension>>,
    ArrayKeywords<SchemaHints<WantedItems<Type>, Extension>> {}

interface ObjectHints<in out Type, in out Extension>
  extends
    OfKind<"object" | "map", ObjectHints<Type, Extension>>,
    Pick<AnnotationKeywords, "discriminator">,
    Pick<
      ObjectKeywords<AnyKindHints<never, Extension> | StringHints<never, Extension>>,
      "propertyNames"
    >,
    Pick<
      ObjectKeywords<AnyKindHints<Type, Extension> | ObjectHints<Type, Extension>>,
      InPlaceKeyword & keyof ObjectKeywords<never>
    >,
    Omit<
      ObjectKeywords<SchemaHints<WantedValues<Type>, Extension>>,
      InPlaceKeyword | "propertyNames" | "properties"
    > {
  /** The schemas of the named properties. */
  readonly properties?:
    ByName<SchemaHints<never, Extension>> | PropertyHints<WantedObjects<Type>, Extension>;
  readonly required?: readonly KeysOfEach<PropertyHints<WantedObjects<Type>, Extension>>[];
}

/** JSON holds no functions, so methods are left out. */
type PropertyHints<Objects, Extension> = {
  [Key in keyof Objects as HoldsFunction<Objects[Key]> extends true ? never : Key]: SchemaHints<
    Objects[Key],
    Extension
  >;
};

type HoldsFunction<Value> =
  unknown extends Value ? false
  : [Value] extends [((...given: never) => unknown) | undefined] ? true
  : false;

type WantedObjects<Type> = Exclude<Extract<Type, object>, readonly unknown[]>;

type WantedItems<Type> = Type extends readonly (infer Item)[] ? Item : never;

type WantedValues<Type> = Type extends ByName<infer Value> ? Value : never;

type WantedLiterals<Type> = Spellings<Extract<Type, string>> | Unchecked;

type KeysOfEach<Objects> = Objects extends unknown ? NamesOf<Objects> : never;

interface MapHints<in out Type, in out Extension>
  extends
    OfKind<"map", MapHints<Type, Extension>>,
    MapKeywords<SchemaHints<WantedValues<Type>, Extension>> {}
