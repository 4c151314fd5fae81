import type { Indexable } from "../../sets/unions.js";

// Tests for the absence of keywords, from which the shapes of whole schemas are put together.

export interface NoConditions {
  $dynamicRef?: never;
  $recursiveRef?: never;
  union?: never;
  not?: never;
  "~not"?: never;
  if?: never;
  dependencies?: never;
  dependentRequired?: never;
  dependentSchemas?: never;
}

export interface NoCombinators extends NoConditions {
  $ref?: never;
  allOf?: never;
  anyOf?: never;
  oneOf?: never;
}

export interface NoValues {
  enum?: never;
  const?: never;
  "~except"?: never;
}

export interface NoTuple {
  prefixItems?: never;
  unevaluatedItems?: never;
  contains?: never;
}

export interface NoKeyRules {
  patternProperties?: never;
  propertyNames?: never;
  maxProperties?: never;
  unevaluatedProperties?: never;
}

/** Has no keyword that shapes an object, an array or a string. */
export interface NoStructure extends NoTuple, NoKeyRules, Indexable {
  properties?: never;
  required?: never;
  additionalProperties?: never;
  items?: never;
  minItems?: never;
  maxItems?: never;
  pattern?: never;
}

/** Has no keyword from which `impliedTypes` would read a type. */
export interface NoImplication extends NoStructure {
  minProperties?: never;
  uniqueItems?: never;
  additionalItems?: never;
  minContains?: never;
  maxContains?: never;
}

/** Shapes no value itself. */
export interface WrapperShape extends NoConditions, NoValues, NoImplication {}

export interface NoIdentifier {
  $id?: never;
  id?: never;
}

export interface Unadorned {
  nullable?: false;
  "x-nullable"?: false;
  [Symbol.species]?: never;
}

export interface NoDirection {
  readOnly?: false;
  writeOnly?: false;
}
