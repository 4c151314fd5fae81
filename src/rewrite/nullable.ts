import { listOf, unique } from "./json.js";
import {
  addKeywords,
  hasAny,
  REFERENCE_KEYWORDS,
  renameMessage,
  type SchemaNode,
  take,
  takeWithCompanions,
} from "./node.js";
import type { SchemaPlace } from "./places.js";

/** Whether `node` stands for `null` and nothing else. */
const isNull = (node: SchemaNode): boolean =>
  Object.keys(node).length === 1 && (node.const === null || node.type === "null");

/** Ajv throws on a `nullable` that has no `type` beside it, or that contradicts it. */
export const hasRefusedNullable = ({ nullable, type }: SchemaNode): boolean =>
  typeof nullable === "boolean" && (!type || (!nullable && listOf(type).includes("null")));

/** The keywords that may refuse `null`, and that no further member can make accept it. */
const strictKeywords = (): string[] => [
  ...REFERENCE_KEYWORDS,
  "const",
  "not",
  "oneOf",
  "allOf",
  "if",
  "then",
  "else",
];

/** Whether Ajv, which applies `nullable` to `type` alone, may refuse `null` here. */
export const mayRefuseNull = (node: SchemaNode): boolean =>
  node.nullable === true &&
  (hasAny(node, strictKeywords()) ||
    (Array.isArray(node.enum) && !node.enum.includes(null)) ||
    (Array.isArray(node.anyOf) && !node.anyOf.some(isNull)));

/**
 * Makes `nullable: true` add `null` whatever stands beside it, as it does in the type. Ajv applies
 * it to `type` alone, and throws if there is none.
 *
 * `orNull` gives the keywords that accept `null` and whatever `tests` accepts.
 */
const spreadNullable = (node: SchemaNode, orNull: (tests: SchemaNode) => SchemaNode): void => {
  const { nullable } = node;
  if (hasRefusedNullable(node)) delete node.nullable;
  if (nullable !== true) return;

  if (node.const !== undefined && !node.enum) {
    node.enum = [take(node, "const").const];
    renameMessage(node, "const", "enum");
  }
  if (Array.isArray(node.enum) && !node.enum.includes(null)) node.enum = [...node.enum, null];

  if (hasAny(node, strictKeywords())) {
    addKeywords(node, orNull(takeWithCompanions(node, [...strictKeywords(), "anyOf"])));
  } else if (Array.isArray(node.anyOf) && !node.anyOf.some(isNull)) {
    node.anyOf.push({ const: null });
  }
};

const nullOr = (tests: SchemaNode): SchemaNode => ({ anyOf: [tests, { enum: [null] }] });

/** Says in `type` what is left of `nullable` once it is spread. */
export const moveNullIntoType = (node: SchemaNode): void => {
  if (take(node, "nullable").nullable === true) node.type = unique([...listOf(node.type), "null"]);
};

/** The rule for a reader that knows no `nullable`. */
export const nullableAsType = (node: SchemaNode): void => {
  spreadNullable(node, nullOr);
  moveNullIntoType(node);
};

/** The rule for a validator. Ajv fills defaults under `else`, and none under `anyOf`. */
export const nullableForValidators = (node: SchemaNode, { draft }: SchemaPlace): void =>
  spreadNullable(node, (tests) =>
    draft < 7 ? nullOr(tests) : { if: { const: null }, then: { const: null }, else: tests },
  );
