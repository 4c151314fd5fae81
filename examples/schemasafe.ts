// A guard and a parser over @exodus/schemasafe.
import { type Schema, type ValidationError, validator } from "@exodus/schemasafe";
import { type JSONSchema, wrapCompilerAsParser, wrapCompilerAsTypeGuard } from "typeof-schema";

// schemasafe's declarations ask for JSON, but its functions check any value.
type Validate = { (data: unknown): boolean; errors?: ValidationError[] };

const compile = (schema: JSONSchema) =>
  validator(schema as Schema, { includeErrors: true }) as Validate;

const makeGuard = wrapCompilerAsTypeGuard(compile);
const makeParser = wrapCompilerAsParser(compile, ({ errors }) =>
  errors?.map(({ keywordLocation, instanceLocation }) => ({
    message: `must match ${keywordLocation}`,
    path: instanceLocation,
  })),
);

const scoresSchema = { type: "array", items: { type: "integer" } } as const;
const input: unknown = JSON.parse("[3, 1, 2]");

const isScores = makeGuard(scoresSchema);
if (isScores(input)) console.log("guard:", Math.max(...input), isScores([0.5]));

const scores = makeParser(scoresSchema);
console.log("parse:", Math.min(...scores.parse(input)));
const result = scores.safeParse([3, "one"]);
if (!result.success) console.log("issues:", JSON.stringify(result.issues));
