import { allowsType, listOf, typeNameOf, unique } from "../../rewrite/json.js";
import { listedBy, type SchemaNode } from "../../rewrite/node.js";
import { atRoot, type RewriteRule } from "../../rewrite/rewrite-schema.js";
import {
  alwaysFrom,
  edgesFrom,
  inPlaceFrom,
  membersOf,
  reachedFrom,
  takeAll,
} from "../schemas/reach.js";

/** For each type, keywords that no value of it can meet, and that a value of any other ignores. */
const IMPOSSIBLE: Record<string, SchemaNode> = {
  string: { minLength: 1, maxLength: 0 },
  number: { minimum: 1, maximum: 0 },
  integer: { minimum: 1, maximum: 0 },
  array: { minItems: 1, maxItems: 0 },
  object: { minProperties: 1, maxProperties: 0 },
};

const VALUES: Record<string, unknown[]> = { boolean: [true, false], null: [null] };

const typesOf = ({ type, nullable }: SchemaNode): string[] =>
  unique([...(listOf(type) as string[]), ...(nullable ? ["null"] : [])]).sort();

/** Whether two ways from a value, such as `/properties/id`, may lead to the same part of it. */
const mayMeet = (one: string, other: string): boolean =>
  one === other ||
  ([one, other].every((way) => /^\/\w*properties/i.test(way)) &&
    ![one, other].every((way) => way.startsWith("/properties/")));

/** A test of a schema's `type` without that keyword, on which Ajv would coerce. */
const typeTest = (node: SchemaNode): SchemaNode => {
  const types = typesOf(node);
  const listed = listedBy(node);
  const values = unique([...(listed ?? []), ...types.flatMap((type) => VALUES[type] ?? [])]);
  const tests = [
    ...types.flatMap((type) =>
      IMPOSSIBLE[type] && !listed ? [{ not: { ...IMPOSSIBLE[type] } }] : [],
    ),
    ...(values.length ? [{ enum: values }] : []),
  ];
  return { anyOf: tests };
};

/** The types of the values that a schema's own keywords ask for. */
const wantedBy = (node: SchemaNode): string[] => listedBy(node)?.map(typeNameOf) ?? typesOf(node);

/** Whether `coerceTypes` may change a value of the type `wanted`, to fit `node`. */
const coerces = (node: SchemaNode, wanted: string): boolean =>
  !allowsType(typesOf(node), wanted) && listOf(node.type).some((type) => type !== "object");

/** Stops `coerceTypes` where two members of a union disagree on the type of a value. */
export const keepContestedTypes: RewriteRule = atRoot((root) => {
  const contested = new Set<SchemaNode>();
  const compared = new Map<SchemaNode, Set<SchemaNode>>();
  const compare = (one: SchemaNode, other: SchemaNode): void => {
    const done = compared.get(one) ?? new Set();
    if (one === other || done.has(other)) return;
    compared.set(one, done.add(other));
    const [ours, theirs] = [inPlaceFrom(one), inPlaceFrom(other)];
    const theirEdges = theirs.flatMap(edgesFrom).filter(({ pointer }) => pointer);
    // Where `nullable` stands without a `type`, `null` is let through before anything sees it.
    const passesNull = alwaysFrom(one).some(({ nullable, type }) => nullable && !type);
    const wanted = unique(theirs.flatMap(wantedBy)).filter(
      (type) => type !== "null" || !passesNull,
    );
    for (const node of ours.filter((each) => !theirs.includes(each))) {
      if (wanted.some((type) => coerces(node, type))) contested.add(node);
      for (const edge of edgesFrom(node)) {
        for (const rival of theirEdges) {
          if (mayMeet(edge.pointer, rival.pointer)) compare(edge.node, rival.node);
        }
      }
    }
  };
  for (const members of [...reachedFrom([root])].map(membersOf)) {
    for (const one of members) for (const other of members) compare(one, other);
  }
  for (const node of contested) node.allOf = [typeTest(node), takeAll(node)];
});
