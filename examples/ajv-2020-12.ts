// A guard and a parser over Ajv's class for 2020-12, which has `prefixItems` and `unevaluated*`.
import { Ajv2020 } from "ajv/dist/2020.js";
import { wrapCompilerAsParser, wrapCompilerAsTypeGuard } from "typeof-schema";

const ajv = new Ajv2020();
const makeGuard = wrapCompilerAsTypeGuard((schema) => ajv.compile(schema));
const makeParser = wrapCompilerAsParser((schema) => ajv.compile(schema));

const markerSchema = {
  $schema: "https://json-schema.org/draft/2020-12/schema",
  type: "object",
  properties: {
    at: {
      type: "array",
      prefixItems: [{ type: "number" }, { type: "number" }],
      items: false,
      minItems: 2,
    },
  },
  required: ["at"],
  unevaluatedProperties: false,
} as const;

const input: unknown = JSON.parse('{ "at": [51.5, -0.12] }');

const isMarker = makeGuard(markerSchema);
if (isMarker(input)) console.log("guard:", input.at[0].toFixed(2), isMarker({ at: [51.5] }));

const marker = makeParser(markerSchema);
console.log("parse:", marker.parse(input).at[1].toFixed(1));
const result = marker.safeParse({ at: [0, 0], colour: "red" });
if (!result.success) console.log("issues:", JSON.stringify(result.issues));
