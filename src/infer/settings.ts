import type { ByName } from "../schema/keywords.js";
import type { ConversionsIn } from "../schema/options.js";
import type { CompoundKeyword } from "./keywords/weak.js";
import type { ConvertibleBy, ConvertingKeywords, InconvertibleBy } from "./render/deserialize.js";
import type { PlainProperties, StructWith, UnmarkedProperties } from "./render/fast/shapes.js";
import type { AnyKey } from "./render/layout.js";

/**
 * What the options mean, with their defaults. The compiler works out each member once for each
 * type of options, however many schemas are read with it.
 */
export interface Settings<in out Options> {
  /** The draft of a document that does not state one. */
  draft: Options extends ForOpenApi ? Options["~openapi"]["draft"] : "unstated";
  /** In an OpenAPI description, the types of its models by name, and how a reference to one starts. */
  openApi: Options extends ForOpenApi ? Options["~openapi"] : never;
  hasModels: Options extends ForOpenApi ? true : false;
  /** The other documents that a reference may name. */
  documents: Options extends { references: readonly (infer Each)[] } ? Each : never;
  precise: Options extends { precise: true } ? true : false;
  nullableKeywords: Options extends ForOpenApi ? "nullable" | "x-nullable" : "nullable";
  fillsDefaults: Options extends { keepDefaultedPropertiesOptional: true } ? false : true;
  appliesNot: Options extends { parseNotKeyword: false } ? false : true;
  appliesIf: Options extends { parseIfThenElseKeywords: false } ? false : true;
  impliesTypes: Options extends { impliedTypes: true } ? true : false;
  boundsArrays: Options extends { arrayBounds: true } ? true
  : Options extends { arrayBounds: false } ? false
  : this["precise"];
  extraProperties: Options extends { extraProperties: "typed" | "omit" } ?
    Options["extraProperties"]
  : Options extends { extraProperties: "unknown" } ? "unknown"
  : this["precise"] extends true ? "omit"
  : "unknown";
  /** Whether an object that only patterns describe has no other keys. */
  patternRecords: this["precise"] | this["extraProperties"] extends true | "omit" ? true : false;
  /** What stands for the other keys of an open object with named properties. */
  otherKeys: this["extraProperties"] extends "omit" ? unknown : AnyKey;
  /** The schemas whose properties `direction` leaves out. */
  hidden: Options extends { direction: string } ? HiddenIn[Options["direction"]] : never;
  /** The entries of `deserialize`. */
  conversions: ConversionsIn<Options>;
  /** The keywords that their patterns name, beside `type`. */
  convertingKeywords: ConvertingKeywords<this["conversions"]>;
  /** The keywords whose readers expect one value, as a conversion does. */
  oneValueKeywords: CompoundKeyword | this["convertingKeywords"];
  /** The schemas that an entry may apply to. */
  convertible: ConvertibleBy<this["conversions"]>;
  /** The schemas that none applies to, as far as a glance can tell. */
  inconvertible: InconvertibleBy<this["conversions"]>;
  inconvertibleProperties: this["conversions"] extends never ? unknown
  : ByName<this["inconvertible"]>;
  converts: this["conversions"] extends never ? false : true;
  /** Whether a value has the kinds that its schema allows, each with its usual type. */
  keepsKinds: this["converts"] | this["impliesTypes"] extends false ? true : false;
  /** Whether a property's key and type follow from its schema with no regard to the options. */
  keepsProperties: Options extends { direction: string } ? false
  : this["conversions"] extends never ? true
  : false;
  /** The sets of properties that take the shortest way, since no option bears on them either. */
  plainProperties: PlainProperties &
    this["inconvertibleProperties"] &
    (Options extends { direction: string } ? UnmarkedProperties : unknown);
  plainStruct: StructWith<this["plainProperties"]>;
}

/** The option with which the OpenAPI entry turns on `x-nullable`, discriminators and named models. */
interface ForOpenApi {
  "~openapi": { draft: unknown; prefix: string; models: unknown; schemas: unknown };
}

interface HiddenIn {
  request: { readOnly: true };
  response: { writeOnly: true };
  [other: string]: object;
}
