import { expectTypeOf } from "expect-type";
import type { RootScope } from "../../../src/infer/from-schema.js";
import type { SchemaType } from "../../../src/infer/render/fast/schema.js";
import type { SolvedType } from "../../../src/infer/render/solved.js";
import type { Opaque } from "../../../src/sets/unions.js";
import type { Closed, Flag, Num, Text } from "../../support.js";

type Identical<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2 ? true
  : false;

type BothPaths<Schemas, Options> =
  Schemas extends unknown ?
    Options extends unknown ?
      [
        Schemas,
        SchemaType<Opaque<Schemas>, RootScope<Schemas, Options>>,
        SolvedType<Schemas, RootScope<Schemas, Options>>,
      ]
    : never
  : never;

/** The schemas for which the two paths differ. */
type Differing<Results> =
  Results extends [infer Schema, infer Quick, infer Full] ?
    Identical<Quick, Full> extends true ?
      never
    : Schema
  : never;

type Has<Properties, Required = []> = {
  type: "object";
  properties: Properties;
  required: Required;
};
type Definitions = {
  $defs: { text: Text; pair: Closed<{ a: Num }>; either: { anyOf: [Text, Num] }; "a/b": Flag };
};

type Stamp = { type: "string"; format: "date-time" };
type Draft7 = "http://json-schema.org/draft-07/schema#";

/** One schema for each of the values. */
type Each<Keyword extends string, Values, Rest> =
  Values extends unknown ? Rest & Record<Keyword, Values> : never;

type KeyRules = false | { pattern: "^a" } | { maxLength: 2 } | { enum: ["a"] } | Num;

type PatternTables =
  | {}
  | { ".*": Text }
  | { "^x-": Text }
  | { "^x-": {} }
  | { "^[a-z]+$": Text }
  | { "^[a-z]+$": false }
  | { "^a": Text; "^b": Num }
  | { ".*": { type: ["string", "number"] }; "^b": Flag }
  | { "^a"?: Text }
  | Record<string, Text>;

type ConstantLists =
  | []
  | [{ const: 1; title: "One" }, { const: 1.5 }, { const: "a" }]
  | [{ const: 1 }, { const: 2; type: "string" }]
  | [{ const: 1 }, { const: 2 }?]
  | [{ const: 1 }, never];

// Each shape that the fast path knows, and its near misses.
type Shapes =
  | true
  | false
  | {}
  | { title: "A" }
  | { minItems: 1 }
  | Text
  | Num
  | Flag
  | { type: "integer" }
  | { type: "null" }
  | { type: "string"; nullable: true }
  | { type: "null"; nullable: true }
  | { type: ["string", "integer", "null"] }
  | { type: [] }
  | { type: "string"; required: ["a"] }
  | { enum: ["a", "b"] }
  | { type: "string"; enum: ["a"] }
  | { type: "number"; enum: [1, 1.5] }
  | { enum: [1, true, null] }
  | { enum: string[] }
  | { enum: ["a"]; items: Num }
  | { const: "a" }
  | { const: 1 }
  | { const: false }
  | { type: "number"; const: 1.5 }
  | { type: "array"; items: Text }
  | { type: "array"; items: {}; minItems: 2 }
  | { type: "array"; items: Closed<{ a: Text }> }
  | { type: "object" }
  | { type: "object"; additionalProperties: Text }
  | { type: "object"; additionalProperties: {} }
  | Has<{ a: Text; b: Num }, ["a", "c"]>
  | Has<{}>
  | Has<{ a: {} }, ["a"]>
  | Has<{ 1: Text }, ["1"]>
  | Has<{ a: Text }, string[]>
  | Has<Record<string, Text>>
  | Closed<{ a: Text; b: Num }, ["a"]>
  | Closed<{ a: Text }, ["b"]>
  | Closed<{}>
  | Closed<{ 1: Text }, ["1"]>
  | Closed<{ a: Text }, string[]>
  | Has<{ a: { type: "string"; default: "" }; b: Num }>
  | Closed<{ a: { type: "string"; default: "" } }>
  | Closed<{ toString: Text }>
  | (Definitions & { $ref: "#/$defs/text" })
  | (Definitions & { $ref: "#/$defs/pair" })
  | (Definitions & { $ref: "#/$defs/either" })
  | (Definitions & { $ref: "#/$defs/a~1b" })
  | (Definitions & { $ref: "#/$defs/none" })
  | (Definitions & { $ref: "#" })
  | { anyOf: [Text, Closed<{ a: Num }>] }
  | { oneOf: [Text, { const: "a" }, {}] }
  | { anyOf: [] }
  | { allOf: [Has<{ a: Text }, ["b"]>, Has<{ b: Num }, ["a"]>] }
  | { type: "object"; allOf: [Has<{ a: Text }>] }
  | { allOf: [Has<{ a: Text }>, Has<{ a: Num }>] }
  | { allOf: [Has<{ 1: Text }>, Has<{ "1": Num }>] }
  | { allOf: [Has<{ a: Text }>, Has<{}>] }
  | { allOf: [Closed<{ a: Text }>] }
  | { anyOf: [Text, Num]; nullable: true }
  | { type: "integer"; enum: [1, 1.5, "a"] }
  | { type: "string"; const: 1 }
  | { const: 1; minItems: 1 }
  | { type: ["object", "array", "null"]; properties: { a: Text }; items: Num }
  | { type: "array"; items: Text; minItems: 1 }
  | { type: "array"; items: Stamp }
  | { properties: { a: Text } }
  | { items: Text }
  | { additionalProperties: false }
  | { minProperties: 1 }
  | { type: "string"; pattern: "^a" }
  | { pattern: "^a"; items: Text }
  | { oneOf: [Closed<{ a: Text }, ["a"]>, Closed<{ b: Text }, ["b"]>] }
  | Stamp
  | { type: ["string", "null"]; format: "date-time" }
  | { type: "string"; enum: ["a"]; format: "date-time" }
  | { anyOf: [Text, Num]; format: "date-time" }
  | Has<{ a: Stamp; b: { type: "string"; readOnly: true } }, ["b"]>
  | (Has<{ a: Text }> & { $id: "a"; nullable: true })
  | (Has<{ a: Text }, ["b"]> & { additionalProperties: Num })
  | (Definitions & { $ref: "#/$defs/text"; type: "number"; $schema: Draft7 })
  | { type: "array"; items: Text; maxItems: number }
  | Each<"maxItems", 0 | 2 | 17, { type: "array"; items: Text }>
  | Each<"minItems", 0 | 2 | 3, { type: ["array", "null"]; items: Text; maxItems: 2 }>
  | Each<"maxProperties", 0 | 2, { type: "object"; additionalProperties: Text }>
  | Each<"propertyNames", KeyRules, { type: "object"; additionalProperties: Text }>
  | Each<"patternProperties", PatternTables, { type: "object" }>
  | Each<"patternProperties", PatternTables, { type: "object"; additionalProperties: false }>
  | Each<"patternProperties", PatternTables, { type: "object"; additionalProperties: Num }>
  | { type: ["object", "null"]; $id: "a"; patternProperties: { ".*": Text } }
  | { type: "object"; patternProperties: never; additionalProperties: false }
  | Each<"oneOf", ConstantLists, { type: "integer" }>
  | Each<"anyOf", ConstantLists, { type: "string"; nullable: true }>;

type EachOptions =
  | { parseNotKeyword: true }
  | { keepDefaultedPropertiesOptional: true }
  | { extraProperties: "omit" }
  | { extraProperties: "typed" }
  | { impliedTypes: true }
  | { arrayBounds: true }
  | { precise: true }
  | { direction: "request" }
  | { deserialize: [{ pattern: Stamp; output: Date }] }
  | { deserialize: [{ pattern: Text; output: URL }, { pattern: Num; output: bigint }] };

expectTypeOf<Differing<BothPaths<Shapes, EachOptions>>>().toEqualTypeOf<never>();

// The comparison does see a difference.
expectTypeOf<Differing<[Text, { a: string }, { a?: string }]>>().toEqualTypeOf<Text>();
