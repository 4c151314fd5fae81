import type { SchemaNode } from "../node.js";

const ANNOTATIONS = [
  "$schema",
  "$comment",
  "$defs",
  "definitions",
  "title",
  "description",
  "default",
  "example",
  "examples",
  "deprecated",
  "readOnly",
  "writeOnly",
];

/** The keywords of `node` that may refuse a value or change where a reference leads. */
export const activeKeywords = (node: SchemaNode): string[] =>
  Object.keys(node).filter(
    (keyword) => !ANNOTATIONS.includes(keyword) && !keyword.startsWith("x-"),
  );
