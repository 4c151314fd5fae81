import fc from "fast-check";
import { expect, inject, test } from "vitest";
import { schema, soundOptions, valuePool, type Draft } from "../support/arbitraries.js";
import { literal, versions, type Version } from "../support/compiler.js";
import { judge, writerFor } from "../support/judge.js";
import { compileWithAjv, drafts, otherValidatorRefuses } from "../support/validators.js";
import { weaken } from "../support/weakening.js";

/** Weakened schemas, with values that some variant accepts and values that none does. */
function sample(draft: Draft, seed: number, version: Version) {
  const pool = valuePool(seed);
  const schemas = fc.sample(schema(draft), { seed, numRuns: 300 });
  return weaken(schemas, seed).flatMap(({ form, type, variants }, index) => {
    try {
      const validators = variants.map((variant) => compileWithAjv(variant, draft));
      const rotated = [...pool.slice(index), ...pool.slice(0, index)];
      const isValidInAll = (data: unknown) => validators.every((validate) => validate(data));
      // A value that only some of the variants accept is the one that a misreading refuses.
      const valid = variants.flatMap((variant, position) => {
        const accepted = rotated.filter((data) => validators[position](data));
        const telling = accepted.filter((data) => !isValidInAll(data));
        return [...telling.slice(0, 10), ...accepted.slice(0, 5)].map((data) => ({
          variant,
          data,
        }));
      });
      const invalid = rotated
        .filter((data) => !validators.some((validate) => validate(data)))
        .slice(0, 4);
      return [
        {
          form,
          type,
          schema: variants[0],
          options: soundOptions[index % soundOptions.length],
          valid,
          isTelling: valid.some(({ data }) => !isValidInAll(data)),
          values: [...valid.map(({ data }) => data), ...invalid],
          write: writerFor(version),
        },
      ];
    } catch {
      // Ajv refuses a few of the schemas, and never finishes a cycle of bare references.
      return [];
    }
  });
}

const { firstSeed, rounds } = inject("soundness");

test.each(
  Array.from({ length: rounds }, (_, round) => ({
    seed: firstSeed + round,
    draft: drafts[round % drafts.length],
    version: versions[round % versions.length],
  })),
)(
  "what any variant of a weak schema accepts compiles: seed $seed, $draft, TypeScript $version",
  ({ seed, draft, version }) => {
    const trials = sample(draft, seed, version);
    const verdicts = judge(trials, version);

    const faults = trials.flatMap(({ type, options, valid }, index) => {
      const { broken, accepted } = verdicts[index];
      const refused = valid.find(
        ({ variant, data }, position) =>
          !accepted[position] && !otherValidatorRefuses(variant, draft, data),
      );
      const fault = broken ?? (refused && `refuses ${literal(refused.data)}`);
      return fault ? [`${fault}: ${type} { ${options} }`] : [];
    });
    expect(faults.join("\n")).toBe("");

    // The run means something only if the variants differ, and the types still refuse invalid data.
    const invalid = trials.flatMap(({ valid }, index) =>
      verdicts[index].accepted.slice(valid.length),
    );
    expect(new Set(trials.map(({ form }) => form)).size).toBe(7);
    expect(trials.filter(({ isTelling }) => isTelling).length).toBeGreaterThan(40);
    expect(invalid.length).toBeGreaterThan(400);
    expect(invalid.filter((accepted) => !accepted).length).toBeGreaterThan(invalid.length / 2);
  },
);
