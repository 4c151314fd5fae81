import { createRequire } from "node:module";
import { Ajv, type Options } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import standaloneCode from "ajv/dist/standalone/index.js";
import addErrors from "ajv-errors";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { wrapCompilerAsParser } from "../../src/validate/index.js";
import { schema as anySchema, value as anyValue } from "../support/arbitraries.js";

const parserOf = (ajv: Ajv, schema: object) =>
  wrapCompilerAsParser((standard) => ajv.compile(standard))(schema);

/** Each issue as `path: message`. */
function lines(parser: ReturnType<typeof parserOf>, data: unknown): string[] {
  const result = parser.safeParse(data);
  return result.success ? [] : result.issues.map((one) => `${one.path.join(".")}: ${one.message}`);
}

const tagged = (kind: string, properties: object) => ({
  type: "object",
  properties: { kind: { const: kind }, ...properties },
  required: ["kind", ...Object.keys(properties)],
  additionalProperties: false,
});
const size = { type: "number", minimum: 0 };
const circle = tagged("circle", { radius: size });
const square = tagged("square", { side: size });
const label = tagged("label", { text: { type: "string" } });
const to = (name: string) => ({ $ref: `#/$defs/${name}` });

// Ajv inlines the target of a `$ref` unless that has a `$ref` of its own.
const $defs = {
  size,
  circle: tagged("circle", { radius: to("size") }),
  square: tagged("square", { side: to("size") }),
  label,
  figure: { oneOf: [to("circle"), to("square")] },
};
const library = { $id: "https://example.com/library.json", $defs };
const fromLibrary = (name: string) => ({ $ref: `library.json#/$defs/${name}` });

const shapes: Record<string, object> = {
  oneOf: { oneOf: [circle, square, label] },
  anyOf: { anyOf: [circle, square, label] },
  union: { union: [circle, square, label] },
  references: { oneOf: [to("circle"), to("square"), to("label")], $defs },
  "a nested union": { anyOf: [{ anyOf: [circle, square] }, label] },
  "a nested union by reference": { oneOf: [to("figure"), to("label")], $defs },
  "another document": {
    $id: "https://example.com/shape.json",
    oneOf: [fromLibrary("figure"), fromLibrary("label")],
  },
  "identifiers and anchors": {
    oneOf: [{ $ref: "circle" }, { $ref: "#square" }, label],
    $defs: {
      circle: { ...$defs.circle, $id: "circle", $defs: { size } },
      square: { ...square, $anchor: "square" },
    },
  },
  "a nullable union": { oneOf: [{ oneOf: [circle, square], nullable: true }, label] },
  "a shared base": {
    oneOf: [circle, square, label].map((member) => ({ allOf: [to("base"), member] })),
    $defs: {
      base: { type: "object", properties: { kind: { enum: ["circle", "square", "label"] } } },
    },
  },
};

describe.each<Options>([{}, { allErrors: true }, { allErrors: true, inlineRefs: false }])(
  "with the options %j",
  (options) => {
    const ajv = () => new Ajv2020({ strict: false, ...options }).addSchema(library);
    const issuesOf = (schema: object, data: unknown) => lines(parserOf(ajv(), schema), data);

    describe.each(Object.entries(shapes))("a tagged union of %s", (_name, schema) => {
      it.each<[unknown, string]>([
        [{ kind: "square", side: -1 }, "side: must be >= 0"],
        [{ kind: "circle" }, "radius: must have required property 'radius'"],
        [{ kind: "label", text: "", side: 1 }, "side: must NOT have additional properties"],
        [{ kind: "star", side: 1 }, 'kind: must be "circle", "square" or "label"'],
        [{ side: 1 }, 'kind: must be "circle", "square" or "label"'],
      ])("has one issue for %j", (data, issue) => {
        expect(issuesOf(schema, data)).toEqual([issue]);
      });
    });

    it("names the types of the members for a value of none of them", () => {
      expect(issuesOf(shapes.references, 7)).toEqual([": must be object"]);
      expect(issuesOf({ union: [circle, { type: "array" }] }, 7)).toEqual([
        ": must be object or array",
      ]);
    });

    it("reports what a condition asks for, and not the condition", () => {
      expect(issuesOf({ if: { type: "number" }, then: size }, -1)).toEqual([": must be >= 0"]);
    });

    it("follows a recursive union, at each place by its own tag", () => {
      const group = tagged("group", { parts: { type: "array", items: { $ref: "#" } } });
      const parts = [{ kind: "circle", radius: "1" }, { kind: "dot" }];
      const data = { kind: "group", parts: [{ kind: "group", parts }] };
      const all = [
        "parts.0.parts.0.radius: must be number",
        'parts.0.parts.1.kind: must be "group" or "circle"',
      ];
      expect(issuesOf({ oneOf: [group, circle] }, data)).toEqual(
        options.allErrors ? all : all.slice(0, 1),
      );
    });

    it("takes a second tag where members share the first", () => {
      const event = (action: string, id: object) =>
        tagged("user", { action: { const: action }, id });
      const schema = { anyOf: [circle, event("add", size), event("drop", { type: "string" })] };
      expect(issuesOf(schema, { kind: "user", action: "drop", id: 1 })).toEqual([
        "id: must be string",
      ]);
      expect(issuesOf(schema, { kind: "user", action: "edit", id: 1 })).toEqual([
        'action: must be "add" or "drop"',
      ]);
    });

    it("takes the member whose tag is optional when there is none", () => {
      const schema = { oneOf: [circle, { ...square, required: ["side"] }] };
      expect(issuesOf(schema, { side: -1 })).toEqual(["side: must be >= 0"]);
    });

    it("takes the only member of the value's type", () => {
      const schema = { union: [null, "auto", circle, size] };
      expect(issuesOf(schema, -1)).toEqual([": must be >= 0"]);
      expect(issuesOf(schema, { kind: "circle", radius: "" })).toEqual(["radius: must be number"]);
    });

    it("keeps the members that nothing tells apart, and the union's own issue", () => {
      expect(issuesOf({ anyOf: [{ required: ["a"] }, { required: ["b"] }] }, {})).toEqual([
        "a: must have required property 'a'",
        "b: must have required property 'b'",
        ": must have one of the allowed forms",
      ]);
    });

    it("says so when more than one member of `oneOf` matches", () => {
      expect(issuesOf({ oneOf: [{ type: "string" }, size, { type: "integer" }] }, 1)).toEqual([
        ": must have exactly one of the allowed forms",
      ]);
    });

    it.each<[object, string]>([
      [{ const: "on" }, 'must be "on"'],
      [{ const: { a: [1] } }, 'must be {"a":[1]}'],
      [{ enum: ["S", 1, null] }, 'must be "S", 1 or null'],
      [{ union: ["up", "down"] }, 'must be "up" or "down"'],
      [{ union: ["auto", { enum: [0, 1] }, size] }, 'must be "auto", 0, 1 or number'],
      [{ oneOf: [{ const: 1, title: "One" }, { const: 2 }] }, "must be 1 or 2"],
    ])("lists the values of %j", (schema, message) => {
      expect(issuesOf({ properties: { "a/b c": schema } }, { "a/b c": "x" })).toEqual([
        `a/b c: ${message}`,
      ]);
    });

    it("lists the keys of a map", () => {
      const schema = { type: "map", keys: { union: ["a", "b"] }, partial: true };
      expect(issuesOf(schema, { c: 1 })).toEqual([
        'c: must be "a" or "b"',
        "c: property name must be valid",
      ]);
    });
  },
);

it("keeps the issues that stand beside a union", () => {
  const schema = { required: ["id"], allOf: [{ oneOf: [circle, square] }], maxProperties: 1 };
  const parser = parserOf(new Ajv({ allErrors: true, strict: false }), schema);
  expect(lines(parser, { kind: "circle", radius: -1 })).toEqual([
    "radius: must be >= 0",
    ": must NOT have more than 1 properties",
    "id: must have required property 'id'",
  ]);
});

it("cuts a long list of values short", () => {
  const values = Array.from({ length: 60 }, (_, index) => index);
  expect(lines(parserOf(new Ajv(), { enum: values }), -1)).toEqual([
    `: must be ${values.slice(0, 50).join(", ")} or one of 10 more`,
  ]);
});

it("does not repeat the data that `$data` points at", () => {
  const schema = { type: "object", properties: { again: { const: { $data: "1/secret" } } } };
  expect(lines(parserOf(new Ajv({ $data: true }), schema), { secret: "a", again: "b" })).toEqual([
    "again: must be equal to constant",
  ]);
});

it("follows local references in standalone code", () => {
  const ajv = new Ajv({ code: { source: true } });
  const module = { exports: () => true };
  const code = standaloneCode(ajv, ajv.compile(shapes.references));
  new Function("module", "require", code)(module, createRequire(import.meta.url));
  const parser = wrapCompilerAsParser(() => module.exports)(shapes.references);
  expect(lines(parser, { kind: "square", side: -1 })).toEqual(["side: must be >= 0"]);
});

it("follows data that is nested a thousand times", () => {
  const schema = { oneOf: [tagged("box", { inner: { $ref: "#" } }), circle] };
  let data: object = { kind: "circle", radius: -1 };
  for (let depth = 0; depth < 1000; depth++) data = { kind: "box", inner: data };
  expect(lines(parserOf(new Ajv(), schema), data)).toEqual([
    `${"inner.".repeat(1000)}radius: must be >= 0`,
  ]);
});

describe.each([false, true])("with Ajv's `discriminator`, and `allErrors: %s`", (allErrors) => {
  const card = tagged("card", { face: { oneOf: [circle, square] } });
  const shape = {
    type: "object",
    discriminator: { propertyName: "kind" },
    oneOf: [to("circle"), card],
  };
  const schema = { type: "array", items: shape, $defs };
  const parser = parserOf(new Ajv({ discriminator: true, allErrors }), schema);

  it.each<[unknown, string]>([
    [{ kind: "star" }, '0.kind: must be "circle" or "card"'],
    [{ kind: 1 }, '0.kind: must be "circle" or "card"'],
    [{}, '0.kind: must be "circle" or "card"'],
    [{ kind: "circle", radius: -1 }, "0.radius: must be >= 0"],
    [{ kind: "card", face: { kind: "square", side: -1 } }, "0.face.side: must be >= 0"],
  ])("has one issue for %j", (data, issue) => {
    expect(lines(parser, [data])).toEqual([issue]);
  });
});

describe.each([{}, { keepErrors: true }, { singleError: true }])(
  "with ajv-errors %j",
  (options) => {
    const issuesOf = (schema: object, data: unknown) =>
      lines(
        parserOf(addErrors(new Ajv({ allErrors: true, strict: false }), options), schema),
        data,
      );

    it.each<[object, unknown, string[]]>([
      [{ required: ["a"], errorMessage: { required: { a: "Give a" } } }, {}, ["a: Give a"]],
      [{ required: ["a", "b"], errorMessage: { required: "Give" } }, {}, ["a: Give", "b: Give"]],
      [
        { additionalProperties: false, errorMessage: { additionalProperties: "Drop it" } },
        { "a/b": 1 },
        ["a/b: Drop it"],
      ],
      [
        { properties: { a: { items: size } }, errorMessage: { properties: { a: "Sizes" } } },
        { a: [-1, ""] },
        ["a: Sizes"],
      ],
      [{ items: { enum: [1], errorMessage: "One" } }, [1, 2], ["1: One"]],
      [{ union: ["a", "b"], errorMessage: "A or b" }, "c", [": A or b"]],
      [{ oneOf: [circle, square], errorMessage: "A shape" }, { kind: "dot" }, ["kind: A shape"]],
      [
        { oneOf: [circle, square], errorMessage: { oneOf: "A shape" } },
        { kind: "circle", radius: -1 },
        ["radius: must be >= 0", ": A shape"],
      ],
      [
        {
          oneOf: [circle, square].map((one) => ({ ...one, errorMessage: { required: "Needed" } })),
        },
        { kind: "square" },
        ["side: Needed"],
      ],
    ])("%j puts its message at the fault", (schema, data, issues) => {
      expect(issuesOf(schema, data)).toEqual(issues);
    });
  },
);

it.each([true, false])(
  "a union of generated members has the issues of the tagged one alone, `inlineRefs: %s`",
  (inlineRefs) => {
    // Members are self-contained, so that each means the same alone as in the union.
    const bodies = fc
      .sample(anySchema("2020-12"), { seed: 1, numRuns: 600 })
      .filter((body) => !JSON.stringify(body).includes('"$'));
    const values = fc.sample(anyValue(2), { seed: 1, numRuns: 25 });
    const ajv = new Ajv2020({ allErrors: true, strict: false, validateSchema: false, inlineRefs });
    const member = (kind: string, body: object) => ({
      type: "object",
      properties: { kind: { const: kind }, body },
    });

    let failures = 0;
    let withStrays = 0;
    bodies.forEach((body, index) => {
      const members = {
        one: member("one", body),
        two: member("two", bodies[(index + 1) % bodies.length]),
      };
      const union = parserOf(ajv, { oneOf: [to("two"), to("one")], $defs: members });
      const alone = parserOf(ajv, members.one);
      for (const value of values) {
        try {
          union.is({ kind: "one", body: value });
        } catch {
          // Ajv itself throws on a few, such as an object with a `toString` of its own.
          continue;
        }
        const expected = lines(alone, { kind: "one", body: value }).sort();
        const found = lines(union, { kind: "one", body: value }).sort();
        const trial = JSON.stringify({ members, value });
        expect(found, trial).toEqual(inlineRefs ? expected : expect.arrayContaining(expected));
        if (expected.length > 0) failures++;
        if (found.length > expected.length) withStrays++;
      }
    });
    expect(failures).toBeGreaterThan(1000);
    // Members that Ajv compiles apart share paths, and an error such as that of `not` has no details.
    expect(withStrays).toBeLessThan(failures / 100);
  },
);

it.each([true, false])(
  "a closed member without the tag does not fit it: allErrors %s",
  (allErrors) => {
    const plain = { properties: { text: {} }, required: ["text"], additionalProperties: false };
    const parser = parserOf(new Ajv({ allErrors, strict: false }), {
      anyOf: [circle, square, plain],
    });
    expect(lines(parser, { kind: "cirle", radius: 1 })).toEqual([
      'kind: must be "circle" or "square"',
    ]);
  },
);

describe("the words of an issue", () => {
  const ajv = new Ajv({ strict: false });

  it.each<[object, unknown, string]>([
    [{ type: ["string", "null"] }, 1, ": must be string or null"],
    [{ type: ["string", "number", "boolean"] }, [], ": must be string, number or boolean"],
    [{ not: { const: "root" } }, "root", ": must not have this value"],
    [{ properties: { id: false } }, { id: 1 }, "id: is not allowed"],
    [{ contains: { const: 1 } }, [2, 3], ": must contain at least 1 valid item(s)"],
    [
      { uniqueItems: true },
      [1, 2, 1],
      ": must not have the same item twice, as at indices 0 and 2",
    ],
  ])("do not speak of the schema %j", (schema, data, issue) => {
    expect(lines(parserOf(ajv, schema), data)).toEqual([issue]);
  });

  it.each<[object, unknown, string[]]>([
    [{ enum: ["a", "b"] }, "c", [": ENUM"]],
    [{ type: ["string", "null"] }, 1, [": TYPE"]],
    [{ not: {} }, 1, [": NOT"]],
    [{ anyOf: [{ type: "string" }, size] }, true, [": TYPE", ": ANYOF"]],
    [{ oneOf: [circle, square] }, { kind: "circle", radius: -1 }, ["radius: MINIMUM"]],
    [{ oneOf: [circle, square] }, { kind: "dot", side: 1 }, ["kind: CONST", "kind: ONEOF"]],
  ])("stay as a plugin has changed them, for %j", (schema, data, issues) => {
    const validate = ajv.compile(schema);
    const translated = (value: unknown) => {
      const isValid = validate(value);
      const errors = validate.errors?.map((one) => ({
        ...one,
        message: one.keyword.toUpperCase(),
      }));
      Object.assign(translated, { errors });
      return isValid;
    };
    expect(lines(wrapCompilerAsParser(() => translated)(schema), data)).toEqual(issues);
  });

  it.each<[object, unknown, string[]]>([
    [
      { anyOf: [{ type: "string", errorMessage: "Text" }, size] },
      true,
      [": Text", ": must be string or number"],
    ],
    [
      {
        properties: { a: { default: 1 } },
        not: { required: ["a"] },
        errorMessage: { not: "No a" },
      },
      {},
      [": No a"],
    ],
    [
      {
        items: {
          type: "string",
          nullable: true,
          not: { const: "a" },
          errorMessage: { not: "No a" },
        },
      },
      [null, "a"],
      ["1: No a"],
    ],
  ])("stay as ajv-errors has them, for %j", (schema, data, issues) => {
    const withErrors = addErrors(new Ajv({ allErrors: true, strict: false, useDefaults: true }));
    expect(lines(parserOf(withErrors, schema), data)).toEqual(issues);
  });
});

it.each([500, "500"])("picks the member that has coerced %j", (limit) => {
  const schema = {
    properties: {
      limit: {
        anyOf: [
          { ...size, maximum: 9 },
          { type: "string", const: "all" },
        ],
      },
    },
  };
  const parser = parserOf(new Ajv({ coerceTypes: true, strict: false }), schema);
  expect(lines(parser, { limit })).toEqual(["limit: must be <= 9"]);
  expect(lines(parser, { limit: "some" })).toEqual(['limit: must be "all" or number']);
});

it("keeps the issues of a macro in the chosen member", () => {
  const ajv = new Ajv().addKeyword({ keyword: "positive", macro: () => size });
  const schema = { oneOf: [circle, tagged("dot", { at: { positive: true } })] };
  expect(lines(parserOf(ajv, schema), { kind: "dot", at: -1 })).toContain("at: must be >= 0");
});

it("reads what the members of a union are once, however many values fail it", () => {
  let reads = 0;
  const members = [circle, square].map(
    (member) => new Proxy(member, { get: (target, key) => (reads++, target[key]) }),
  );
  const parser = parserOf(new Ajv({ allErrors: true }), {
    type: "array",
    items: { oneOf: members },
  });
  const readsFor = (length: number) => {
    const before = reads;
    const data = Array.from({ length }, () => ({ kind: "dot" }));
    expect(lines(parser, data)).toHaveLength(length);
    return reads - before;
  };
  expect(readsFor(1)).toBeGreaterThan(0);
  expect(readsFor(10_000)).toBe(0);
});

it("a property of the member that was meant is not called unevaluated", () => {
  const oneOf = [circle, square].map((member) => ({ ...member, additionalProperties: undefined }));
  const parser = parserOf(new Ajv2020({ allErrors: true, strict: false }), {
    oneOf,
    unevaluatedProperties: false,
  });
  expect(lines(parser, { kind: "square", side: -1, radius: 1 })).toEqual([
    "side: must be >= 0",
    "radius: must NOT have additional properties",
  ]);
});

it.each([
  { const: "a", nullable: true, errorMessage: { const: "Pick a" } },
  { union: ["a", "b"], errorMessage: { union: "Pick a" } },
])("a message of ajv-errors follows a keyword that is rewritten: %j", (schema) => {
  const ajv = addErrors(new Ajv({ allErrors: true, strict: false }));
  expect(lines(parserOf(ajv, schema), 1)).toEqual([": Pick a"]);
});
