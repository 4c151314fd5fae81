import fc from "fast-check";

// Schemas and values share a few names and primitives, so that they often have a bearing on each other.

export type Draft = "draft-07" | "2019-09" | "2020-12";

const name = fc.oneof(
  { weight: 12, arbitrary: fc.constantFrom("a", "b", "c") },
  { weight: 2, arbitrary: fc.constantFrom("x-a", "a.b", "0", "length", "toString", "") },
);
const names = fc.uniqueArray(name, { minLength: 1, maxLength: 2 });
const primitive = fc.constantFrom(null, true, false, 0, 1, 1.5, "a", "b", "c", "");
const count = fc.integer({ min: 0, max: 3 });
const typeName = fc.constantFrom(
  "string",
  "number",
  "integer",
  "boolean",
  "null",
  "object",
  "array",
);
const pattern = fc.constantFrom(
  "^x-",
  "b$",
  ".*",
  "^a$",
  "a",
  "^[ab]",
  ".+",
  "^a\\.",
  "^.*$",
  "a|c",
  "^(a|b)$",
  "^x-\\w$",
  "^a.b$",
  "^[a-z]+$",
);

const dictionary = <Value>(keys: fc.Arbitrary<string>, values: fc.Arbitrary<Value>, minKeys = 1) =>
  fc.dictionary(keys, values, { minKeys, maxKeys: 3, noNullPrototype: true });

export const value: (depth: number) => fc.Arbitrary<unknown> = (depth) => {
  if (depth === 0) return primitive;
  const inner = fc.oneof(primitive, value(depth - 1));
  return fc.oneof(
    { weight: 1, arbitrary: primitive },
    { weight: 2, arbitrary: fc.array(inner, { maxLength: 4 }) },
    { weight: 5, arbitrary: dictionary(name, inner, 0) },
  );
};

const keywords = (model: Record<string, fc.Arbitrary<unknown>>, ...required: string[]) =>
  fc.record(model, { requiredKeys: required, noNullPrototype: true });

const merged = (parts: fc.Arbitrary<object>, maxLength: number) =>
  fc.array(parts, { minLength: 1, maxLength }).map((all): object => Object.assign({}, ...all));

const literals = fc.oneof(
  keywords({ const: primitive }, "const"),
  keywords({ enum: fc.uniqueArray(primitive, { minLength: 1, maxLength: 4 }) }, "enum"),
);

const leaf = fc.oneof(
  literals,
  literals,
  keywords({ type: typeName }, "type"),
  keywords({ type: typeName }, "type"),
  keywords({ type: typeName, nullable: fc.constant(true) }, "type", "nullable"),
  keywords({ type: fc.uniqueArray(typeName, { minLength: 1, maxLength: 3 }) }, "type"),
  keywords(
    {
      enum: fc.uniqueArray(value(1), {
        minLength: 1,
        maxLength: 3,
        selector: (one) => JSON.stringify(one),
      }),
    },
    "enum",
  ),
  keywords({ required: names }, "required"),
  keywords({ type: fc.constant("string"), pattern }, "pattern"),
  fc.constantFrom(
    { minimum: 1 },
    { minLength: 1 },
    { minProperties: 1 },
    { maxProperties: 0 },
    { uniqueItems: true },
    { default: 1 },
  ),
);

const reference = fc.constantFrom(
  "#",
  "#/$defs/one",
  "#/$defs/t~1w%20o",
  "#anchor",
  "inner.json",
  "inner.json#/$defs/one",
);

function subschema(depth: number, draft: Draft): fc.Arbitrary<unknown> {
  const simple = fc.oneof(
    { weight: 8, arbitrary: leaf },
    { weight: 1, arbitrary: fc.boolean() },
    { weight: 1, arbitrary: keywords({ $ref: reference }, "$ref") },
  );
  return depth === 0 ? simple : fc.oneof(simple, compound(depth, draft));
}

function compound(depth: number, draft: Draft): fc.Arbitrary<object> {
  const inner = subschema(depth - 1, draft);
  const list = fc.array(inner, { minLength: 1, maxLength: 3 });
  const closing = fc.oneof(fc.constant(false), inner);
  const object = keywords(
    { type: fc.constant("object"), properties: dictionary(name, inner), required: names },
    "properties",
  );
  const test = keywords(
    {
      type: fc.constant("object"),
      properties: keywords({ a: literals }, "a"),
      required: fc.constant(["a"]),
    },
    "properties",
  );
  const branch = fc.oneof(inner, object);
  const branches = fc.array(branch, { minLength: 1, maxLength: 3 });
  const single = (keyword: string, content: fc.Arbitrary<unknown>) =>
    keywords({ [keyword]: content }, keyword);
  // Members that differ mainly in the keys that they require, which `precise` makes exclusive.
  const rival = keywords(
    { required: names, properties: dictionary(name, leaf), additionalProperties: fc.boolean() },
    "required",
  );
  const rivals = fc.array(
    fc.oneof(
      rival,
      single("required", names),
      single("allOf", fc.tuple(rival)),
      single("$ref", reference),
    ),
    {
      minLength: 2,
      maxLength: 4,
    },
  );
  const tuple =
    draft === "2020-12" ?
      keywords({ type: fc.constant("array"), prefixItems: list, items: closing }, "prefixItems")
    : keywords({ type: fc.constant("array"), items: list, additionalItems: closing }, "items");

  const common = [
    leaf,
    object,
    object,
    object,
    tuple,
    keywords({ type: fc.constant("array"), items: inner }, "items"),
    keywords({ minItems: count, maxItems: count }),
    single("contains", inner),
    single("additionalProperties", closing),
    single("patternProperties", dictionary(pattern, inner)),
    single("propertyNames", fc.oneof(single("enum", names), inner)),
    single("dependencies", dictionary(name, fc.oneof(names, branch))),
    single("allOf", branches),
    single("anyOf", branches),
    single("oneOf", branches),
    keywords({ properties: dictionary(name, leaf), oneOf: rivals }, "oneOf"),
    single("not", branch),
    single("$ref", reference),
    keywords({ if: fc.oneof(branch, test), then: branch, else: branch }, "if"),
    single(
      "allOf",
      fc.array(keywords({ if: test, then: branch, else: branch }, "if", "then"), {
        minLength: 2,
        maxLength: 4,
      }),
    ),
  ];
  const newer = [
    single("unevaluatedProperties", closing),
    single("unevaluatedItems", closing),
    single("dependentRequired", dictionary(name, names)),
    single("dependentSchemas", dictionary(name, branch)),
    keywords({ contains: inner, minContains: count }, "contains", "minContains"),
  ];
  // Three groups of keywords often contradict each other, so half of the schemas have at most two.
  const group = fc.oneof(...common, ...(draft === "draft-07" ? [] : newer));
  return fc.oneof(merged(group, 2), merged(group, 3));
}

/** A whole document, with the targets that its references may name. */
export function schema(draft: Draft): fc.Arbitrary<object> {
  const definition = fc.oneof(leaf, compound(1, draft));
  const $schema =
    draft === "draft-07" ?
      "http://json-schema.org/draft-07/schema#"
    : `https://json-schema.org/draft/${draft}/schema`;
  const anchor = draft === "draft-07" ? { $id: "#anchor" } : { $anchor: "anchor" };
  return fc
    .tuple(
      fc.oneof(compound(1, draft), compound(2, draft), compound(3, draft)),
      definition,
      definition,
      leaf,
      leaf,
      fc.boolean(),
    )
    .map(([body, one, two, anchored, nested, stated]) => {
      const inner = { $id: "inner.json", allOf: [{ $ref: "#/$defs/one" }], $defs: { one: nested } };
      const $defs = { one, "t/w o": two, anchored: { ...anchor, ...anchored }, inner };
      return {
        ...(stated && { $schema }),
        ...body,
        ...(JSON.stringify(body).includes("$ref") && { $defs }),
      };
    });
}

/** Options that must not cost soundness. */
export const soundOptions = [
  "",
  "",
  "",
  "arrayBounds: true",
  'extraProperties: "typed"',
  'precise: true; extraProperties: "typed"',
  'precise: true; extraProperties: "typed"',
  'precise: true; extraProperties: "unknown"',
  "parseNotKeyword: false",
  "parseIfThenElseKeywords: false",
];

/** Distinct values to try schemas on. */
export const valuePool = (seed: number) =>
  [...new Set(fc.sample(value(3), { seed, numRuns: 3000 }).map((one) => JSON.stringify(one)))].map(
    (text): unknown => JSON.parse(text),
  );
