import { describe, expect, it } from "vitest";
import { inDialect } from "../../src/rewrite/dialect.js";
import type { JSONSchema } from "../../src/schema/json-schema.js";
import { compileTarget, type Target, TARGETS } from "./targets.js";

const DRAFT_04 = "http://json-schema.org/draft-04/schema#";
const DRAFT_07 = "http://json-schema.org/draft-07/schema#";
const DRAFT_2019 = "https://json-schema.org/draft/2019-09/schema";
const DRAFT_2020 = "https://json-schema.org/draft/2020-12/schema";
const DRAFTS = ["draft-07", "draft-2020-12"] as const;

const text = { type: "string" } as const;
const number = { type: "number" } as const;

type Case = [name: string, schema: JSONSchema, valid: unknown[], invalid: unknown[]];

function itKeepsVerdicts(targets: readonly Target[], cases: Case[]) {
  it.each(cases)("%s", (_, schema, valid, invalid) => {
    for (const target of targets) {
      const validate = compileTarget(inDialect(schema, target), target);
      expect(
        [...valid, ...invalid].filter((data) => validate(data)),
        target,
      ).toEqual(valid);
    }
  });
}

describe("every target can say", () => {
  itKeepsVerdicts(TARGETS, [
    ["`nullable`", { nullable: true, oneOf: [text, { const: 1 }] }, [null, "a", 1], [2]],
    ["a condition", { if: text, then: { minLength: 1 }, else: number }, ["a", 1], ["", null]],
    ["a required item", { contains: text }, [[1, "a"], 1], [[], [1]]],
    ["dependent names", { dependencies: { a: ["b"] } }, [{}, { a: 1, b: 1 }, 1], [{ a: 1 }]],
    [
      "a pattern for every name",
      { patternProperties: { ".*": text }, additionalProperties: false },
      [{ a: "" }],
      [{ a: 1 }],
    ],
    ["a list of types", { type: ["array", "string", "null"] }, [[], "a", null], [1]],
    [
      "numeric exclusive bounds",
      { exclusiveMinimum: 0, minimum: -1, exclusiveMaximum: 9, maximum: 5 },
      [1, 5],
      [0, 6],
    ],
    [
      "boolean exclusive bounds",
      { minimum: 0, exclusiveMinimum: true, maximum: 5, exclusiveMaximum: false },
      [1, 5],
      [0, 6],
    ],
    [
      "a map with listed keys",
      { type: "map", keys: { union: ["a", "b"] }, values: number, partial: true },
      [{ a: 1 }],
      [{ c: 1 }, { a: "" }],
    ],
    [
      "names behind a reference",
      { propertyNames: { $ref: "#/$defs/name" }, $defs: { name: { enum: ["a"] } } },
      [{ a: 1 }],
      [{ b: 1 }],
    ],
    [
      "a tuple of one kind",
      { prefixItems: [number, number], items: false },
      [[1], [1, 2]],
      [["a"], [1, 2, 3]],
    ],
    ["no item of a kind", { contains: text, minContains: 0, maxContains: 0 }, [[1], "a"], [["a"]]],
    ["counts that contradict", { contains: text, maxContains: 0 }, ["a"], [[], ["a"]]],
    [
      "a keyword beside `$ref`",
      { $ref: "#/$defs/number", minimum: 1, $defs: { number } },
      [1],
      [0, "a"],
    ],
    [
      "draft 4's `id`",
      {
        $schema: DRAFT_04,
        items: { $ref: "inner#leaf" },
        definitions: { inner: { id: "inner", definitions: { leaf: { id: "#leaf", ...text } } } },
      },
      [["a"]],
      [[1]],
    ],
    ["an `id` that is a label", { id: "label", ...text }, ["a"], [1]],
    [
      "an anchor that 2020-12 cannot name",
      { items: { $ref: "#a:b" }, definitions: { one: { $id: "#a:b", ...text } } },
      [["a"]],
      [[1]],
    ],
    [
      "`$recursiveRef`",
      { $schema: DRAFT_2019, $recursiveAnchor: true, type: "array", items: { $recursiveRef: "#" } },
      [[[]]],
      [[1]],
    ],
    [
      "`$dynamicRef`",
      { $dynamicAnchor: "node", type: "array", items: { $dynamicRef: "#node" } },
      [[[]]],
      [[1]],
    ],
    [
      "keywords that the stated draft ignores",
      { $schema: DRAFT_07, prefixItems: [text], items: number },
      [[1]],
      [["a"]],
    ],
    [
      "a pointer to a keyword that goes",
      { properties: { a: { $ref: "#/additionalItems/items" } }, additionalItems: { items: text } },
      [{ a: "" }, [1]],
      [{ a: 1 }],
    ],
    [
      "a pointer into `dependencies`",
      { properties: { b: { $ref: "#/dependencies/a" } }, dependencies: { a: { required: ["c"] } } },
      [{ b: { c: 1 } }],
      [{ b: {} }, { a: 1 }],
    ],
    [
      "`unevaluatedProperties` over a union",
      {
        oneOf: [
          { properties: { a: text }, required: ["a"] },
          { properties: { b: text }, required: ["b"] },
        ],
        unevaluatedProperties: number,
      },
      [{ a: "" }, { a: "", b: 1 }],
      [
        { a: "", b: true },
        { a: "", c: "" },
      ],
    ],
  ]);
});

describe("both drafts can say", () => {
  itKeepsVerdicts(DRAFTS, [
    [
      "a pointer into a draft 7 tuple",
      {
        items: [text, { $ref: "#/additionalItems" }, { $ref: "#/items/0" }],
        additionalItems: number,
      },
      [["a", 1, "a", 1]],
      [
        ["a", "a"],
        ["a", 1, 1],
      ],
    ],
    [
      "a pointer into a 2020-12 tuple",
      { prefixItems: [text, { $ref: "#/items" }, { $ref: "#/prefixItems/0" }], items: false },
      [["a"]],
      [["a", "a"]],
    ],
    [
      "two demands on one name",
      { dependentRequired: { a: ["b"] }, dependentSchemas: { a: { required: ["c"] } } },
      [{ a: 1, b: 1, c: 1 }],
      [
        { a: 1, b: 1 },
        { a: 1, c: 1 },
      ],
    ],
  ]);
});

describe("draft 7 can say", () => {
  itKeepsVerdicts(
    ["draft-07"],
    [
      ["an empty `enum`", { items: { enum: [] } }, [[]], [[1]]],
      [
        "`unevaluatedProperties` over a conditional pattern",
        {
          if: { required: ["x"] },
          then: { patternProperties: { "^x": true } },
          unevaluatedProperties: false,
        },
        [{}, { x: 1, xy: 1 }],
        [{ xy: 1 }, { x: 1, y: 1 }],
      ],
      [
        "`unevaluatedItems` over tuples",
        {
          anyOf: [{ prefixItems: [text] }, { prefixItems: [number, number] }],
          unevaluatedItems: false,
        },
        [["a"], [1, 2]],
        [
          ["a", 1],
          [1, 2, 3],
        ],
      ],
      [
        "`unevaluatedItems` beside `contains`",
        { contains: text, unevaluatedItems: number },
        [["a", 1]],
        [["a", null]],
      ],
    ],
  );
});

describe("the result", () => {
  it("names its dialect only if the source did", () => {
    const named = TARGETS.map((target) => inDialect({ $schema: DRAFT_04 }, target));
    expect(named).toEqual([{ $schema: DRAFT_07 }, { $schema: DRAFT_2020 }, {}]);
    expect(TARGETS.map((target) => inDialect(text, target))).toEqual([text, text, text]);
  });

  it.each<[Target, JSONSchema]>([
    [
      "draft-07",
      {
        $schema: DRAFT_07,
        items: [{ $ref: "#a", title: "A" }],
        dependencies: { a: ["b"], b: false },
        definitions: { a: { $id: "#a" } },
      },
    ],
    [
      "draft-2020-12",
      {
        prefixItems: [{ $ref: "#a", minimum: 1 }],
        unevaluatedItems: false,
        $defs: { a: { $anchor: "a" } },
      },
    ],
    [
      "openapi-3.0",
      { type: "number", nullable: true, minimum: 0, exclusiveMinimum: true, example: 1 },
    ],
  ])("is equal to a source that is in %s already", (target, schema) => {
    expect(inDialect(schema, target)).toEqual(schema);
  });

  it("keeps data, and properties named like keywords", () => {
    const schema = {
      properties: { nullable: text, id: text },
      default: { prefixItems: [], $data: "0" },
    };
    for (const target of TARGETS) expect(inDialect(schema, target)).toEqual(schema);
  });

  it("closes an object in the plain way where that is enough", () => {
    expect(
      inDialect({ allOf: [{ properties: { a: text } }], unevaluatedProperties: false }, "draft-07"),
    ).toEqual({
      allOf: [{ properties: { a: text } }],
      properties: { a: true },
      additionalProperties: false,
    });
  });

  it("gathers OpenAPI's definitions at the root, and keeps other documents in reach", () => {
    const schema = {
      $id: "https://example.com/pets/pet",
      oneOf: [{ $ref: "#/$defs/cat" }, { $ref: "dog#/a" }],
      discriminator: { propertyName: "kind", mapping: { cat: "#/$defs/cat", fish: "Fish" } },
      $defs: { cat: text, unused: number },
    };
    expect(inDialect(schema, "openapi-3.0")).toEqual({
      oneOf: [{ $ref: "#/definitions/cat" }, { $ref: "https://example.com/pets/dog#/a" }],
      discriminator: { propertyName: "kind", mapping: { cat: "#/definitions/cat", fish: "Fish" } },
      definitions: { cat: text },
    });
  });
});

describe("a refusal names the keyword and its place", () => {
  const older = ["draft-07", "openapi-3.0"];
  const anchored = (name: string) => ({ $id: name, $dynamicAnchor: "node" });
  const patterned = Array.from({ length: 9 }, (_, index) => ({
    patternProperties: { [index]: true },
  }));

  it.each<[string, object, readonly string[]]>([
    ["$data", { minimum: { $data: "1/from" } }, TARGETS],
    ["minContains", { contains: text, minContains: 2 }, older],
    ["maxContains", { contains: text, maxContains: 2 }, older],
    [
      "$dynamicRef",
      { $dynamicRef: "one#node", $defs: { one: anchored("one"), two: anchored("two") } },
      older,
    ],
    ["unevaluatedProperties", { $ref: "elsewhere", unevaluatedProperties: false }, older],
    ["unevaluatedProperties", { anyOf: patterned, unevaluatedProperties: false }, older],
    ["tuple", { prefixItems: [text, number] }, ["openapi-3.0"]],
    ["patternProperties", { patternProperties: { "^a": text } }, ["openapi-3.0"]],
    ["propertyNames", { propertyNames: { maxLength: 2 } }, ["openapi-3.0"]],
  ])("%s in %j", (keyword, deep, refusing) => {
    for (const target of TARGETS) {
      const translate = () => inDialect({ properties: { deep } }, target);
      if (!refusing.includes(target)) expect(translate()).toHaveProperty("properties.deep");
      else {
        expect(translate).toThrow(TypeError);
        expect(translate).toThrow(
          `The schema cannot be ${target}: unsupported ${keyword} at #/properties/deep`,
        );
      }
    }
  });
});
