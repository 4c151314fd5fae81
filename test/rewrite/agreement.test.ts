import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Ajv } from "ajv";
import fc from "fast-check";
import ts from "typescript";
import { expect, it, onTestFinished } from "vitest";
import type { JSONSchema } from "../../src/schema/json-schema.js";
import { toJSONSchema } from "../../src/validate/index.js";

// Only schemas that a type can describe exactly, so that the verdicts must agree both ways. Where
// a map limits its keys, the type refuses another key only in a literal, so samples are literals.
const KEYS = ["a", "b", "union"];
const literal = fc.constantFrom("x", "y", 0, 1, null);
const someKeys = fc.subarray(KEYS, { minLength: 1 });

const keys: fc.Arbitrary<JSONSchema> = fc.oneof(
  fc.constant({ type: "string" } as const),
  someKeys.map((names) => ({ enum: names })),
  someKeys.map((names) => ({ union: names })),
  someKeys.map((names) => ({ anyOf: names.map((name) => ({ const: name })) })),
);

const primitive: fc.Arbitrary<JSONSchema> = fc
  .constantFrom("string", "number", "boolean", "null")
  .map((type) => ({ type }));

function container(child: fc.Arbitrary<JSONSchema>): fc.Arbitrary<JSONSchema> {
  return fc.oneof(
    child.map((items) => ({ type: "array", items }) as const),
    fc.record(
      {
        type: fc.constantFrom<"map" | ["map", "null"]>("map", ["map", "null"]),
        keys,
        values: child,
        partial: fc.boolean(),
      },
      { requiredKeys: ["type", "values"] },
    ),
  );
}

function schemaOfDepth(depth: number): fc.Arbitrary<JSONSchema> {
  if (depth === 0) return primitive;
  const nested = container(schemaOfDepth(depth - 1));
  // One container a union, because the compiler pools the keys of a union's object types.
  const members = fc
    .tuple(fc.array(fc.oneof(literal, primitive), { maxLength: 2 }), fc.oneof(literal, nested))
    .map(([leading, last]) => [...leading, last]);
  const union = fc.record({ union: members, nullable: fc.boolean() }, { requiredKeys: ["union"] });
  return fc.oneof(nested, union);
}

function dataOfDepth(depth: number): fc.Arbitrary<unknown> {
  const leaf = fc.oneof(literal, fc.boolean());
  if (depth === 0) return leaf;
  const child = dataOfDepth(depth - 1);
  return fc.oneof(
    leaf,
    fc.array(child, { maxLength: 2 }),
    fc.dictionary(fc.constantFrom(...KEYS), child),
  );
}

/** The indices of the lines that the compiler refuses. */
function refusedLines(lines: string[]): Set<number> {
  const folder = mkdtempSync(join(tmpdir(), "typeof-schema-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "samples.ts");
  const entry = fileURLToPath(new URL("../../src/infer/from-schema.js", import.meta.url));
  writeFileSync(
    file,
    [...lines, `import type { FromSchema } from ${JSON.stringify(entry)};`].join("\n"),
  );
  const program = ts.createProgram([file], { strict: true, types: [], lib: ["lib.es2022.d.ts"] });
  return new Set(
    program
      .getSemanticDiagnostics(program.getSourceFile(file))
      .map(({ file, start = 0 }) => file?.getLineAndCharacterOfPosition(start).line ?? -1),
  );
}

it("Ajv on the rewritten schema accepts exactly the data that the type accepts", () => {
  const ajv = new Ajv();
  const pool = fc.sample(dataOfDepth(2), { seed: 1, numRuns: 2000 });
  const texts = [...new Set(pool.map((data) => JSON.stringify(data)))];
  const schemas = fc.sample(schemaOfDepth(2), { seed: 2, numRuns: 150 });

  const samples = schemas.flatMap((schema, index) => {
    const validate = ajv.compile(toJSONSchema(schema));
    const start = (index * 7) % texts.length;
    const judged = [...texts.slice(start), ...texts.slice(0, start)].map((text) => ({
      schema,
      code: `(${text}) satisfies Type${index};`,
      valid: validate(JSON.parse(text)),
      // Short invalid samples are the likeliest to be wrong in one place only.
      short: text.length < 24,
    }));
    return [
      ...judged.filter(({ valid }) => valid).slice(0, 8),
      ...judged.filter(({ valid, short }) => !valid && short).slice(0, 12),
    ];
  });

  const refused = refusedLines([
    ...samples.map(({ code }) => code),
    ...schemas.map((schema, index) => `type Type${index} = FromSchema<${JSON.stringify(schema)}>;`),
  ]);
  expect([...refused].filter((line) => !samples[line])).toEqual([]);
  expect(samples.filter(({ valid }, line) => valid === refused.has(line))).toEqual([]);
  expect(samples.length - refused.size).toBeGreaterThan(500);
  expect(refused.size).toBeGreaterThan(500);
});
