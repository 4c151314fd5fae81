import { isDeepStrictEqual } from "node:util";
import { Validator, type Schema } from "@cfworker/json-schema";
import { Ajv } from "ajv";
import fc from "fast-check";
import { expect, inject, test } from "vitest";
import { inDialect } from "../../src/rewrite/dialect.js";
import { isObject, type JSONObject } from "../../src/rewrite/json.js";
import { toJSONSchema } from "../../src/rewrite/to-json-schema.js";
import type { JSONSchema } from "../../src/schema/json-schema.js";
import { type Draft, schema, value } from "../support/arbitraries.js";
import { compileWithAjv, drafts } from "../support/validators.js";
import { compileTarget, TARGETS } from "./targets.js";

const { firstSeed, rounds } = inject("soundness");
const seeds = Array.from({ length: Math.min(rounds, 30) }, (_, round) => ({
  seed: firstSeed + round,
  draft: drafts[round % drafts.length],
}));

/** Draft 7's meta-schema refuses an `enum` that lists one object twice, with its keys in two orders. */
const withoutRepeats = (key: string, node: unknown) =>
  key === "enum" && Array.isArray(node) ?
    node.filter((one, index) => node.findIndex((other) => isDeepStrictEqual(one, other)) === index)
  : node;

/** Distinct samples, without the two names that trip Ajv's `required` and its comparison of objects. */
function sample<Value>(arbitrary: fc.Arbitrary<Value>, seed: number, numRuns: number): Value[] {
  const texts = fc.sample(arbitrary, { seed, numRuns }).map((one) => JSON.stringify(one));
  return [...new Set(texts)].map((text) =>
    JSON.parse(text.replaceAll('"toString"', '"d"').replaceAll('""', '"e"'), withoutRepeats),
  );
}

/** What `nullable` means, in the plainest way: `null`, or whatever the rest accepts. */
function withoutNullable(source: object): object {
  return JSON.parse(JSON.stringify(source), (_, node) => {
    if (node?.nullable !== true) return node;
    const { $schema, $id, $anchor, $defs, ...rest } = node;
    delete rest.nullable;
    return JSON.parse(
      JSON.stringify({ $schema, $id, $anchor, $defs, anyOf: [{ type: "null" }, rest] }),
    );
  });
}

/** Whether a schema applies itself to the same value again, for which JSON Schema gives no verdict. */
function isEndless(root: JSONObject): boolean {
  const { one, "t/w o": two } = (root.$defs ?? {}) as JSONObject;
  const targets: JSONObject = { "#": root, "#/$defs/one": one, "#/$defs/t~1w%20o": two };
  const returns = (node: unknown, trail: unknown[]): boolean =>
    isObject(node) &&
    (trail.includes(node) ||
      [
        targets[String(node.$ref)],
        ...[node.allOf, node.anyOf, node.oneOf, node.not, node.if, node.then, node.else].flat(),
        ...[node.dependencies, node.dependentSchemas].flatMap((group) =>
          Object.values(group ?? {}),
        ),
      ].some((next) => returns(next, [...trail, node])));
  return Object.values(targets).some((start) => returns(start, []));
}

/** Random schemas with Ajv's verdicts, less the few that it refuses. */
function judged(schemas: object[], draft: Draft, values: unknown[]) {
  return schemas.flatMap((source) => {
    if (isEndless(source as JSONObject)) return [];
    try {
      const validate = compileWithAjv(withoutNullable(source), draft);
      return [{ source, verdicts: values.map((data) => validate(data)) }];
    } catch {
      return [];
    }
  });
}

/**
 * Ajv misjudges `unevaluated*`, and `contains` beside a tuple. Where a schema has one of these,
 * another validator settles a difference between the two sides.
 */
function secondOpinion(source: object, data: unknown): boolean | undefined {
  if (!/"unevaluated|"contains"/.test(JSON.stringify(source))) return undefined;
  return otherVerdict(source, data);
}

function otherVerdict(source: object, data: unknown): boolean {
  const standard = withoutNullable(source) as Schema;
  // This one takes inherited members for properties.
  const bare: unknown = JSON.parse(JSON.stringify(data), (_, node) =>
    node && typeof node === "object" && !Array.isArray(node) ?
      Object.setPrototypeOf(node, null)
    : node,
  );
  return new Validator(standard, "2020-12", false).validate(bare).valid;
}

/** Ajv for 2020-12 can crash as it records the keys that a pattern evaluated. The other one then judges. */
function verdictDespiteCrash(validate: (data: unknown) => boolean, result: object, data: unknown) {
  try {
    return validate(data);
  } catch (error) {
    if (!/Cannot set properties of undefined/.test(String(error))) throw error;
    return otherVerdict(result, data);
  }
}

test.each(seeds)("a translation accepts the same data: seed $seed, $draft", ({ seed, draft }) => {
  const values = sample(value(3), seed, 250);
  const trials = judged(sample(schema(draft), seed, 60), draft, values);
  const faults: string[] = [];
  const translated = { "draft-07": 0, "draft-2020-12": 0, "openapi-3.0": 0 };

  for (const { source, verdicts } of trials) {
    for (const target of TARGETS) {
      let result;
      try {
        result = inDialect(source as JSONSchema, target);
      } catch (error) {
        expect(String(error)).toMatch(
          target === "openapi-3.0" ?
            /unsupported (minContains|tuple|patternProperties|propertyNames) at/
          : /draft-07: unsupported minContains at/,
        );
        continue;
      }
      translated[target]++;
      const validate = compileTarget(result, target);
      const differing = values.filter((data, index) => {
        const verdict = verdictDespiteCrash(validate, result, data);
        if (verdict === verdicts[index]) return false;
        const second = secondOpinion(source, data);
        return (
          second === undefined || (second !== verdict && second !== secondOpinion(result, data))
        );
      });
      if (differing.length)
        faults.push(JSON.stringify({ target, source, result, data: differing[0] }));
    }
  }
  expect(faults.join("\n\n")).toBe("");

  // The run means something only if most schemas are translated, and tell values apart.
  expect(Math.min(...Object.values(translated))).toBeGreaterThan(15);
  expect(trials.filter(({ verdicts }) => new Set(verdicts).size === 2).length).toBeGreaterThan(25);
});

/** `source` with a default on properties that Ajv fills whenever it meets their object. */
function withDefaults(source: object, defaults: unknown[]): object {
  const bare = JSON.parse(JSON.stringify(source), (key, node) =>
    key === "default" ? undefined : node,
  );
  const [a, b, c] = defaults.map((value) => ({ default: value }));
  const { $schema, $defs, allOf = [], properties, ...rest } = bare;
  return {
    ...rest,
    $defs,
    properties: { ...properties, a: { allOf: [properties?.a ?? true], ...a } },
    allOf: [...allOf, { properties: { b, c: { properties: { a: c } } } }],
    ...($schema && !rest.$ref && { $schema }),
  };
}

test.each(seeds)("filled data is judged as it comes out: seed $seed", ({ seed }) => {
  const values = sample(value(3), seed, 250);
  const schemas = sample(
    fc.tuple(schema("draft-07"), fc.array(value(0), { minLength: 3, maxLength: 3 })),
    seed,
    60,
  )
    .map(([source, defaults]) => withDefaults(source, defaults))
    // In a recursive schema, a failed branch fills defaults too.
    .filter((source) => !JSON.stringify(source).includes('"$ref":"#"'));
  let rewritten = 0;

  for (const { source, verdicts } of judged(schemas, "draft-07", values)) {
    const result = toJSONSchema(source as JSONSchema) as object;
    if (result !== source) rewritten++;
    const original = compileWithAjv(withoutNullable(source), "draft-07");
    const plain = compileWithAjv(result, "draft-07");
    const options = { strict: false, meta: false, validateSchema: false, ownProperties: true };
    const filling = new Ajv({ ...options, useDefaults: true }).compile(result);
    const faults = values.filter((data, index) => {
      const filled = structuredClone(data);
      return plain(data) !== verdicts[index] || (filling(filled) && !original(filled));
    });
    expect(faults, JSON.stringify(source)).toEqual([]);
  }
  expect(rewritten).toBeGreaterThan(10);
});
