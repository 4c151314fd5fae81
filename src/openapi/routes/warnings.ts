/** Names something that a route cannot do as its description says. */
export type Warn = (note: string) => void;

/** What `make` returns, after one warning with all that it has named. */
export const withOneWarning = <Result>(route: string, make: (warn: Warn) => Result): Result => {
  const notes = new Set<string>();
  const result = make((note) => void notes.add(note));
  if (notes.size) console.warn(`typeof-schema: ${route}: ${[...notes].join("; ")}`);
  return result;
};
