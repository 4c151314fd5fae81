// Fastify's Ajv converts a value to fit each `type` that it meets. The checks here stand around
// that keyword, so that it neither changes a good value nor makes a bad one good.

import { allowsType, fromKeys, listOf, typeNameOf, unique } from "../../rewrite/json.js";
import { listedBy, nodesIn, Reference, type SchemaNode, take } from "../../rewrite/node.js";
import { cached, oncePer } from "../../rewrite/cached.js";
import {
  alwaysFrom,
  edgesFrom,
  inPlaceFrom,
  membersOf,
  reachedFrom,
  takeAll,
  testsOf,
} from "../schemas/reach.js";
import { outlineOf, tagsBetween } from "./overlap.js";

/** For each type, keywords that no value of it can meet, and that a value of any other ignores. */
const IMPOSSIBLE: Record<string, SchemaNode> = {
  string: { minLength: 1, maxLength: 0 },
  number: { minimum: 1, maximum: 0 },
  integer: { minimum: 1, maximum: 0 },
  array: { minItems: 1, maxItems: 0 },
  object: { minProperties: 1, maxProperties: 0 },
};

const VALUES: Record<string, unknown[]> = { boolean: [true, false], null: [null] };

const ANYTHING: SchemaNode = {};

const typesOf = ({ type, nullable }: SchemaNode): string[] =>
  unique([...(listOf(type) as string[]), ...(nullable ? ["null"] : [])]).sort();

const mayCoerce = (node: SchemaNode): boolean =>
  listOf(node.type).some((type) => type !== "object");

/** Moves all that `node` asks between other schemas. Its default stays where Ajv looks for it. */
const surround = (node: SchemaNode, before: SchemaNode[], after: SchemaNode[] = []): void => {
  const kept = take(node, "default");
  Object.assign(node, { allOf: [...before, takeAll(node), ...after] }, kept);
};

const leadsToKey = (way: string): boolean => /^\/\w*properties/i.test(way);

/** Whether two ways from a value, such as `/properties/id`, may lead to the same part of it. */
const mayMeet = (one: string, other: string): boolean =>
  one === other ||
  (!(one.startsWith("/properties/") && other.startsWith("/properties/")) &&
    leadsToKey(one) === leadsToKey(other));

/** The types of the values that a schema's own keywords ask for. */
const wantedBy = (node: SchemaNode): string[] =>
  listedBy(node)?.map(typeNameOf) ?? (node.type || node.nullable ? typesOf(node) : []);

/** Whether a schema may take a value of any type. */
const isUntyped = (node: SchemaNode): boolean =>
  alwaysFrom(node).every(
    (part) =>
      !part.type &&
      !part.not &&
      !listedBy(part) &&
      (!membersOf(part).length || membersOf(part).some(isUntyped)),
  );

/** Whether a schema may take a value with anything at the end of `way`. */
const leavesOpen = (node: SchemaNode, way: string): boolean => {
  const [container, rest] =
    leadsToKey(way) ? ["object", "/additionalProperties"] : ["array", "/items"];
  const { containers, unions } = outlineOf(node);
  const ways = alwaysFrom(node).flatMap(edgesFrom);
  return (
    containers.includes(container) &&
    !ways.some(({ pointer }) => pointer === way || pointer === rest) &&
    unions.every((union) => union.some((member) => leavesOpen(member, way)))
  );
};

/** Ajv throws if it converts the name of a property. */
const convertingNames = (nodes: SchemaNode[]): SchemaNode[] =>
  nodes
    .flatMap(({ propertyNames }) => (propertyNames ? inPlaceFrom(propertyNames) : []))
    .filter((node) => !typesOf(node).includes("string"));

/** The schemas in members of `unions` that may convert a value that another member takes as it is. */
const contestedIn = (unions: SchemaNode[][]): Set<SchemaNode> => {
  const contested = new Set<SchemaNode>();
  const partsOf = oncePer(inPlaceFrom);
  const innerEdges = oncePer((node: SchemaNode) =>
    edgesFrom(node).filter(({ pointer }) => pointer),
  );
  const compared = [false, true].map(() => new Map<SchemaNode, Set<SchemaNode>>());
  /** `isTagged` says that a tag stops a value of `other` before `one` reads the rest of it. */
  const compare = (one: SchemaNode, other: SchemaNode, isTagged: boolean): void => {
    const done = cached(compared[Number(isTagged)] ?? new Map(), one, () => new Set());
    if (one === other || done.has(other)) return;
    done.add(other);
    const [ours, theirs] = [partsOf(one), partsOf(other)];
    const theirEdges = theirs.flatMap(innerEdges);
    const takesAny = !isTagged && isUntyped(other);
    // Where `nullable` stands without a `type`, `null` is let through before anything sees it.
    const passesNull = alwaysFrom(one).some(({ nullable, type }) => nullable && !type);
    const wanted = unique(theirs.flatMap(wantedBy)).filter(
      (type) => type !== "null" || !passesNull,
    );
    for (const node of ours.filter((each) => !theirs.includes(each))) {
      const differs = takesAny || wanted.some((type) => !allowsType(typesOf(node), type));
      if (differs && mayCoerce(node)) contested.add(node);
      for (const edge of innerEdges(node)) {
        const rivals = theirEdges.filter(({ pointer }) => mayMeet(edge.pointer, pointer));
        for (const rival of rivals) compare(edge.node, rival.node, isTagged);
        if (!isTagged && leavesOpen(other, edge.pointer)) compare(edge.node, ANYTHING, false);
      }
    }
  };
  for (const members of unions) {
    // A member that only lists values, as those of a long enumeration do, converts nothing.
    for (const one of members.filter((member) => member.type ?? edgesFrom(member).length)) {
      for (const other of members) compare(one, other, tagsBetween(one, other).length > 0);
    }
  }
  return contested;
};

/** The test of the tags that tell `member` from the others, if there are any. */
const tagTest = (member: SchemaNode, members: SchemaNode[]): SchemaNode | undefined => {
  if (!outlineOf(member).tags.size) return undefined;
  const names = unique(members.flatMap((other) => tagsBetween(member, other)));
  const { tags, required } = outlineOf(member);
  const then = {
    type: "object",
    required: names.filter((name) => required.includes(name)),
    properties: fromKeys(names, (name) => ({ enum: tags.get(name) })),
  };
  return names.length ? { if: { type: "object" }, then } : undefined;
};

/**
 * Makes tests of a schema's `type` without that keyword. Ajv logs a note on each that it compiles,
 * so there is one for each type, which holds a reference to keep Ajv from copying it.
 */
const typeTests = (): ((node: SchemaNode) => SchemaNode) => {
  const references = new Map<string, Reference>();
  const testOf = (type: string): SchemaNode => ({
    $ref: cached(references, type, () => {
      const impossible = new Reference(`#/definitions/no_${type}`, { ...IMPOSSIBLE[type] });
      const test = { not: { $ref: impossible }, ...(type === "integer" && { multipleOf: 1 }) };
      return new Reference(`#/definitions/is_${type}`, test);
    }),
  });
  return (node) => {
    const types = typesOf(node);
    const listed = listedBy(node);
    const values = unique([...(listed ?? []), ...types.flatMap((type) => VALUES[type] ?? [])]);
    const tests = listed ? [] : types.filter((type) => IMPOSSIBLE[type]).map(testOf);
    return { anyOf: [...tests, ...(values.length ? [{ enum: values }] : [])] };
  };
};

/** The same `type` once more, which refuses the `Infinity` that text has been turned into. */
const finiteTests = (node: SchemaNode): SchemaNode[] => {
  const types = typesOf(node);
  const isNumeric = allowsType(types, "integer") && !types.includes("string");
  return node.type && isNumeric ? [take({ ...node }, "type", "nullable")] : [];
};

/** Refuses the texts that JavaScript alone reads as numbers: blanks, and those with a radix. */
const decimalTest = (): SchemaNode => ({
  if: { type: "string" },
  then: { type: "string", pattern: "^(?!\\s+$|\\s*0[BOXbox])" },
});

/** Has a union keep a text such as `007`, which a trial as a number would not give back. */
const keepOddText = (node: SchemaNode): void => {
  const members = nodesIn(node.anyOf);
  const types = members.map((member) => alwaysFrom(member).flatMap(typesOf));
  const text = members[types.findIndex((list) => list.includes("string"))];
  if (!text || !allowsType(types.flat(), "integer") || types.flat().includes("array")) return;
  const odd = {
    type: "string",
    pattern: "^(?!(true|false|0|-?[1-9]\\d{0,14}|-?(0|[1-9]\\d{0,7})\\.\\d{0,5}[1-9])?$)",
  };
  node.anyOf = [{ allOf: [odd, { $ref: new Reference("", text) }] }, ...members];
};

/** Refuses those of `values` that are of none of `types`. */
const refusing = (values: unknown[], types: string[]): SchemaNode[] => {
  const refused = values.filter((value) => !allowsType(types, typeNameOf(value)));
  return refused.length ? [{ not: { enum: refused } }] : [];
};

/** The values of JSON that no client means as one of another type. */
const LITERALS = [null, true, false, [null], [true], [false]];

const CONVERTED_TYPES = ["integer", "number", "boolean", "null"];

/** Keeps a member of a union from converting again what another has made of a text, as `0` to `null`. */
const convertOnce = (node: SchemaNode): void => {
  const guarded = (member: SchemaNode): SchemaNode => {
    const types = alwaysFrom(member).flatMap(typesOf);
    const isAtRisk = types.length > 0 && types.every((type) => CONVERTED_TYPES.includes(type));
    return isAtRisk ? { allOf: [...refusing([null, true, false, 0, 1], types), member] } : member;
  };
  node.anyOf &&= node.anyOf.map(guarded);
};

/** JSON has its types. It is converted only where no schema could take the value as it stands. */
export const checkJsonCoercion = (root: SchemaNode): void => {
  const nodes = [...reachedFrom([root])];
  const unions = nodes.map(membersOf).filter(({ length }) => length > 1);
  const strict = new Set([
    ...contestedIn(unions),
    ...convertingNames(nodes),
    ...reachedFrom(nodes.flatMap(testsOf)),
  ]);
  const tagged = unions.flatMap((members) =>
    members.map((member) => [member, tagTest(member, members)] as const),
  );
  const typeTest = typeTests();
  for (const node of nodes.filter(mayCoerce)) {
    if (strict.has(node)) surround(node, [typeTest(node)]);
    else surround(node, refusing(LITERALS, typesOf(node)), finiteTests(node));
  }
  for (const [member, test] of tagged) if (test) surround(member, [test]);
};

const writtenInside = (node: SchemaNode): SchemaNode[] =>
  [node.allOf, node.anyOf, node.oneOf, node.then, node.else]
    .flatMap(nodesIn)
    .flatMap((part) => [part, ...writtenInside(part)]);

/** Text has to be converted. A default has its type, which a member of a union must not change. */
export const checkTextCoercion = (root: SchemaNode): void => {
  const nodes = [...reachedFrom([root])];
  const typeTest = typeTests();
  // The `type` beside such a test has converted the text already.
  const tests = nodes.filter((node) => mayCoerce(node) && !typesOf(node).includes("array"));
  const strict = new Set([...convertingNames(nodes), ...reachedFrom(tests.flatMap(testsOf))]);
  // These may see a value that is a number already, and must not turn it back into text.
  const late = new Set([
    ...reachedFrom(nodes.flatMap(testsOf)),
    ...nodes.filter(mayCoerce).flatMap(writtenInside),
  ]);
  nodes.forEach(keepOddText);
  nodes.forEach(convertOnce);
  for (const node of nodes) {
    const parts = "default" in node ? inPlaceFrom(node) : [];
    if (parts.some((part) => membersOf(part).length > 1)) {
      const kept = take(node, "default");
      Object.assign(node, { if: { const: kept.default }, else: takeAll(node) }, kept);
    } else if (strict.has(node) && mayCoerce(node)) surround(node, [typeTest(node)]);
    else if (finiteTests(node).length) {
      const seesText = !late.has(node) && !typesOf(node).includes("array");
      surround(node, seesText ? [decimalTest()] : [], finiteTests(node));
    }
  }
};
