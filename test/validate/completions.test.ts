import { describe, expect, test } from "vitest";
import { createEditor } from "../support/editor.js";

const editor = createEditor();
const head = `import * as api from "typeof-schema";
declare const compiler: api.$Compiler;
declare const validator: api.$Validator;
`;

const calls: Record<string, (schema: string) => string> = {
  "a validator's guard": (schema) => `api.wrapValidatorAsTypeGuard(validator)(${schema}, 1);`,
  "a compiler's guard": (schema) => `api.wrapCompilerAsTypeGuard(compiler)(${schema});`,
  "a parser": (schema) => `api.wrapCompilerAsParser(compiler)(${schema});`,
};

const depths: Record<string, (schema: string) => string> = {
  "the root": (schema) => schema,
  "a property": (schema) => `{ type: "object", properties: { inner: ${schema} } }`,
  "ten arrays down": (schema) => `${`{ items: `.repeat(10)}${schema}${" }".repeat(10)}`,
};

describe.each(Object.entries(calls))("%s", (_name, call) => {
  test.each(Object.entries(depths))("completes keywords, types and formats at %s", (_, nest) => {
    const complete = (schema: string) => editor.completions(head + call(nest(schema)));
    expect(complete(`{ type: "string", ‸ }`)).toEqual(
      expect.arrayContaining(["minLength", "$ref", "nullable"]),
    );
    expect(complete(`{ type: "string", minL‸ }`)).toContain("minLength");
    expect(complete(`{ type: "‸" }`)).toEqual(expect.arrayContaining(["integer", "map"]));
    expect(complete(`{ type: "string", format: "‸" }`)).toContain("date-time");
  });
});
