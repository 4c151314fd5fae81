/** Copies of a JSON value, each with one member removed. */
function reductions(node: unknown): unknown[] {
  if (typeof node !== "object" || node === null) return [];
  const entries = Object.entries(node);
  const rebuild = (kept: [string, unknown][]) =>
    Array.isArray(node) ? kept.map(([, member]) => member) : Object.fromEntries(kept);
  return entries.flatMap(([key, member], index) => [
    rebuild(entries.toSpliced(index, 1)),
    ...reductions(member).map((smaller) => rebuild(entries.with(index, [key, smaller]))),
  ]);
}

/**
 * Cuts a failing input down for the report. `fails` gets a whole round of candidates, because a
 * compiler run for each, as fast-check's own shrinking would need, takes too long.
 */
export function shrink<Input>(input: Input, fails: (candidates: Input[]) => boolean[]): Input {
  const candidates = (reductions(input) as Input[])
    .sort((left, right) => JSON.stringify(left).length - JSON.stringify(right).length)
    .slice(0, 200);
  const smaller = candidates.length > 0 && candidates[fails(candidates).indexOf(true)];
  return smaller ? shrink(smaller, fails) : input;
}
