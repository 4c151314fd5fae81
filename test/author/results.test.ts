import { expect, test } from "vitest";
import { compile } from "../support/compiler.js";

const schema = `{ type: "object", properties: { size: { enum: ["S", "L"] } }, required: ["size"] }`;
const calls = [
  "asConst",
  "defineSchema",
  "defineSchema<{ unit: string }>()",
  `defineSchemaFor<{ size: "S" | "L" }>()`,
];

// Before TypeScript 5.3, a `const` type parameter always infers readonly arrays.
test.each(["5.9", "6.0", "7.1"])(
  "results fit a type with plain arrays on TypeScript %s",
  (version) => {
    const files = calls.map((call, index) => [
      `${index}.ts`,
      `import { expectTypeOf } from "expect-type";
    import { asConst, defineSchema, defineSchemaFor } from "typeof-schema";
    declare function register(input: { type: "object"; properties?: Record<string, { enum?: string[] }>; required?: string[] }): void;
    const named = ${call}(${schema});
    expectTypeOf(named.required).toEqualTypeOf<["size"]>();
    register(named);
    register(${call}(${schema}));`,
    ]);
    expect(compile(Object.fromEntries(files), version).errors).toEqual([]);
  },
);
