import { listOf, unique } from "../json.js";
import {
  addMember,
  booleanNode,
  booleanNodes,
  listing,
  namesIn,
  nodesIn,
  Reference,
  type SchemaNode,
  take,
} from "../node.js";
import { matchesPattern } from "../patterns.js";
import type { SchemaPlace } from "../places.js";
import { Inexpressible } from "./inexpressible.js";

/** A schema that evaluates properties or items for another, if the value meets `conditions`. */
interface Evaluator {
  node: SchemaNode;
  conditions: SchemaNode[];
}

/** What a keyword comes to, given the schemas that surely evaluate and those that may. */
type Closing = (certain: SchemaNode[], possible: Evaluator[], rest: () => SchemaNode) => SchemaNode;

/** Each evaluator that needs a case of its own doubles the result. */
const MOST_SPLITS = 8;

const referTo = (node: SchemaNode): SchemaNode =>
  booleanNodes.has(node) ? booleanNode(!node.not) : { $ref: new Reference("", node) };

/** `node` and the schemas that it applies to the same value. `unknown` is called if one is elsewhere. */
const evaluatorsOf = (
  node: SchemaNode,
  unknown: () => never,
  around: SchemaNode[] = [],
): Evaluator[] => {
  if (around.includes(node)) return [];
  const under = (child: SchemaNode | undefined, ...conditions: SchemaNode[]): Evaluator[] =>
    nodesIn(child)
      .flatMap((child) => evaluatorsOf(child, unknown, [...around, node]))
      .map((inner) => ({ ...inner, conditions: [...conditions, ...inner.conditions] }));
  return [
    { node, conditions: [] },
    ...under(node.$ref && (node.$ref.target ?? unknown())),
    ...nodesIn(node.allOf).flatMap((member) => under(member)),
    ...[node.anyOf, node.oneOf, node.if]
      .flatMap(nodesIn)
      .flatMap((one) => under(one, referTo(one))),
    ...nodesIn(node.if).flatMap((test) => [
      ...under(node.then, referTo(test)),
      ...under(node.else, { not: referTo(test) }),
    ]),
    ...Object.entries(node.dependentSchemas ?? {}).flatMap(([name, schema]) =>
      under(schema, { type: "object", required: [name] }),
    ),
  ];
};

/** A new schema for an evaluator's conditions, since the result may need them in several places. */
const conditionOf = ({ conditions }: Evaluator): SchemaNode => ({
  allOf: conditions.map(function copy(part): SchemaNode {
    return part.not ? { not: copy(part.not) } : { ...part };
  }),
});

const orElse = (excuses: Evaluator[], demand: SchemaNode): SchemaNode =>
  excuses.length ? { anyOf: [...excuses.map(conditionOf), demand] } : demand;

const takesAllProperties = (node: SchemaNode): boolean =>
  !!(node.additionalProperties ?? node.unevaluatedProperties);

const closeProperties: Closing = (certain, possible, rest) => {
  if (certain.some(takesAllProperties)) return {};
  const namesOf = (nodes: SchemaNode[]): string[] =>
    nodes.flatMap((node) => namesIn(node.properties));
  const patterns = certain.flatMap((node) => namesIn(node.patternProperties));
  const certainNames = namesOf(certain);
  const otherNames = unique(namesOf(possible.map(({ node }) => node))).filter(
    (name) => !certainNames.includes(name) && !patterns.some((one) => matchesPattern(one, name)),
  );

  const closed: SchemaNode = {
    properties: listing([...certainNames, ...otherNames]),
    ...(patterns.length && { patternProperties: listing(patterns) }),
    additionalProperties: rest(),
  };
  for (const name of otherNames) {
    const declaring = possible.filter(({ node }) => namesIn(node.properties).includes(name));
    addMember(closed, orElse(declaring, { properties: { [name]: rest() } }));
  }
  return orElse(
    possible.filter(({ node }) => takesAllProperties(node)),
    closed,
  );
};

const itemsTakenBy = (node: SchemaNode): number =>
  (node.items ?? node.unevaluatedItems) ? Infinity : listOf(node.prefixItems).length;

const closeItems: Closing = (certain, possible, rest) => {
  const contained = certain.flatMap((node) => nodesIn(node.contains));
  const after = (count: number): SchemaNode =>
    count === Infinity ?
      {}
    : {
        ...(count && { prefixItems: Array.from({ length: count }, () => booleanNode(true)) }),
        items: contained.length ? { anyOf: [...contained.map(referTo), rest()] } : rest(),
      };
  const taken = Math.max(...certain.map(itemsTakenBy));
  const longer = possible
    .filter(({ node }) => itemsTakenBy(node) > taken)
    .map((evaluator) => ({ ...conditionOf(evaluator), ...after(itemsTakenBy(evaluator.node)) }));
  return longer.length ? { anyOf: [after(taken), ...longer] } : after(taken);
};

/** Each keyword, how to say it, and the keyword whose evaluators need a case each. */
const CLOSINGS: [string, Closing, string][] = [
  ["unevaluatedProperties", closeProperties, "patternProperties"],
  ["unevaluatedItems", closeItems, "contains"],
];

/**
 * Replaces the value of each `unevaluated*` keyword with a schema that says the same of the whole
 * object or array. The keyword stays until {@link applyUnevaluated}, for other schemas to see.
 */
export const spellOutUnevaluated = (node: SchemaNode, place: SchemaPlace): void => {
  for (const [keyword, close, splitting] of CLOSINGS) {
    const [schema] = nodesIn(take(node, keyword)[keyword]);
    if (!schema) continue;
    const refuse = (): never => {
      throw new Inexpressible(keyword, place);
    };
    let uses = 0;
    const rest = (): SchemaNode => (uses++ ? referTo(schema) : schema);

    const inCases = (evaluators: Evaluator[]): SchemaNode => {
      const certain = evaluators.filter(({ conditions }) => !conditions.length);
      const possible = evaluators.filter(({ conditions }) => conditions.length);
      const splits = possible.filter(({ node }) => node[splitting]);
      const [split] = splits;
      if (splits.length > MOST_SPLITS) refuse();
      const certainNodes = certain.map(({ node }) => node);
      if (!split) return close(certainNodes, possible, rest);
      const others = evaluators.filter((evaluator) => evaluator !== split);
      return {
        if: conditionOf(split),
        then: inCases([...others, { ...split, conditions: [] }]),
        else: inCases(others),
      };
    };
    const acceptsAll = !namesIn(schema).length;
    node[keyword] = acceptsAll ? {} : inCases(evaluatorsOf(node, refuse));
  }
};

/** Moves what {@link spellOutUnevaluated} wrote to where a validator applies it. */
export const applyUnevaluated = (node: SchemaNode): void => {
  for (const [keyword] of CLOSINGS) {
    const [closed] = nodesIn(take(node, keyword)[keyword]);
    if (closed?.additionalProperties && !closed.patternProperties && !closed.allOf) {
      node.properties = { ...closed.properties, ...node.properties };
      node.additionalProperties = closed.additionalProperties;
    } else if (
      closed?.items &&
      listOf(closed.prefixItems).length === listOf(node.prefixItems).length
    ) {
      node.items = closed.items;
    } else if (closed && namesIn(closed).length) {
      addMember(node, closed);
    }
  }
};
