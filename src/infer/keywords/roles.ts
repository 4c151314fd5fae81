/**
 * What each keyword calls for. One lookup gives the roles of all the keywords of a schema, and
 * each step of the engine then needs a single test to know that it has nothing to do. A schema with an
 * "own" keyword is one that the engine wrote, in the form that the solver expects.
 */
interface RolesByKeyword {
  // Depends on the scope or the draft, or changes them.
  $id: "contextual";
  id: "contextual";
  nullable: "contextual";
  "x-nullable": "contextual";
  minContains: "contextual";
  [Symbol.species]: "contextual";

  // Brings other schemas that surely apply too.
  allOf: "expands" | "gathers" | "conjunct";
  not: "expands" | "gathers" | "conjunct";
  "~not": "expands" | "gathers" | "conjunct" | "own";
  keys: "expands" | "gathers" | "conjunct";
  values: "expands" | "gathers" | "conjunct";
  $ref: "expands" | "gathers" | "link" | "contextual";
  $dynamicRef: "expands" | "gathers" | "link" | "contextual";
  $recursiveRef: "expands" | "gathers" | "link" | "contextual";
  "~notRef": "expands" | "gathers" | "link";

  // Brings schemas of which only some apply.
  anyOf: "expands" | "choice" | "union";
  oneOf: "expands" | "choice" | "union";
  union: "expands" | "choice" | "union";
  if: "expands" | "choice" | "condition";
  dependencies: "expands" | "choice" | "condition" | "dependency";
  dependentRequired: "expands" | "choice" | "condition" | "dependency" | "contextual";
  dependentSchemas: "expands" | "choice" | "condition" | "dependency" | "contextual";

  // Can be read only once every choice is made.
  unevaluatedProperties: "late" | "unevaluated" | "contextual";
  unevaluatedItems: "late" | "unevaluated" | "contextual";
  "~rivals": "late";
  "~given": "late";

  // Shapes a value. A keyword that is "visible" always keeps a type from being `unknown`.
  const: "listing";
  enum: "listing";
  "~except": "object" | "array" | "own";
  "~kinds": "own";
  properties: "object" | "visible";
  required: "object" | "visible" | "demanding";
  additionalProperties: "object" | "visible" | "sweeping";
  patternProperties: "object" | "visible" | "sweeping" | "keyed";
  propertyNames: "object" | "visible" | "keyed";
  maxProperties: "object" | "keyed";
  items: "array" | "visible";
  prefixItems: "array" | "visible" | "contextual";
  "~after": "array";
  minItems: "array" | "counted" | "demanding";
  contains: "array" | "counted" | "demanding";
  maxItems: "array" | "counted";
}

export type Role = RolesByKeyword[keyof RolesByKeyword];

/** Index this with a schema's keywords. */
export type Roles = RolesByKeyword & { [other: PropertyKey]: never };
