// Both guards and a parser over Ajv's default dialect, draft 7.
import { Ajv } from "ajv";
import {
  toJSONSchema,
  wrapCompilerAsParser,
  wrapCompilerAsTypeGuard,
  wrapValidatorAsTypeGuard,
} from "typeof-schema";

const ajv = new Ajv({ useDefaults: true });
const matches = wrapValidatorAsTypeGuard((schema, data) => ajv.validate(schema, data));
const makeGuard = wrapCompilerAsTypeGuard((schema) => ajv.compile(schema));
const makeParser = wrapCompilerAsParser((schema) => ajv.compile(schema));

const columnSchema = {
  type: "object",
  properties: {
    title: { type: "string" },
    width: { union: ["auto", { type: "number" }], default: "auto" },
  },
  required: ["title"],
} as const;

const input: unknown = JSON.parse('{ "title": "Price", "width": 12 }');

// The guards hand a schema over as it is, so `union` has to be rewritten for them.
if (matches(toJSONSchema(columnSchema), input)) console.log("validator:", input.title);
const isColumn = makeGuard(toJSONSchema(columnSchema));
if (isColumn(input))
  console.log("guard:", input.width, isColumn({ title: "Price", width: "wide" }));

const column = makeParser(columnSchema);
console.log("parse:", column.parse({ title: "Name" }).width);
const result = column.safeParse({ title: 7 });
if (!result.success) console.log("issues:", JSON.stringify(result.issues));
