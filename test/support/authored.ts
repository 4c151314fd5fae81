import fc from "fast-check";
import { type Draft, schema, value } from "./arbitraries.js";

type Node = Record<string, unknown>;

const isNode = (one: unknown): one is Node =>
  typeof one === "object" && one !== null && !Array.isArray(one);

const NAMED = ["properties", "patternProperties", "dependencies", "dependentSchemas", "$defs"];
const DATA = ["const", "enum", "default", "required", "dependentRequired"];

/** A copy of a schema with `change` applied to each subschema, and told the keyword that holds it. */
export function mapNodes(
  node: unknown,
  change: (node: Node, keyword: string) => Node,
  keyword = "",
): unknown {
  if (Array.isArray(node)) return node.map((member) => mapNodes(member, change, keyword));
  if (!isNode(node)) return node;
  const mapEntries = (group: Node, replace: (key: string, held: unknown) => unknown) =>
    Object.fromEntries(Object.entries(group).map(([key, held]) => [key, replace(key, held)]));
  const copy = mapEntries(node, (key, held) =>
    DATA.includes(key) ? held
    : NAMED.includes(key) ? mapEntries(held as Node, (_, one) => mapNodes(one, change, key))
    : mapNodes(held, change, key),
  );
  return change(copy, keyword);
}

const samples: Record<string, unknown> = {
  string: "a",
  number: 1.5,
  integer: 1,
  boolean: true,
  null: null,
  object: {},
  array: [],
};

/** A default that the schema may well accept. One that it refuses only makes the data fail. */
const likelyDefault = (node: Node, otherwise: unknown): unknown =>
  "const" in node ? node.const
  : Array.isArray(node.enum) ? node.enum[0]
  : node.type ? samples[[node.type].flat()[0] as string]
  : node.properties ? {}
  : otherwise;

const dice = fc.infiniteStream(
  fc.noBias(fc.record({ roll: fc.integer({ min: 0, max: 99 }), fallback: value(1) })),
);

/** Ajv takes an inherited member for a property, which docs/validation.md names as a trap. */
export const withoutInheritedNames = (json: unknown): unknown =>
  JSON.parse(JSON.stringify(json).replaceAll('"toString"', '"d"'));

/** Documents as people write them for this package: with defaults, `union` and `nullable` too. */
const decoratedSchema = (draft: Draft): fc.Arbitrary<object> =>
  fc.tuple(schema(draft), dice).map(([document, throws]) => {
    const next = () => throws.next().value;
    return mapNodes(withoutInheritedNames(document), (node, keyword) => {
      delete node.default;
      // A default that holds itself would be filled without end.
      if (keyword === "properties" && node.$ref !== "#" && next().roll < 45) {
        node.default = likelyDefault(node, withoutInheritedNames(next().fallback));
      }
      if (next().roll < 5) node.nullable = true;
      if (!node.anyOf || next().roll < 60) return node;
      const { anyOf, ...others } = node;
      return { ...others, union: anyOf };
    }) as object;
  });

const CONDITIONAL = ["then", "else", "dependencies", "dependentSchemas"];

const withoutDefaults = (node: unknown): Node =>
  mapNodes(node, (inner) =>
    Object.fromEntries(Object.entries(inner).filter(([key]) => key !== "default")),
  ) as Node;

/** Leaves out the defaults that a condition leads to: docs/validation.md says they come late. */
function withoutConditionalDefaults(document: object): object {
  let references = "";
  const result = mapNodes(document, (node, keyword) => {
    if (!CONDITIONAL.includes(keyword)) return node;
    references += JSON.stringify(node).match(/"\$ref":"[^"]*"/g) ?? "";
    return withoutDefaults(node);
  }) as Node;
  if (references.includes('"#"')) return withoutDefaults(result);
  return references ? { ...result, ...withoutDefaults({ $defs: result.$defs }) } : result;
}

export const authoredSchema = (draft: Draft): fc.Arbitrary<object> =>
  decoratedSchema(draft).map(withoutConditionalDefaults);

/** The keywords by which a second subschema comes to test a value. */
const SECOND_OPINIONS = [
  ...["allOf", "anyOf", "oneOf", "union", "not", "if", "then", "else", "contains"],
  ...["dependencies", "dependentSchemas", "patternProperties", "propertyNames"],
];

/** `removeAdditional` would remove such a property after `required` has seen it. */
const withoutRemovedRequired = (node: Node): Node =>
  node.additionalProperties === false && Array.isArray(node.required) ?
    { ...node, required: node.required.filter((name) => name in Object(node.properties)) }
  : node;

/** Keeps `$ref`, `const` and `enum` apart from the keywords that could convert the value. */
function withOneOpinion(node: Node): Node {
  const sole = ["$ref", "const", "enum"].find((keyword) => keyword in node);
  const isKept = (key: string) =>
    sole ?
      [sole, "default", "$defs", "$id", "$anchor"].includes(key)
    : !SECOND_OPINIONS.includes(key);
  return Object.fromEntries(Object.entries(node).filter(([key]) => isKept(key)));
}

/** The same documents, cut down so that one subschema alone tests each value. */
export const singleMindedSchema = (draft: Draft): fc.Arbitrary<object> =>
  decoratedSchema(draft).map(
    (document) =>
      mapNodes(document, (node) => withoutRemovedRequired(withOneOpinion(node))) as object,
  );
