import fc from "fast-check";
import { expect, inject, test } from "vitest";
import { schema, soundOptions, valuePool, type Draft } from "../support/arbitraries.js";
import { literal, versions, type Version } from "../support/compiler.js";
import { judge, writerFor } from "../support/judge.js";
import { shrink } from "../support/shrink.js";
import { compileWithAjv, drafts, otherValidatorRefuses } from "../support/validators.js";

/** Schemas with some values that Ajv accepts and some that it refuses. */
function sample(draft: Draft, seed: number, write: (data: unknown) => string) {
  const pool = valuePool(seed);
  return fc.sample(schema(draft), { seed, numRuns: 250 }).flatMap((candidate, index) => {
    try {
      const validate = compileWithAjv(candidate, draft);
      const rotated = [...pool.slice(index), ...pool.slice(0, index)];
      const valid = rotated.filter((data) => validate(data)).slice(0, 25);
      const invalid = rotated.filter((data) => !validate(data)).slice(0, 4);
      return [
        {
          schema: candidate,
          options: soundOptions[index % soundOptions.length],
          valid,
          invalid,
          values: [...valid, ...invalid],
          write,
        },
      ];
    } catch {
      // Ajv refuses a few of the schemas, and never finishes a cycle of bare references.
      return [];
    }
  });
}

/** The smallest schema and value that still show the fault. */
function minimal(
  found: { schema: object; value: unknown },
  options: string,
  draft: Draft,
  version: Version,
) {
  const isValid = ({ schema, value }: typeof found) => {
    try {
      return compileWithAjv(schema, draft)(value) && !otherValidatorRefuses(schema, draft, value);
    } catch {
      return false;
    }
  };
  return shrink(found, (candidates) => {
    const usable = candidates.filter((one) => one.value !== undefined && isValid(one));
    if (usable.length === 0) return [];
    const verdicts = judge(
      usable.map(({ schema, value }) => ({
        schema,
        options,
        values: [value],
        write: writerFor(version),
      })),
      version,
    );
    return candidates.map((one) => verdicts[usable.indexOf(one)]?.accepted[0] === false);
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
  "what Ajv accepts compiles: seed $seed, $draft, TypeScript $version",
  ({ seed, draft, version }) => {
    const trials = sample(draft, seed, writerFor(version));
    const verdicts = judge(trials, version);

    const broken = verdicts.findIndex((verdict) => verdict.broken);
    expect(verdicts[broken]?.broken, literal(trials[broken]?.schema ?? null)).toBeUndefined();

    const faults = trials.flatMap((trial, index) => {
      const { accepted } = verdicts[index];
      const refused = trial.valid.findIndex(
        (data, position) =>
          !accepted[position] && !otherValidatorRefuses(trial.schema, draft, data),
      );
      if (refused < 0) return [];
      const found = { schema: trial.schema, value: trial.valid[refused] };
      return [`${literal(minimal(found, trial.options, draft, version))} { ${trial.options} }`];
    });
    expect(faults.join("\n")).toBe("");

    // The run means something only if it has valid data, and types that refuse invalid data.
    const invalid = trials.flatMap((trial, index) =>
      verdicts[index].accepted.slice(trial.valid.length),
    );
    expect(trials.length).toBeGreaterThan(180);
    expect(trials.filter((trial) => trial.valid.length >= 5).length).toBeGreaterThan(
      trials.length / 2,
    );
    expect(invalid.length).toBeGreaterThan(500);
    expect(invalid.filter((accepted) => !accepted).length).toBeGreaterThan(invalid.length / 2);
  },
);
