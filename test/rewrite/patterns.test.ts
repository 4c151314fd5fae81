import fc from "fast-check";
import { expect, test } from "vitest";
import { unicodePattern } from "../../src/rewrite/patterns.js";

test.each([
  ["^x\\-\\_\\:$", "^x-_:$"],
  ["^[\\w-.]+@[a-\\d]$", "^[\\w\\-.]+@[a\\-\\d]$"],
  ["^{{\\p{L}{2,}}}]$", "^\\{\\{\\p{L}{2,}\\}\\}\\]$"],
  ["^[\\w-]$", "^[\\w-]$"],
  ["(?i)\\_", "(?i)\\_"],
])("%s becomes %s", (pattern, mended) => {
  expect(unicodePattern(pattern)).toBe(mended);
});

const characters = ["a", "1", "-", "_", ".", ",", "{", "}", "[", "]"];
const pieces = [...characters, "\\w", "\\d", "\\-", "\\_", "\\.", "\\]", "\\\\", "{1}", "+", "^"];
const joined = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength });
const legacy = (pattern) => {
  try {
    return new RegExp(pattern);
  } catch {
    return undefined;
  }
};

test("a pattern that is valid without the `u` flag matches the same text with it", () => {
  const patterns = fc
    .array(
      fc.oneof(
        joined(pieces, 2),
        joined(pieces, 5).map((inside) => `[${inside}]`),
      ),
      { maxLength: 3 },
    )
    .map((parts) => parts.join(""))
    .filter((pattern) => !!legacy(pattern));
  const texts = fc.array(joined([...characters, "\\"], 3), { minLength: 30, maxLength: 30 });
  fc.assert(
    fc.property(patterns, texts, (pattern, samples) => {
      const matches = (expression) => samples.filter((text) => expression.test(text));
      expect(matches(new RegExp(unicodePattern(pattern), "u"))).toEqual(matches(legacy(pattern)));
    }),
    { seed: 1, numRuns: 5000 },
  );
});
