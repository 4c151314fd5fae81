// Holds a derivation's type, its result and Ajv together. `CORPUS` may name a folder of further
// schemas with their samples, in the format of the JSON Schema Test Suite.
import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, inject, test } from "vitest";
import * as derive from "../../src/derive.js";
import { toJSONSchema } from "../../src/index.js";
import { type Draft, value } from "../support/arbitraries.js";
import { authoredSchema, mapNodes } from "../support/authored.js";
import { compile, literal, type Version, versions } from "../support/compiler.js";
import { writerFor } from "../support/judge.js";
import { compileWithAjv, otherValidatorRefuses } from "../support/validators.js";

interface Subject {
  schema: object;
  draft: Draft;
  samples: unknown[];
  /** A property to derive by. */
  name: string;
}

const isObject = (data) => typeof data === "object" && data !== null && !Array.isArray(data);
const lacking = (data, name) =>
  Object.fromEntries(Object.entries(data).filter(([key]) => key !== name));

/** Each call's further arguments, and the data that it must accept for some that its source does. */
function calls(schema, name: string): [string, unknown[], (data) => unknown[]][] {
  const isDeclared = Object.hasOwn(schema.properties ?? {}, name);
  // A pattern goes on applying to a property that is added.
  const hasPatterns = literal(schema).includes("patternProperties");
  const replacing = { properties: { [name]: { const: 7 } }, required: [name] };
  return [
    ["partial", [], (data) => [data, isDeclared ? lacking(data, name) : data]],
    ["partial", [[name]], (data) => [data, lacking(data, name)]],
    ["omit", [[name]], (data) => [lacking(data, name)]],
    ["pick", [[name]], (data) => (Object.keys(data).join() === name ? [data] : [])],
    ["required", [[name]], (data) => (Object.hasOwn(data, name) ? [data] : [])],
    ["extend", [replacing], (data) => (hasPatterns ? [] : [{ ...data, [name]: 7 }])],
    ["extend", [{ properties: { added: { const: 7 } } }], (data) => [data]],
    ["nullable", [], (data) => [data, null]],
  ];
}

/** The derivations of a subject, with the samples that each must accept and does not. */
function trialsOf({ schema, draft, samples, name }: Subject) {
  const verdictsOf = (one) => {
    const validate = compileWithAjv(toJSONSchema(one), draft);
    return (data) => validate(structuredClone(data));
  };
  let valid;
  try {
    valid = samples.filter(isObject).filter(verdictsOf(schema));
  } catch {
    // Ajv refuses the schema, or overflows the stack on a cycle.
    return [];
  }
  valid = valid.filter((data) => !otherValidatorRefuses(toJSONSchema(schema), draft, data));

  const before = JSON.stringify(schema);
  return calls(schema, name).flatMap(([caller, rest, expected]) => {
    let result;
    try {
      result = derive[caller](schema, ...rest);
    } catch (error) {
      expect(error.message).toMatch(new RegExp(`^${caller}: (cannot|needs|the schema has no)`));
      return [];
    }
    expect(JSON.stringify(schema)).toBe(before);
    const data = valid.slice(0, 12).flatMap(expected);
    const accepts = verdictsOf(result);
    const call = `${caller}(schema${rest.map((one) => `, ${literal(one)}`).join("")})`;
    return { schema, call, result, data, refused: data.filter((one) => !accepts(one)) };
  });
}

const HEAD = `
import type { FromSchema } from "typeof-schema";
import { extend, nullable, omit, partial, pick, required } from "typeof-schema/derive";
type Frozen<T> = 0 extends 1 & T ? "any" : { readonly [K in keyof T]: Frozen<T[K]> };
type Same<A, B> = [Frozen<A>, Frozen<B>] extends [Frozen<B>, Frozen<A>] ? true : false;`.replaceAll(
  "\n",
  " ",
);

/** Each result's type has to be the result, and the type inferred from that has to take its data. */
function faultsOf(subjects: Subject[], version: Version) {
  const trials = subjects.flatMap(trialsOf);
  const files = trials.map(({ schema, call, result, data }, index) => [
    `${index}.ts`,
    [
      `${HEAD} const schema = ${literal(schema)} as const, result = ${literal(result)} as const;`,
      `const derived = ${call};`,
      `export const isSame: Same<typeof derived, typeof result> = true;`,
      `type Data = FromSchema<typeof derived, { keepDefaultedPropertiesOptional: true }>;`,
      ...data
        .slice(0, 4)
        .map((one, at) => `export const data${at}: Data = ${writerFor(version)(one)};`),
    ].join("\n"),
  ]);
  const { errors } = compile(Object.fromEntries(files), version);
  const describe = ({ call, schema }, fault) =>
    `${fault}: ${call} of ${literal(schema).slice(0, 1500)}`;
  const faults = [
    ...trials.flatMap((trial) =>
      trial.refused
        .slice(0, 1)
        .map((data) => describe(trial, `refuses ${literal(data).slice(0, 200)}`)),
    ),
    ...errors.map(({ file, line, code }) =>
      describe(trials[parseInt(file)], `TS${code} on line ${line}`),
    ),
  ];
  return { trials, faults: faults.sort((left, right) => left.length - right.length) };
}

/** Draft 7 ignores what stands beside `$ref`. A derivation applies it, as Ajv does but for `union`. */
const withoutIgnoredUnion = (schema: object, draft: Draft) =>
  mapNodes(schema, ({ union, ...node }) =>
    union && !(draft === "draft-07" && node.$ref) ? { ...node, union } : node,
  ) as object;

const { firstSeed, rounds } = inject("soundness");

/** Most generated schemas have no `type` at their root. */
const asEntity = (schema: object, index: number) =>
  mapNodes(schema, (node, keyword) =>
    keyword || index % 2 ? node : { type: "object", ...node },
  ) as object;

test.each(Array.from({ length: Math.ceil(rounds / 2) }, (_, round) => firstSeed + round))(
  "generated schemas: seed %i",
  (seed) => {
    const draft = seed % 2 ? "draft-07" : "2020-12";
    const samples = fc.sample(value(2), { seed, numRuns: 80 });
    const subjects = fc
      .sample(authoredSchema(draft), { seed, numRuns: 90 })
      .map((schema, index): Subject => ({
        schema: asEntity(withoutIgnoredUnion(schema, draft), index),
        draft,
        samples,
        name: "abc"[index % 3],
      }));
    const { trials, faults } = faultsOf(subjects, versions[(seed * 3) % versions.length]);
    expect(faults.slice(0, 12).join("\n")).toBe("");
    expect(trials.length).toBeGreaterThan(200);
    expect(trials.flatMap(({ data }) => data).length).toBeGreaterThan(1000);
  },
);

const corpus = process.env.CORPUS;

test.runIf(corpus)("the schemas of a corpus", () => {
  const subjects = fs
    .readdirSync(corpus)
    .flatMap((file) => JSON.parse(fs.readFileSync(path.join(corpus, file), "utf8")))
    .map(({ schema, tests }): Subject => {
      const samples = tests.filter(({ valid }) => valid).map(({ data }) => data);
      const names = [
        schema.required ?? [],
        Object.keys(schema.properties ?? samples[0] ?? {}),
      ].flat();
      const draft =
        ["2020-12", "2019-09"].find((one) => schema.$schema?.includes(one)) ?? "draft-07";
      return { schema, draft: draft as Draft, samples, name: names[0] ?? "" };
    });
  const { trials, faults } = faultsOf(subjects, "7.1");
  expect(faults.map((fault) => fault.slice(0, 300)).join("\n")).toBe("");
  expect(trials.length).toBeGreaterThan(subjects.length * 5);
});
