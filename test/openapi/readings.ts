// Models, with the data that they accept and refuse. Both the schemas and the types are held to it.

import { frozen, integer, object, ref, text } from "./support.js";

export const describing = (schemas: object, openapi = "3.0.3") =>
  frozen({ openapi, components: { schemas } });

type Reading = [
  title: string,
  document: object,
  model: string,
  valid: unknown[],
  invalid: unknown[],
];

// prettier-ignore
const keywordCases: [string, object, unknown[], unknown[]][] = [
  ["nullable beside an enum", { ...text, enum: ["a"], nullable: true }, ["a", null], ["b"]],
  ["nullable beside $ref", { ...ref("Text"), nullable: true }, ["a", null], [1]],
  ["x-nullable beside anyOf", { anyOf: [text, integer], "x-nullable": true }, [1, null], [true]],
  ["a boolean bound", { ...integer, minimum: 0, exclusiveMinimum: true }, [1], [0]],
  ["an implied object", { properties: { a: text } }, [{}], ["a", [], null]],
  ["an implied array, nullable", { items: text, nullable: true }, [["a"], null], ["a", {}]],
  ["a type implied through $ref", { allOf: [ref("Untyped")] }, [{}], [1]],
  ["a type stated beside allOf", { type: ["object", "string"], allOf: [ref("Untyped")] }, [{}, "a"], [1]],
  ["a type stated by one member", { required: ["a"], anyOf: [text, {}] }, ["a", { a: 1 }], [1, {}]],
  ["a type implied in one member", { anyOf: [{ ...text, enum: ["a"] }, ref("Untyped")] }, ["a", {}], ["b"]],
  ["no type implied under not", { not: { required: ["a"] } }, [{}], ["a", { a: 1 }]],
  ["a name required twice", { required: ["a", "a"] }, [{ a: 1 }], [{}]],
  ["an unquoted null", { type: ["string", null] }, ["a", null], [1]],
  ["a name that matches a pattern", { properties: { ab: text }, patternProperties: { "^a": { ...text, minLength: 1 } } }, [{ ab: "a", ac: "a" }], [{ ab: "" }, { ac: "" }]],
  ["a value listed twice", { enum: [1, 1] }, [1], [2]],
  ["an empty enum", { enum: [] }, [], [1]],
  ["required on a property", { properties: { a: { ...text, required: true } } }, [{}], [{ a: 1 }]],
  ["unknown keywords", { ...text, xml: {}, colour: 1, examples: {}, id: "a" }, ["a"], [1]],
  ["properties named like keywords", object({ "x-a": text, xml: text }), [{ "x-a": "", xml: "" }], [{ "x-a": 1, xml: "" }]],
  ["a known format", { ...text, format: "date" }, ["2030-01-01"], ["soon"]],
  ["an unknown format", { ...text, format: "snowflake" }, ["a"], [1]],
  ["needless escapes", { ...text, pattern: "^\\_\\-[a\\-c\\:]\\\\_$" }, ["_--\\_", "_-:\\_"], ["_-b\\_"]],
  ["a loosely spelt key pattern", { patternProperties: { "^x\\-[\\w-.]": text } }, [{ "x-.": "", y: 1 }], [{ "x-.": 1 }]],
  ["a default that does not fit", { properties: { a: { ...text, default: null } } }, [{}], [1]],
  ["defaults that Ajv refuses", { default: {}, anyOf: [{ properties: { a: { default: 1 } } }] }, [{}], [1]],
];

const siblings = { Main: { ...ref("Text"), maxLength: 1 }, Text: text };
const identified = {
  Main: { properties: { word: { $ref: "#word" }, counts: { $ref: "https://example.com/counts" } } },
  Word: { $anchor: "word", ...text },
  Counts: {
    $id: "https://example.com/counts",
    items: { $ref: "#/$defs/n" },
    $defs: { n: integer },
  },
};

// prettier-ignore
export const keywordReadings: Reading[] = [
  ...["3.0.3", "3.1.0"].flatMap((version) =>
    keywordCases.map(([title, Main, valid, invalid]): Reading => {
      const models = { Main, Text: text, Untyped: { properties: { a: text } } };
      return [`${title} in ${version}`, describing(models, version), "Main", valid, invalid];
    }),
  ),
  ["keywords beside $ref in 3.0", describing(siblings), "Main", ["a", "ab"], [1]],
  ["keywords beside $ref in 3.1", describing(siblings, "3.1.0"), "Main", ["a"], ["ab", 1]],
  ["$id and $anchor", describing(identified, "3.1.0"), "Main", [{ word: "a", counts: [1] }], [{ word: 1 }, { counts: ["b"] }]],
];

const discriminator = { propertyName: "kind" };
const union = (names: string[], mapping?: object) => ({
  oneOf: names.map(ref),
  discriminator: { ...discriminator, ...(mapping && { mapping }) },
});
const amongShapes = (Main: object) =>
  describing({
    Main,
    Disc: object({ kind: text, radius: integer }),
    Bar: { properties: { kind: text, length: integer } },
    Dot: object({ kind: ref("DotKind") }),
    DotKind: { enum: ["point"] },
    Ring: object({ kind: { enum: ["thin", "thick"] } }),
    Round: union(["Disc", "Dot"]),
    Shape: { discriminator: { ...discriminator, mapping: { egg: "Oval" } } },
    Oval: { allOf: [ref("Shape")] },
    Star: { "x-discriminator-value": "star", allOf: [ref("Shape")] },
    Flat: object({ kind: { type: "boolean" } }),
    Sided: object({ kind: integer }),
  });

const child = (parent: string) => ({ allOf: [{ $ref: `#/definitions/${parent}` }] });
const family = frozen({
  swagger: "2.0",
  definitions: {
    Shape: { properties: { kind: text }, discriminator: "kind" },
    Disc: child("Shape"),
    Coin: child("Disc"),
  },
});

const circle = describing({
  Main: { ...object({ kind: text }), ...union(["Disc", "Bar"]) },
  Disc: { allOf: [ref("Main"), object({ radius: integer })] },
  Bar: { allOf: [ref("Main"), object({ length: integer })] },
});

const kinds = (...values: unknown[]) => values.map((kind) => ({ kind, radius: 1 }));

// prettier-ignore
export const tagReadings: Reading[] = [
  ["the models' names", amongShapes(union(["Disc", "Bar"])), "Main", kinds("Disc", "Bar"), [{}, 1, ...kinds("disc")]],
  ["a mapping to a reference or a name", amongShapes(union(["Disc", "Bar"], { disc: ref("Disc").$ref, coin: "Disc" })), "Main", kinds("disc", "coin", "Bar"), kinds("Disc")],
  ["a mapping to files", amongShapes(union(["Disc", "Flat"], { disc: "./Disc.yaml", true: "Flat" })), "Main", kinds("disc", true), kinds("any")],
  ["a member's own values", amongShapes(union(["Dot", "Ring"], { dot: "Dot" })), "Main", kinds("point", "thin"), kinds("dot", "Ring")],
  ["a member that is a union", amongShapes(union(["Round", "Bar"])), "Main", kinds("Disc", "point", "Bar"), kinds("Round")],
  ["the mapping of a member's parent", amongShapes(union(["Oval"])), "Main", kinds("egg"), kinds("Oval")],
  ["a vendor keyword", amongShapes({}), "Star", kinds("star"), kinds("Star")],
  ["tags that are no strings", amongShapes(union(["Flat", "Sided"], { true: "Flat", 3: "Sided" })), "Main", kinds(true, 3), kinds(false, 4, "3")],
  ["a default mapping", amongShapes({ oneOf: ["Disc", "Bar"].map(ref), discriminator: { ...discriminator, defaultMapping: "Bar" } }), "Main", [{}, ...kinds("Disc", "any")], kinds(1)],
  ["a parent beside its child", amongShapes({ oneOf: ["Shape", "Oval"].map(ref) }), "Main", kinds("egg", "any"), []],
  ["a parent as written", family, "Shape", [{}, ...kinds("any")], [1]],
  ["a child's name", family, "Disc", kinds("Disc"), [{}, ...kinds("Coin")]],
  ["a grandchild's name", family, "Coin", kinds("Coin"), kinds("Disc")],
  ["a union whose members extend it", circle, "Main", kinds("Disc"), kinds("Bar", "Main")],
  ["a member that extends its union", circle, "Disc", kinds("Disc"), [{ kind: "Disc" }]],
];
