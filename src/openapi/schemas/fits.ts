import { allowsType, isObject, type JSONObject, listOf, typeNameOf } from "../../rewrite/json.js";
import {
  listedBy,
  nodesIn,
  propertyOf,
  type SchemaNode,
  schemasOfProperty,
} from "../../rewrite/node.js";
import { matchesPattern } from "../../rewrite/patterns.js";

/** The outline of each format: enough to tell a value from a placeholder such as `""` or `"now"`. */
const OUTLINES: Record<string, RegExp> = {
  date: /^\d{4}-(0[1-9]|1[0-2])-(?!00)[0-3]\d$/,
  time: /^\d\d:\d\d:[\d.]+(z|[+-][\d:]+)$/i,
  "date-time": /^\d{4}-(0[1-9]|1[0-2])-(?!00)[0-3]\d[t ]\d\d:\d\d:[\d.]+(z|[+-][\d:]+)$/i,
  duration: /^P\w+$/,
  email: /^\S+@\S+\.\S+$/,
  hostname: /^[a-z\d][a-z\d.-]*$/i,
  ipv4: /^\d+(\.\d+){3}$/,
  ipv6: /^[\da-f.]*:[\da-f.:]+$/i,
  uri: /^[a-z][\w+.-]*:\S+$/i,
  url: /^(https?|ftp):\/\/\S+\.\S+$/i,
  uuid: /^(urn:uuid:)?[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i,
};

/** A comparison with a bound that is absent is false. */
const isWithin = (size: number, least: unknown, most: unknown): boolean =>
  !(size < Number(least) || size > Number(most));

const fitsNumber = (node: SchemaNode, value: number): boolean => {
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = node;
  const open = (exclusive: unknown, bound: unknown): number =>
    Number(
      typeof exclusive === "boolean" ?
        exclusive ? bound
        : NaN
      : exclusive,
    );
  return (
    isWithin(value, minimum, maximum) &&
    !(value <= open(exclusiveMinimum, minimum) || value >= open(exclusiveMaximum, maximum)) &&
    (!multipleOf || Number.isInteger(value / Number(multipleOf))) &&
    (node.format !== "int32" || value === (value | 0))
  );
};

const fitsString = ({ minLength, maxLength, pattern, format }: SchemaNode, text: string): boolean =>
  isWithin([...text].length, minLength, maxLength) &&
  (!pattern || matchesPattern(`${pattern}`, text)) &&
  (OUTLINES[`${format}`]?.test(text) ?? true);

const fitsArray = (node: SchemaNode, list: unknown[]): boolean => {
  const tuple = node.prefixItems ?? (Array.isArray(node.items) ? node.items : []);
  const rest = Array.isArray(node.items) ? node.additionalItems : node.items;
  return (
    isWithin(list.length, node.minItems, node.maxItems) &&
    (!node.uniqueItems || new Set(list.map((item) => JSON.stringify(item))).size === list.length) &&
    (!node.contains || list.some((item) => fitsAll(node.contains, item))) &&
    list.every((item, index) => fitsAll(tuple[index] ?? rest, item))
  );
};

const fitsObject = (node: SchemaNode, object: JSONObject): boolean =>
  isWithin(Object.keys(object).length, node.minProperties, node.maxProperties) &&
  listOf(node.required).every(
    (name) => name in object || propertyOf(node, name)?.default !== undefined,
  ) &&
  Object.entries(object).every(([name, value]) => fitsAll(schemasOfProperty(node, name), value));

const fits = (node: SchemaNode, value: unknown): boolean =>
  (value === null && node.nullable === true) ||
  ((!node.type || allowsType(listOf(node.type), typeNameOf(value))) &&
    (listedBy(node)?.some((one) => JSON.stringify(one) === JSON.stringify(value)) ?? true) &&
    (typeof value === "number" ? fitsNumber(node, value)
    : typeof value === "string" ? fitsString(node, value)
    : Array.isArray(value) ? fitsArray(node, value)
    : !isObject(value) || fitsObject(node, value)) &&
    fitsAll([node.$ref?.target, ...listOf(node.allOf)], value) &&
    [node.anyOf, node.oneOf].every((union) => union?.some((one) => fits(one, value)) ?? true) &&
    !(node.not && fits(node.not, value)) &&
    (!node.if || fitsAll(fits(node.if, value) ? node.then : node.else, value)));

/** Whether a default fits each of `schemas`. No validator is at hand when a schema is made. */
export const fitsAll = (schemas: unknown, value: unknown): boolean =>
  nodesIn(schemas).every((node) => fits(node, value));

/** Ajv divides in binary, and so finds that `19.99` is no multiple of `0.01`. */
export const hasInexactStep = ({ multipleOf }: SchemaNode): boolean =>
  typeof multipleOf === "number" && !Number.isInteger(multipleOf * 1024);
