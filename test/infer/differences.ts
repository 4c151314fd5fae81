/**
 * An example of each difference in inferred types that docs/migrating.md lists. `theirs` is left out
 * where that type cannot be written, and `undo` is the option that gives it back.
 */
export const differences = [
  {
    // Keys that match no pattern may hold anything.
    schema: '{ type: "object"; patternProperties: { "^x-": { type: "string" } } }',
    theirs: "{ [x: string]: string }",
    ours: "{ [x: string]: unknown; [x: `x-${string}`]: string }",
  },
  {
    // `items` follows `prefixItems`.
    schema: '{ type: "array"; prefixItems: [{ type: "string" }]; items: false }',
    theirs: "[]",
    ours: "[] | [string]",
  },
  {
    // `{}` inherits a `toString`.
    schema:
      '{ type: "object"; properties: { toString: { const: 1 } }; additionalProperties: false }',
    theirs: "{ toString?: 1 }",
    ours: "{ toString?: 1 | (() => string) }",
  },
  {
    // Up to draft 7, keywords beside `$ref` are ignored.
    schema:
      '{ $schema: "http://json-schema.org/draft-07/schema#"; $ref: "#/definitions/a"; type: "string"; definitions: { a: {} } }',
    theirs: "string",
    ours: "unknown",
  },
  {
    // Draft 7 has no such keyword.
    schema:
      '{ $schema: "http://json-schema.org/draft-07/schema#"; type: "object"; unevaluatedProperties: false }',
    theirs: "{}",
    ours: "{ [x: string]: unknown }",
  },
  {
    // Both members may match at once.
    schema:
      '{ type: "object"; anyOf: [{ properties: { a: true }; required: ["a"] }, { properties: { b: true }; required: ["b"] }]; unevaluatedProperties: false }',
    theirs: "{ a: unknown } | { b: unknown }",
    ours: "{ a: unknown; b?: unknown } | { a?: unknown; b: unknown }",
  },
  {
    // An unknown schema may allow anything.
    schema: '{ $ref: "elsewhere.json" }',
    theirs: "never",
    ours: "unknown",
  },
  {
    // `#` means the nearest schema with an `$id`.
    schema:
      '{ type: "object"; properties: { a: { $ref: "#/definitions/a" } }; definitions: { a: { $id: "a.json"; $ref: "#/definitions/b"; definitions: { b: { const: 1 } } }; b: true } }',
    theirs: "{ [x: string]: unknown; a?: unknown }",
    ours: "{ [x: string]: unknown; a?: 1 }",
  },
  {
    // `not` is on by default.
    schema: "{ enum: [1, 2]; not: { const: 1 } }",
    theirs: "1 | 2",
    ours: "2",
    undo: "parseNotKeyword: false",
  },
  {
    // Conditions are on by default.
    schema: "{ enum: [1, 2]; if: { const: 1 }; then: false }",
    theirs: "1 | 2",
    ours: "2",
    undo: "parseIfThenElseKeywords: false",
  },
  {
    // `{}` allows any key, and strings too.
    schema: '{ type: "object"; additionalProperties: false }',
    theirs: "{}",
    ours: "{ [x: string]: never }",
  },
  {
    // The same holds for a constant.
    schema: "{ const: {} }",
    theirs: "{}",
    ours: "{ [x: string]: never }",
  },
  {
    // Array and object keywords apply without `type`.
    schema: '{ items: { type: "string" } }',
    theirs: "unknown",
    ours: "string[] | string | number | boolean | null | { [x: string]: unknown }",
  },
  {
    // Equal bounds fix the length.
    schema: '{ type: "array"; items: { type: "number" }; minItems: 2; maxItems: 2 }',
    theirs: "number[]",
    ours: "[number, number]",
  },
  {
    // No array fits; so too with `contains: false`.
    schema: '{ type: "array"; minItems: 2; maxItems: 1 }',
    theirs: "unknown[]",
    ours: "never",
  },
  {
    // A fraction is no integer.
    schema: '{ type: "integer"; enum: [1, 1.5] }',
    theirs: "1 | 1.5",
    ours: "1",
  },
  {
    // `additionalProperties`, patterns and `unevaluatedProperties` bind named keys too.
    schema: '{ type: "object"; additionalProperties: { type: "string" }; required: ["a"] }',
    ours: "{ [x: string]: string; a: string }",
  },
  {
    // A plain prefix or suffix is typed.
    schema:
      '{ type: "object"; properties: { a: true }; patternProperties: { "^x-": { type: "string" } } }',
    theirs: "{ [x: string]: unknown; a?: unknown }",
    ours: "{ [x: string]: unknown; [x: `x-${string}`]: string; a?: unknown }",
  },
  {
    // `propertyNames` is read, as is `maxProperties: 0`.
    schema: '{ type: "object"; propertyNames: { const: "a" } }',
    theirs: "{ [x: string]: unknown }",
    ours: "{ a?: unknown }",
  },
  {
    // Dependencies are read, in all three spellings.
    schema: '{ type: "object"; dependencies: { a: ["b"] } }',
    theirs: "{ [x: string]: unknown }",
    ours: "{ [x: string]: unknown; a?: never } | { [x: string]: unknown; a: unknown; b: unknown }",
  },
  {
    // `unevaluatedItems` is read.
    schema: '{ type: "array"; unevaluatedItems: { type: "string" } }',
    theirs: "unknown[]",
    ours: "string[]",
  },
  {
    // Anchors, embedded `$id`s, escapes and dynamic references are followed.
    schema: '{ type: "array"; items: { $ref: "#a" }; definitions: { a: { $id: "#a"; const: 1 } } }',
    ours: "1[]",
  },
  {
    // A property's type is left for later, which allows recursion. No value fits either type.
    schema: '{ type: "object"; properties: { a: { type: "string"; const: 1 } }; required: ["a"] }',
    theirs: "never",
    ours: "{ [x: string]: unknown; a: never }",
  },
];
