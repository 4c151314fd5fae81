import { fromKeys, isObject, listOf, unique } from "./json.js";
import {
  booleanNodes,
  hasAny,
  namedNodesIn,
  namesIn,
  nodesIn,
  propertyOf,
  type SchemaNode,
  schemasOfProperty,
  take,
  takeWithCompanions,
} from "./node.js";
import { matchesPattern } from "./patterns.js";
import { placesAround, type SchemaPlace } from "./places.js";
import { ALWAYS, NEVER, stepsFrom, type ValidationStep } from "./steps.js";

const fillsProperty = ({ node, fills }: ValidationStep, name: string): boolean =>
  fills !== NEVER && propertyOf(node, name)?.default !== undefined;

/** Whether a schema's own keywords may depend on the property `name`. */
export const looksAt = (node: SchemaNode, name: string): boolean =>
  hasAny(node, [
    "patternProperties",
    "additionalProperties",
    "unevaluatedProperties",
    "propertyNames",
    "minProperties",
    "maxProperties",
  ]) ||
  listOf(node.required).includes(name) ||
  [node.properties, node.dependencies, node.dependentRequired, node.dependentSchemas].some(
    (group) =>
      Object.entries(group ?? {})
        .flat(2)
        .includes(name),
  );

/** The steps before `step` that belong to another part. Each part orders its own defaults. */
const stepsBefore = (step: ValidationStep, steps: ValidationStep[]): ValidationStep[] =>
  steps.slice(0, steps.indexOf(step)).filter(({ origin }) => origin !== step.origin);

/** The `default` of a property, if Ajv looks at the property before it fills it. */
const lateDefault = (steps: ValidationStep[], name: string): SchemaNode | undefined => {
  const first = steps.find((step) => step.fills === ALWAYS && fillsProperty(step, name));
  const isLate =
    first &&
    stepsBefore(first, steps).some(
      (step) => looksAt(step.node, name) && !fillsProperty(step, name),
    );
  return isLate ? { default: propertyOf(first.node, name)?.default } : undefined;
};

/** A schema that applies `keywords` to a value of the given type, and refuses no other. */
const when = (type: SchemaNode, keywords: SchemaNode): SchemaNode => ({
  if: { ...type },
  then: { ...type, ...keywords },
});

/** How far a search for late defaults goes. */
interface SearchLimit {
  /** The most levels of values inside values. */
  readonly depth: number;
  /** How many more values it may look at. Below zero, it has given up. */
  visits: number;
}

/**
 * A schema that refuses nothing, and holds the defaults that `steps` would fill too late, at any
 * depth. `typed` says that it will stand under a `type`, as Ajv's strict mode wants of `properties`.
 * `around` holds the schemas of the enclosing values, so that a recursive one is followed once.
 */
const fillerFor = (
  steps: ValidationStep[],
  typed: boolean,
  around: SchemaNode[][],
  limit: SearchLimit,
): SchemaNode | undefined => {
  const certain = steps.filter(({ fills }) => fills === ALWAYS);
  const nodes = certain.map(({ node }) => node);
  const isNew = (step: ValidationStep): boolean =>
    stepsBefore(step, steps).length > 0 && !around.some((level) => level.includes(step.node));
  if (around.length > limit.depth || !certain.some(isNew) || --limit.visits < 0) return undefined;

  /** The filler for a value inside this one, from the schemas that do apply and those that may. */
  const inner = (
    applying: (node: SchemaNode) => unknown[],
    possible: (node: SchemaNode) => unknown[],
  ): SchemaNode | undefined => {
    const starts = steps.flatMap((step) => [
      ...nodesIn(applying(step.node)).map((node) => ({ ...step, node })),
      ...nodesIn(possible(step.node).flat()).map((node) => ({ ...step, node, fills: NEVER })),
    ]);
    return fillerFor(stepsFrom(starts), false, [...around, nodes], limit);
  };
  const unnamed = (node: SchemaNode): unknown[] => [
    namedNodesIn(node.patternProperties),
    node.additionalProperties,
    node.unevaluatedProperties,
  ];

  // Every name and pattern is listed, so that none counts as additional here.
  const names = unique(nodes.flatMap((node) => namesIn(node.properties)));
  const properties = fromKeys(names, (name) => ({
    ...lateDefault(steps, name),
    ...inner(
      (node) => schemasOfProperty(node, name),
      (node) => [node.unevaluatedProperties],
    ),
  }));
  // Strict mode refuses a pattern beside a name that it matches.
  const patterns = unique(nodes.flatMap((node) => namesIn(node.patternProperties)));
  const apart = patterns.filter((pattern) => !names.some((name) => matchesPattern(pattern, name)));
  const patternProperties = fromKeys(apart, (pattern) => ({
    ...inner((node) => [node.patternProperties?.[pattern]], unnamed),
  }));
  const additionalProperties =
    apart.length === patterns.length && inner((node) => [node.additionalProperties], unnamed);

  if (
    additionalProperties ||
    [properties, patternProperties]
      .flatMap(namedNodesIn)
      .some((filler) => Object.keys(filler).length)
  ) {
    const keywords = {
      properties,
      ...(apart.length && { patternProperties }),
      ...(additionalProperties && { additionalProperties }),
    };
    return typed ? keywords : when({ type: "object" }, keywords);
  }

  const items = inner(
    (node) => (isObject(node.items) && !node.prefixItems ? [node.items] : []),
    (node) => [
      node.prefixItems,
      node.items,
      node.additionalItems,
      node.contains,
      node.unevaluatedItems,
    ],
  );
  // The type is the schema's own, since `type: "array"` could coerce a value that it leaves alone.
  const declaring = nodes.find((node) => node.type);
  return (
    items &&
    (typed || !declaring ? { items } : when(take({ ...declaring }, "type", "nullable"), { items }))
  );
};

/** Schemas that refer to each other have ways through them without number. */
const MOST_VISITS = 300;

/** The filler for a schema: the whole one, or else the deepest that a bounded search finds. */
const boundedFiller = (node: SchemaNode): SchemaNode | undefined => {
  const steps = stepsFrom([{ node, fills: ALWAYS, origin: undefined }]);
  const search = (depth: number) => {
    const limit = { depth, visits: MOST_VISITS };
    return { filler: fillerFor(steps, !!node.type, [], limit), isComplete: limit.visits >= 0 };
  };
  const whole = search(Infinity);
  if (whole.isComplete) return whole.filler;

  let deepest = search(0);
  for (let depth = 1; ; depth++) {
    const deeper = search(depth);
    if (!deeper.isComplete) return deepest.filler;
    deepest = deeper;
  }
};

/** Whether Ajv ignores the defaults here, and refuses them in strict mode. */
const isTentative = ({ keyword, parent }: SchemaPlace): boolean =>
  ["anyOf", "oneOf", "not", "if", "contains", "propertyNames"].includes(keyword) ||
  (!!parent && !["$defs", "definitions"].includes(keyword) && isTentative(parent));

/** The keywords that Ajv runs before `allOf`. */
const EARLY_KEYWORDS = [
  "$dynamicRef",
  "$recursiveRef",
  "$ref",
  "const",
  "enum",
  "not",
  "anyOf",
  "oneOf",
];

/** Whether a member of `allOf` can take a filler, and mean the same to all that apply it. */
const canHoldFiller = (member: SchemaNode, place: SchemaPlace): boolean =>
  !booleanNodes.has(member) &&
  !hasAny(member, [...EARLY_KEYWORDS, "$id", "id", "unevaluatedProperties", "unevaluatedItems"]) &&
  !placesAround(place).some(({ node }) => node.$ref?.target === member);

/** Puts `filler` at the start of the first member of `allOf`, so that each member keeps its index. */
const leadWith = (filler: SchemaNode, node: SchemaNode, place: SchemaPlace): void => {
  const [first, ...others] = listOf(node.allOf);
  if (first && canHoldFiller(first, place)) leadWith(filler, first, place);
  else node.allOf = [first ? { allOf: [filler, first] } : filler, ...others];
};

/**
 * Has Ajv fill defaults before anything tests them. Left alone, it runs references, `const`, `enum`
 * and the combinators first, so that data can pass and then be filled into data that would not.
 *
 * 1. The keywords that Ajv runs before `allOf` move into a last member of it.
 * 2. The late defaults are copied, with no other keyword, to where `allOf` starts.
 */
export const fillDefaultsFirst = (node: SchemaNode, place: SchemaPlace): void => {
  // Up to draft 7 the keywords beside `$ref` are ignored, and would apply if it moved.
  if (isTentative(place) || (node.$ref && place.draft <= 7)) return;
  let filler = boundedFiller(node);
  if (!filler) return;
  const moved = hasAny(node, EARLY_KEYWORDS) ? [takeWithCompanions(node, EARLY_KEYWORDS)] : [];
  // The defaults behind a reference that has moved may now be late too.
  if (node.allOf && moved[0]?.$ref) {
    filler = boundedFiller({ ...node, allOf: [...node.allOf, ...moved] }) ?? filler;
  }
  leadWith(filler, node, place);
  node.allOf?.push(...moved);
};
