// Tests for a keyword. The compiler instantiates an object type that is written in place each time
// it comes to it, and one of these never.

export interface HasType {
  type: unknown;
}

export interface HasKinds {
  "~kinds": unknown;
}

export interface HasConst {
  const: unknown;
}

export interface HasEnum {
  enum: readonly unknown[];
}

export interface HasDefault {
  default: unknown;
}

export interface HasProperties {
  properties: object;
}

export interface HasRequired {
  required: readonly string[];
}

/** The list may have optional members. */
export interface MayRequire {
  required: readonly (string | undefined)[];
}

export interface HasPatterns {
  patternProperties: object;
}

export interface HasNoKeys {
  maxProperties: 0;
}

export interface LimitsOtherKeys {
  additionalProperties: false | object;
}

export interface RefusesOtherKeys {
  additionalProperties: false;
}
