import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import { compileWithAjv } from "../support/validators.js";

export const TARGETS = ["draft-07", "draft-2020-12", "openapi-3.0"] as const;
export type Target = (typeof TARGETS)[number];

const self = { $ref: "#" };
const list = { type: "array", items: self, minItems: 1 };
const named = { type: "object", additionalProperties: self };
const allowing = (keywords: string) =>
  Object.fromEntries(keywords.split(" ").map((one) => [one, true]));

/** The Schema Object of OpenAPI 3.0, with `definitions` for references to lead to. */
const openApiSchema = {
  type: "object",
  if: { required: ["$ref"] },
  then: { maxProperties: 1 },
  properties: {
    ...allowing(
      "$ref title description format default example deprecated readOnly writeOnly discriminator",
    ),
    ...allowing("minimum maximum multipleOf minLength maxLength pattern"),
    ...allowing("minItems maxItems uniqueItems minProperties maxProperties"),
    type: { enum: ["string", "number", "integer", "boolean", "object", "array"] },
    nullable: { type: "boolean" },
    exclusiveMinimum: { type: "boolean" },
    exclusiveMaximum: { type: "boolean" },
    enum: { type: "array", minItems: 1 },
    required: { type: "array", minItems: 1 },
    allOf: list,
    anyOf: list,
    oneOf: list,
    not: self,
    items: self,
    properties: named,
    definitions: named,
    additionalProperties: { anyOf: [{ type: "boolean" }, self] },
  },
  additionalProperties: false,
  dependencies: {
    nullable: ["type"],
    exclusiveMinimum: ["minimum"],
    exclusiveMaximum: ["maximum"],
  },
  not: { properties: { type: { const: "array" }, items: false }, required: ["type"] },
};

const ajv07 = new Ajv({ strict: false });
const ajv2020 = new Ajv2020();
const metaSchemas = {
  "draft-07": ajv07.getSchema("http://json-schema.org/draft-07/schema"),
  "draft-2020-12": ajv2020.getSchema("https://json-schema.org/draft/2020-12/schema"),
  "openapi-3.0": ajv07.compile(openApiSchema),
};

/** Keywords that the target's meta-schema lets by, though a reader would not apply them. */
const foreign = {
  "draft-07":
    /"(nullable|prefixItems|unevaluated\w+|dependent(Required|Schemas)|m..Contains|\$anchor|\$dynamic\w+)":/,
  "draft-2020-12": /"(nullable|additionalItems|dependencies|\$recursive\w+)":/,
  "openapi-3.0": /"\$ref":"[^#]/,
};

/** Ajv reads OpenAPI 3.0, apart from its boolean `exclusiveMinimum` and `exclusiveMaximum`. */
function withNumericBounds(schema: object): object {
  return JSON.parse(JSON.stringify(schema), (_, node) => {
    if (node?.exclusiveMinimum === true) node.exclusiveMinimum = node.minimum;
    if (node?.exclusiveMaximum === true) node.exclusiveMaximum = node.maximum;
    return node;
  });
}

/** Ajv's function for a translation. Throws unless that is written wholly in the target dialect. */
export function compileTarget(schema: object, target: Target): (data: unknown) => boolean {
  const text = JSON.stringify(schema);
  if (!metaSchemas[target]?.(schema) || foreign[target].test(text)) {
    throw new Error(`Not ${target}: ${text} ${JSON.stringify(metaSchemas[target]?.errors)}`);
  }
  return compileWithAjv(
    withNumericBounds(schema),
    target === "draft-2020-12" ? "2020-12" : "draft-07",
  );
}
