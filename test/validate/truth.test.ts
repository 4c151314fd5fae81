// The converse of soundness: what a validator lets through, filled and converted, has the type.
import fc from "fast-check";
import { expect, inject, test } from "vitest";
import { toJSONSchema } from "../../src/validate/index.js";
import { value } from "../support/arbitraries.js";
import { literal, versions } from "../support/compiler.js";
import { judge, writerFor } from "../support/judge.js";
import { type SetUp, setUps } from "../support/set-ups.js";
import { compileWithAjv, otherValidatorRefuses } from "../support/validators.js";

/** Members of the options of `FromSchema`, which the schemas of a round take in turn. */
const options = [
  "",
  "",
  "arrayBounds: true",
  'extraProperties: "typed"',
  'precise: true; extraProperties: "typed"',
  "precise: true",
];

/** What comes out for each input. Ajv refuses some schemas, and overflows the stack on a cycle. */
async function outcomes(setUp: SetUp, schema: object, inputs: string[]) {
  try {
    const run = await setUp.compile(schema);
    return inputs.map((input) => ({ input, outputs: run(JSON.parse(input)) }));
  } catch {
    return undefined;
  }
}

async function sample(setUp: SetUp, seed: number) {
  const inputs = [...new Set(fc.sample(value(3), { seed, numRuns: 200 }).map(literal))].sort(
    (left, right) => left.length - right.length,
  );
  const trials = [];
  for (const schema of fc.sample(setUp.schemas(setUp.draft), { seed, numRuns: 200 })) {
    const all = await outcomes(setUp, schema, inputs);
    if (!all) continue;
    const passes = all.flatMap(({ input, outputs }) =>
      outputs.map((output) => ({ input, output, changed: literal(output) !== input })),
    );
    const kept = [
      ...passes.filter(({ changed }) => changed).slice(0, 15),
      ...passes
        .filter(({ changed }) => !changed)
        .filter((_, index) => index % 4 === 0)
        .slice(0, 10),
    ];
    const refused = all
      .filter(({ outputs }) => outputs.length === 0)
      .map(({ input }) => input)
      .slice(0, 20);
    trials.push({ schema, passes: kept, refused: refused.filter((_, index) => index % 5 === 0) });
  }
  return trials;
}

/** Whether Ajv is simply wrong: it passes the output as it stands, and a second validator does not. */
function isAjvMistake(schema: object, { draft }: SetUp, output: unknown): boolean {
  const standard = toJSONSchema(schema);
  return compileWithAjv(standard, draft)(output) && otherValidatorRefuses(standard, draft, output);
}

const { firstSeed, rounds } = inject("soundness");

test.each(
  Array.from({ length: Math.max(setUps.length, Math.round(rounds * 0.15)) }, (_, round) => ({
    seed: firstSeed + round,
    name: setUps[round % setUps.length].name,
    setUp: setUps[round % setUps.length],
    version: versions[(firstSeed + round) % versions.length],
  })),
)(
  "what comes out of $name compiles: seed $seed, TypeScript $version",
  async ({ seed, setUp, version }) => {
    const trials = await sample(setUp, seed);
    const optionsOf = (index: number) => options[index % options.length];
    const verdicts = judge(
      trials.map(({ schema, passes, refused }, index) => ({
        schema,
        options: optionsOf(index),
        filled: setUp.filled,
        namedKeysOnly: optionsOf(index) === "precise: true",
        values: [
          ...passes.map(({ output }) => output),
          ...refused.map((input) => JSON.parse(input)),
        ],
        write: writerFor(version),
      })),
      version,
    );

    const faults = trials.flatMap(({ schema, passes }, index) => {
      const { broken, accepted } = verdicts[index];
      const lie = passes.find(
        ({ output }, position) => !accepted[position] && !isAjvMistake(schema, setUp, output),
      );
      const fault = broken ?? (lie && `${lie.input} comes out as ${literal(lie.output)}`);
      return fault ? [`${literal(schema)} { ${optionsOf(index)} }: ${fault}`] : [];
    });
    expect(faults.sort((left, right) => left.length - right.length).join("\n")).toBe("");

    // The run means something only if data comes out, is changed, and meets types that can refuse it.
    const passes = trials.flatMap((trial) => trial.passes);
    const refusals = trials.flatMap((trial, index) =>
      verdicts[index].accepted.slice(trial.passes.length),
    );
    expect(trials.length).toBeGreaterThan(50);
    expect(passes.length).toBeGreaterThan(300);
    expect(passes.filter(({ changed }) => changed).length > 30).toBe(setUp.filled);
    expect(refusals.filter((accepted) => !accepted).length).toBeGreaterThan(100);
  },
);
