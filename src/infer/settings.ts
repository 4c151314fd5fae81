import type { ConvertibleBy, InconvertibleBy } from "./render/deserialize.js";
import type { AnyKey } from "./render/layout.js";

/**
 * What the options mean, with their defaults. The compiler works out each member once for a whole
 * program, however many schemas are read with the same options.
 */
export interface Settings<in out Options> {
  /** The other documents that a reference may name. */
  documents: Options extends { references: readonly (infer Each)[] } ? Each : never;
  fillsDefaults: Options extends { keepDefaultedPropertiesOptional: true } ? false : true;
  appliesNot: Options extends { parseNotKeyword: false } ? false : true;
  appliesIf: Options extends { parseIfThenElseKeywords: false } ? false : true;
  impliesTypes: Options extends { impliedTypes: true } ? true : false;
  boundsArrays: Options extends { arrayBounds: true } ? true : false;
  extraProperties: Options extends { extraProperties: "typed" | "omit" } ?
    Options["extraProperties"]
  : "unknown";
  /** What stands for the other keys of an open object with named properties. */
  otherKeys: this["extraProperties"] extends "omit" ? unknown : AnyKey;
  /** The schemas whose properties `direction` leaves out. */
  hidden: Options extends { direction: string } ? HiddenIn[Options["direction"]] : never;
  /** The entries of `deserialize`. */
  conversions: Options extends { deserialize: readonly (infer Each)[] } ? Each : never;
  /** The schemas that one of those may apply to. */
  convertible: ConvertibleBy<this["conversions"]>;
  /** The sets of properties that none of them applies to, as far as a glance can tell. */
  inconvertible: InconvertibleBy<this["conversions"]>;
  converts: this["conversions"] extends never ? false : true;
  /** Whether a value has the kinds that its schema allows, each with its usual type. */
  keepsKinds: this["converts"] | this["impliesTypes"] extends false ? true : false;
  /** Whether a property's key and type follow from its schema with no regard to the options. */
  keepsProperties: Options extends { direction: string } ? false
  : this["conversions"] extends never ? true
  : false;
}

interface HiddenIn {
  request: { readOnly: true };
  response: { writeOnly: true };
  [other: string]: object;
}
