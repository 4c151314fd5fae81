import { createEditor } from "../test/support/editor.js";
import { median } from "./measure.js";
import { sourceFor, workloads, type LibraryName } from "./workloads.js";

function milliseconds(request: () => unknown): number {
  const start = performance.now();
  request();
  return performance.now() - start;
}

/**
 * For each library, the time to a hover on a type and to completions on its data, in a file of 80
 * schemas. Each request follows an edit, so it starts with a new checker, as it does while one types.
 */
export function latencies(
  libraries: LibraryName[],
  count: number,
): [hover: number, completion: number][] {
  const timers = libraries.map((library) => {
    const editor = createEditor();
    const source = sourceFor(workloads.endpoints(), library);
    const [hovering, completing] = [
      source.replace("type Data79", "type Da‸ta79"),
      `${source}\ndata79.‸`,
    ];
    if (!editor.completions(completing).includes("e79_0"))
      throw new Error(`${library} offers no properties.`);
    return () => [
      milliseconds(() => editor.hover(hovering)),
      milliseconds(() => editor.completions(completing)),
    ];
  });
  // The libraries take turns, and the first rounds only warm the engine up.
  const warmUp = Math.ceil((2 * count) / 3);
  const rounds = Array.from({ length: warmUp + count }, () => timers.map((time) => time())).slice(
    warmUp,
  );
  return libraries.map((_, index) => [
    median(rounds.map((round) => round[index][0])),
    median(rounds.map((round) => round[index][1])),
  ]);
}
