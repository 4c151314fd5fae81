import { expectTypeOf } from "expect-type";
import type { Part } from "../../src/infer/core/part.js";
import type { Fast } from "../../src/infer/fast.js";
import type { Outside, Scope } from "../../src/infer/references/scope.js";
import type { General } from "../../src/infer/render/value.js";
import type { Closed, Flag, Num, Text } from "../support.js";

type Identical<Left, Right> =
  (<Probe>() => Probe extends Left ? 1 : 2) extends <Probe>() => Probe extends Right ? 1 : 2 ? true
  : false;

type Root<Schema, Options> = Scope<Schema, Outside<Schema, Options>>;

type BothPaths<Schemas, Options> =
  Schemas extends unknown ?
    [
      Schemas,
      Fast<Schemas, Root<Schemas, Options>>,
      General<Part<Schemas, Root<Schemas, Options>, never>, []>,
    ]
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
  | { allOf: [Has<{ a: Text }>, Has<{}>] };

expectTypeOf<Differing<BothPaths<Shapes, {}>>>().toEqualTypeOf<never>();
expectTypeOf<
  Differing<BothPaths<Shapes, { keepDefaultedPropertiesOptional: true }>>
>().toEqualTypeOf<never>();

// The comparison does see a difference: the fast path is never taken with this option.
expectTypeOf<Differing<BothPaths<Has<{ a: Text }>, { extraProperties: "omit" }>>>().toEqualTypeOf<
  Has<{ a: Text }>
>();
