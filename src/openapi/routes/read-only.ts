// Ajv removes the keys that a closed object does not list. That takes `readOnly` properties out of a
// body, in a second pass: in the first, a member of a union would remove what another one needs.

import { listOf } from "../../rewrite/json.js";
import {
  booleanNode,
  namesIn,
  nodesIn,
  Reference,
  type SchemaNode,
  take,
} from "../../rewrite/node.js";
import { atRoot, type RewriteRule } from "../../rewrite/rewrite-schema.js";
import { cached } from "../../rewrite/cached.js";
import { alwaysFrom, leadingTo, membersOf, reachedFrom, takeAll } from "../schemas/reach.js";
import { patternOutside } from "./key-patterns.js";

/** The reader leaves the bare mark in the place of such a property's schema. */
const isHidden = (node: SchemaNode): boolean => !!node.readOnly && namesIn(node).length === 1;

const keySchemas = (node: SchemaNode): SchemaNode[] =>
  nodesIn([
    ...Object.values(node.properties ?? {}),
    ...Object.values(node.patternProperties ?? {}),
    node.additionalProperties,
  ]);

const referTo = (node: SchemaNode): SchemaNode => ({ $ref: new Reference("", node) });

/** Makes the schemas that refuse nothing, and remove what a schema of draft 7 marks. */
const removers = (leading: Set<SchemaNode>): ((node: SchemaNode) => SchemaNode) => {
  const references = new Map<SchemaNode, Reference>();
  const leads = (node?: SchemaNode): node is SchemaNode => !!node && leading.has(node);
  const inner = (node?: SchemaNode): SchemaNode =>
    leads(node) ? removerOf(node) : booleanNode(true);
  const when = (test: SchemaNode, node?: SchemaNode): SchemaNode[] =>
    leads(node) ? [{ if: test, then: removerOf(node) }] : [];

  const inTarget = ({ target, text }: Reference): SchemaNode[] => {
    if (!leads(target)) return [];
    const isNew = !references.has(target);
    const $ref = cached(references, target, () => new Reference(`${text}_writable`, {}));
    if (isNew) Object.assign($ref.target ?? {}, removerOf(target));
    return [{ $ref }];
  };

  const inObject = (node: SchemaNode): SchemaNode[] => {
    if (!keySchemas(node).some((one) => isHidden(one) || leads(one))) return [];
    const { properties = {}, patternProperties = {}, additionalProperties: rest } = node;
    const names = namesIn(properties);
    const patterns = Object.entries(patternProperties);
    const hidden = patterns.filter(([, one]) => isHidden(one)).map(([pattern]) => pattern);
    const shown = Object.entries(properties).filter(([, one]) => !isHidden(one));
    const others: [string, SchemaNode | undefined][] = patterns
      .filter(([, one]) => !isHidden(one))
      .map(([pattern, one]) => [patternOutside(names, hidden, pattern), one]);
    if (!rest || !isHidden(rest)) {
      others.push([patternOutside(names, namesIn(patternProperties)), rest]);
    }
    const then = {
      type: "object",
      properties: Object.fromEntries(shown.map(([name, one]) => [name, inner(one)])),
      patternProperties: Object.fromEntries(others.map(([pattern, one]) => [pattern, inner(one)])),
      additionalProperties: booleanNode(false),
    };
    return [{ if: { type: "object" }, then }];
  };

  const inArray = (node: SchemaNode): SchemaNode[] => {
    const { items, additionalItems, contains } = node;
    // The type is the schema's own, since any other could convert the value.
    const typed = take({ ...alwaysFrom(node).find(({ type }) => type) }, "type");
    const byPlace =
      Array.isArray(items) ?
        { items: items.map(inner), additionalItems: inner(additionalItems) }
      : { items: inner(items) };
    return [
      ...(nodesIn([...listOf(items), additionalItems]).some(leads) ?
        [{ ...typed, ...byPlace }]
      : []),
      ...nodesIn(contains).flatMap((test) =>
        when(referTo(test), test).map((each) => ({ ...typed, items: each })),
      ),
    ];
  };

  const inBranches = ({ if: test, then, else: otherwise }: SchemaNode): SchemaNode[] =>
    test && [then, otherwise].some(leads) ?
      [{ if: referTo(test), then: inner(then), else: inner(otherwise) }]
    : [];

  const removerOf = (node: SchemaNode): SchemaNode => {
    const steps = [
      ...membersOf(node).flatMap((member) => when(referTo(member), member)),
      ...inBranches(node),
      ...Object.entries(node.dependencies ?? {}).flatMap(([name, demand]) =>
        when({ type: "object", required: [name] }, nodesIn(demand)[0]),
      ),
      ...nodesIn(node.allOf).filter(leads).map(removerOf),
      ...listOf(node.$ref).flatMap(inTarget),
      ...inObject(node),
      ...inArray(node),
    ];
    return steps.length > 1 ? { allOf: steps } : (steps[0] ?? {});
  };
  return removerOf;
};

/** Has a body lose its `readOnly` properties once it has passed. */
export const removeReadOnly: RewriteRule = atRoot((root) => {
  const leading = leadingTo(reachedFrom([root]), (node) => keySchemas(node).some(isHidden));
  if (!leading.has(root)) return;
  const remover = removers(leading)(root);
  const type = root.type === "object" && { type: root.type };
  Object.assign(root, { allOf: [takeAll(root), remover] }, type);
});
