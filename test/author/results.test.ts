import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { compile, root, versions } from "../support/compiler.js";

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

test.each(versions.filter((version) => version !== "5.0"))(
  "what the manual shows for `isolatedDeclarations` compiles with it on TypeScript %s",
  (version) => {
    const page = fs.readFileSync(path.join(root, "docs/authoring.md"), "utf8");
    const [, shown] = /## `isolatedDeclarations`.*?```ts\n(.*?)```/s.exec(page);
    const files = {
      "shown.ts": shown,
      "mistake.ts": shown.replace(`["name"]`, `["nmae"]`),
      "call.ts": shown.replace(/= (\{.*\}) as const/s, "= defineSchema($1)"),
      "satisfies.ts": shown.replace("as const", "as const satisfies object"),
    };
    const options = { isolatedDeclarations: true, declaration: true, noEmit: false };
    const refused = Object.entries(files).filter(
      ([name, text]) => compile({ [name]: text }, version, options).errors.length > 0,
    );
    expect(refused.map(([name]) => name)).toEqual(["mistake.ts", "call.ts", "satisfies.ts"]);
  },
);
