import { Validator, type Schema } from "@cfworker/json-schema";
import { Ajv } from "ajv";
import { Ajv2019 } from "ajv/dist/2019.js";
import { Ajv2020 } from "ajv/dist/2020.js";
import type { Draft } from "./arbitraries.js";

const options = {
  strict: false,
  ownProperties: true,
  validateSchema: false,
  meta: false,
  logger: false,
} as const;
const classes = { "draft-07": Ajv, "2019-09": Ajv2019, "2020-12": Ajv2020 };

export const drafts = Object.keys(classes) as Draft[];

export function compileWithAjv(schema: object, draft: Draft): (data: unknown) => boolean {
  return new classes[draft](options).compile(schema);
}

/**
 * A second opinion. Ajv lets some invalid data through: an empty array past `contains` beside a
 * tuple, an object past `required: [""]`, and keys that only a failed subschema evaluated.
 */
export function otherValidatorRefuses(schema: object, draft: Draft, data: unknown): boolean {
  // This one has no `nullable`, and takes inherited members for properties.
  const standard = JSON.parse(JSON.stringify(schema), (_, node) =>
    node?.nullable === true ? { ...node, type: [node.type, "null"].flat() } : node,
  ) as Schema;
  const bare: unknown = JSON.parse(JSON.stringify(data), (_, node) =>
    node && typeof node === "object" && !Array.isArray(node) ?
      Object.setPrototypeOf(node, null)
    : node,
  );
  // With no `$schema`, the keywords beside a `$ref` apply.
  const dialect =
    draft !== "draft-07" ? draft
    : "$schema" in schema ? "7"
    : "2019-09";
  try {
    return !new Validator(standard, dialect, false).validate(bare).valid;
  } catch {
    return false;
  }
}
