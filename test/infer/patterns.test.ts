import fc from "fast-check";
import { expect, inject, test } from "vitest";
import { literal, versions } from "../support/compiler.js";
import { judge } from "../support/judge.js";

// Patterns and texts share a few characters, among them all that are special somewhere.
const character = fc.constantFrom(..."aab|()]$.A1é😀");
const text = fc.array(character, { maxLength: 4 }).map((all) => all.join(""));

const plain = fc.constantFrom(..."aab1é😀", "\\.", "\\|", "\\(", "\\)", "\\]", "\\$");
const special = fc.constantFrom(
  ...[".", "[ab]", "[^a]", "[|(]", "[\\])]", "\\w", "\\d", "\\b", "\\x41", "\\u0061", "\\p{L}"],
  ...["(a|b)", "(?:a|)", "(?!a)", "(?<=a)", "(a)\\1", "(?<b>a)\\k<b>", "^", "$", "|", "|", "$|^"],
);
const quantifier = fc.constantFrom("", "", "", "", "", "?", "*", "+", "{0,1}", "+?");
const sequence = fc
  .array(fc.tuple(fc.oneof({ weight: 2, arbitrary: plain }, special), quantifier), { maxLength: 4 })
  .map((atoms) => atoms.flat().join(""));
const pattern = fc
  .tuple(
    sequence,
    sequence,
    fc.constantFrom("^x$", "^x$", "^x", "x$", "^(x|y)$", "^(x)|(y)$", "^x$|^y$"),
  )
  .map(([x, y, frame]) => frame.replace(/[xy]/g, (slot) => (slot === "x" ? x : y)));

function compileOrSkip(source) {
  try {
    return [{ source, expression: new RegExp(source, "u") }];
  } catch {
    return [];
  }
}

const { firstSeed, rounds } = inject("soundness");

test.each(
  Array.from({ length: Math.ceil(rounds / 4) + 1 }, (_, round) => ({
    seed: firstSeed + round,
    version: versions[(3 * (round + 1)) % versions.length],
  })),
)(
  "with `precise`, what RegExp matches compiles: seed $seed, TypeScript $version",
  ({ seed, version }) => {
    const texts = [...new Set(fc.sample(text, { seed, numRuns: 6000 }))];
    const trials = fc
      .sample(pattern, { seed, numRuns: 500 })
      .flatMap(compileOrSkip)
      .map(({ source, expression }) => {
        const matches = texts.filter((one) => expression.test(one)).slice(0, 12);
        const others = texts.filter((one) => !expression.test(one)).slice(0, 2);
        const schema = { type: "string", pattern: source };
        return { schema, options: "precise: true", matches, values: [...matches, ...others] };
      });
    const verdicts = judge(trials, version);

    const faults = trials.flatMap(({ schema, matches }, index) => {
      const { broken, accepted } = verdicts[index];
      const refused = matches.filter((_, position) => !accepted[position]);
      return broken || refused.length > 0 ?
          [`${schema.pattern}: ${broken ?? literal(refused)}`]
        : [];
    });
    expect(faults).toEqual([]);

    // The run means something only if many patterns both have matches and narrow the type.
    const narrowing = trials.filter(
      ({ matches }, index) => matches.length > 0 && verdicts[index].accepted.includes(false),
    );
    expect(narrowing.length).toBeGreaterThan(50);
  },
);
