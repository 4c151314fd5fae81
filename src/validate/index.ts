export { wrapCompilerAsTypeGuard, wrapValidatorAsTypeGuard } from "./guards.js";
export type { $Compiler, $Validator, Compiler, Validator } from "./guards.js";
export type { ValidationIssue } from "./issues.js";
export { wrapCompilerAsParser } from "./parser.js";
export type { Parser, ParseResult } from "./parser.js";
export { toJSONSchema } from "../rewrite/to-json-schema.js";
export { ValidationError } from "./validation-error.js";
