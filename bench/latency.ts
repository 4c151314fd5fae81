import { createEditor } from "../test/support/editor.js";
import { median } from "./measure.js";
import { sourceFor, workloads, type LibraryName } from "./workloads.js";

/** Each request follows an edit, so the language service starts with a new checker, as it does while one types. */
function milliseconds(request: () => unknown): number {
  const samples = Array.from({ length: 13 }, () => {
    const start = performance.now();
    request();
    return performance.now() - start;
  });
  // The first few parse the libraries and warm the engine up.
  return median(samples.slice(4));
}

/** The time to a hover on a type, and to completions on its data, in a file of 88 schemas. */
export function latency(library: LibraryName): { hover: number; completion: number } {
  const editor = createEditor();
  const source = sourceFor([...workloads.endpoints(), ...workloads.tables()], library);
  const [hovering, completing] = [
    source.replace("type Data79", "type Da‸ta79"),
    `${source}\ndata79.‸`,
  ];
  if (!editor.completions(completing).includes("e79_0")) return { hover: NaN, completion: NaN };
  return {
    hover: milliseconds(() => editor.hover(hovering)),
    completion: milliseconds(() => editor.completions(completing)),
  };
}
