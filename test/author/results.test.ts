import { expect, test } from "vitest";
import { compile, versions } from "../support/compiler.js";

const schema = `{ type: "object", properties: { size: { enum: ["S", "L"] } }, required: ["size"] }`;
const calls = [
  "asConst",
  "defineSchema",
  "defineSchema<{ unit: string }>()",
  `defineSchemaFor<{ size: "S" | "L" }>()`,
];

test.each(versions)("results fit a type with plain arrays on TypeScript %s", (version) => {
  const modifier = version === "5.0" ? "" : "readonly";
  const files = calls.map((call, index) => [
    `${index}.ts`,
    `import { expectTypeOf } from "expect-type";
    import { asConst, defineSchema, defineSchemaFor } from "typeof-schema";
    declare function register(input: { type: "object"; properties?: Record<string, { enum?: string[] }>; required?: string[] }): void;
    const named = ${call}(${schema});
    expectTypeOf(named.required).toEqualTypeOf<["size"]>();
    expectTypeOf(named.properties).toEqualTypeOf<{ ${modifier} size: { ${modifier} enum: ["S", "L"] } }>();
    register(named);
    register(${call}(${schema}));`,
  ]);
  expect(compile(Object.fromEntries(files), version).errors).toEqual([]);
});
