import { isObject, listOf, mapValues } from "./json.js";
import { namedNodesIn, nodesIn, REFERENCE_KEYWORDS, type SchemaNode } from "./node.js";

// When Ajv fills the defaults of a schema: never under `anyOf` and the like, sometimes under `then`.
export const NEVER = 0;
const SOMETIMES = 1;
export const ALWAYS = 2;

/** One schema's turn at a value: Ajv fills its defaults, then runs its object and array keywords. */
export interface ValidationStep {
  node: SchemaNode;
  fills: number;
  /** The part of the outermost schema that it belongs to, such as one member of `allOf`. */
  origin: SchemaNode | undefined;
}

/** A schema that looks at as much of a value as a comparison with `value` does. */
const comparisonWith = (value: unknown): SchemaNode[] =>
  Array.isArray(value) ? [{ items: { enum: value } }]
  : isObject(value) ?
    [{ properties: mapValues(value, (part) => ({ const: part })), additionalProperties: {} }]
  : [];

/** The steps that `starts` lead to on the same value, in Ajv's order. */
export const stepsFrom = (starts: ValidationStep[]): ValidationStep[] => {
  const steps: ValidationStep[] = [];
  const seen = new Map<SchemaNode, number>();
  const visit = (step: ValidationStep): void => {
    const { node, fills, origin } = step;
    if ((seen.get(node) ?? -1) >= fills) return;
    seen.set(node, fills);
    const visitAll = (limit: number, ...values: unknown[]): void => {
      for (const child of values.flatMap(nodesIn)) {
        visit({ node: child, fills: Math.min(fills, limit), origin: origin ?? child });
      }
    };

    for (const keyword of REFERENCE_KEYWORDS) {
      // A schema in another document may look at any property.
      const target = node[keyword] && (node[keyword]?.target ?? { additionalProperties: {} });
      visitAll(keyword === "$ref" ? ALWAYS : NEVER, target);
    }
    visitAll(NEVER, [node.const, ...listOf(node.enum)].flatMap(comparisonWith));
    visitAll(NEVER, node.not, node.anyOf, node.oneOf);
    visitAll(ALWAYS, node.allOf);
    visitAll(NEVER, node.if);
    visitAll(SOMETIMES, node.then, node.else, namedNodesIn(node.dependencies));
    steps.push({ node, fills, origin: origin ?? node });
    visitAll(SOMETIMES, namedNodesIn(node.dependentSchemas));
  };
  starts.forEach(visit);
  return steps;
};
