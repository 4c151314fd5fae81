import type {
  ArrayKeywords,
  Keywords,
  MapKeywords,
  NumberKeywords,
  ObjectKeywords,
  StringKeywords,
  TypeName,
} from "../../schema/keywords.js";
import type { Unchecked } from "./mistake.js";

/** Where `Type`, a value of `type`, is a list: the keywords of its kinds, for the editor to offer. */
export type ListedTypeKeywords<Type, Otherwise> =
  Type extends readonly (infer Names)[] ?
    KeywordsOffered<Pick<Keywords<unknown>, KeywordsByType[Names & TypeName]>>
  : Otherwise;

type KeywordsOffered<Listed> = { [Keyword in keyof Listed]?: Unchecked };

interface KeywordsByType {
  string: keyof StringKeywords<never> | "format";
  number: keyof NumberKeywords | "format";
  integer: this["number"];
  boolean: never;
  null: never;
  array: keyof ArrayKeywords<never>;
  object: keyof ObjectKeywords<never> | "discriminator";
  map: this["object"] | keyof MapKeywords<never>;
}
