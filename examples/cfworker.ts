// A guard and a parser over @cfworker/json-schema, which runs where `eval` is forbidden.
import { type Schema, Validator } from "@cfworker/json-schema";
import { type JSONSchema, wrapCompilerAsParser, wrapCompilerAsTypeGuard } from "typeof-schema";

function compile(schema: JSONSchema) {
  const validator = new Validator(schema as Schema, "2020-12");
  return Object.assign((data: unknown) => validator.validate(data).valid, { validator });
}

const makeGuard = wrapCompilerAsTypeGuard(compile);
const makeParser = wrapCompilerAsParser(compile, ({ validator }, data) =>
  validator.validate(data).errors.map(({ error, instanceLocation }) => ({
    message: error,
    path: decodeURI(instanceLocation),
  })),
);

const scoresSchema = { type: "array", items: { type: "integer" } } as const;
const input: unknown = JSON.parse("[3, 1, 2]");

const isScores = makeGuard(scoresSchema);
if (isScores(input)) console.log("guard:", Math.max(...input), isScores([0.5]));

const scores = makeParser(scoresSchema);
console.log("parse:", Math.min(...scores.parse(input)));
const result = scores.safeParse([3, "one"]);
if (!result.success) console.log("issue:", JSON.stringify(result.issues.at(-1)));
